package org.heliotilt.cli;

import java.util.Map;
import java.util.TreeMap;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import picocli.CommandLine.Option;

/** What settles the doubts that a file leaves. */
public final class ReadingOptions implements StudyChange {
    private final Map<String, String> given = new TreeMap<>();

    @Option(
            names = "--tz",
            paramLabel = "ZONE",
            description = "The zone of stamps that carry no offset: -07:00 or Europe/Berlin.")
    void zone(String zone) {
        given.put(ReadOptions.ZONE, zone);
    }

    @Option(
            names = "--stamp",
            paramLabel = "WHAT",
            description = "What a time stamp marks: start, middle, end or instant.")
    void stamp(Stamp stamp) {
        given.put(ReadOptions.STAMP, stamp.id());
    }

    @Option(names = "--time", paramLabel = "COLUMN", description = "The column of the time stamps.")
    void time(String column) {
        given.put(ReadOptions.TIME, column);
    }

    @Option(names = "--ghi", paramLabel = "COLUMN", description = "The column of global horizontal irradiance.")
    void ghi(String column) {
        given.put(Quantity.GHI.id(), column);
    }

    @Option(names = "--dni", paramLabel = "COLUMN", description = "The column of direct normal irradiance.")
    void dni(String column) {
        given.put(Quantity.DNI.id(), column);
    }

    @Option(names = "--dhi", paramLabel = "COLUMN", description = "The column of diffuse horizontal irradiance.")
    void dhi(String column) {
        given.put(Quantity.DHI.id(), column);
    }

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "The unit of the file's irradiance, such as kW/m2 or MJ/m2.")
    void unit(String unit) {
        given.put(ReadOptions.UNIT, unit);
    }

    @Override
    public Study applyTo(Study study) {
        Study changed = study;
        for (Map.Entry<String, String> option : given.entrySet()) {
            changed = changed.withReading(option.getKey(), option.getValue());
        }
        return changed;
    }
}
