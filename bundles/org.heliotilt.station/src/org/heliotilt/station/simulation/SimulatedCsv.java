package org.heliotilt.station.simulation;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;

/** Writes a simulated station as CSV, holding one day in memory. */
final class SimulatedCsv {
    private SimulatedCsv() {}

    static void write(SimulatedStation station, OutputStream out, Progress progress) throws IOException {
        Sensors sensors = new Sensors(station);
        StringBuilder text = new StringBuilder("# " + station.description() + "\ntime,ghi,dni,dhi");
        station.planes().forEach(plane -> text.append(',').append(plane.column()));
        text.append('\n');
        for (int day = 0; day < station.days(); day++) {
            progress.checkCancelled();
            progress.report("Simulating", (double) day / station.days());
            Measurements records = sensors.nextDays(1);
            for (int record = 0; record < records.size(); record++) {
                text.append(records.time().show(records.time().endMillis(record)));
                for (Column column : records.columns()) {
                    append(text.append(','), column.get(record), station.partsOfAWatt());
                }
                text.append('\n');
            }
            out.write(text.toString().getBytes(StandardCharsets.UTF_8));
            text.setLength(0);
        }
    }

    private static void append(StringBuilder text, double value, int partsOfAWatt) {
        long parts = Math.round(value * partsOfAWatt);
        text.append(parts / partsOfAWatt);
        if (parts > 0) {
            text.append('.');
            for (int digit = partsOfAWatt / 10; digit > 0; digit /= 10) {
                text.append(parts / digit % 10);
            }
        }
    }
}
