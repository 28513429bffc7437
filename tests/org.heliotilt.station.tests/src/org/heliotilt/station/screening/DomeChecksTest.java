package org.heliotilt.station.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.simulation.Fault;
import org.heliotilt.station.simulation.SimulatedStation;
import org.junit.jupiter.api.Test;

class DomeChecksTest {

    private static Dataset load(String... faults) {
        SimulatedStation station = SimulatedStation.standard()
                .withStepMinutes(10)
                .withDays(120)
                .withFaults(Stream.of(faults).map(Fault::parse).toList());
        Measurements all = station.measurements();
        return Dataset.of(
                station.study(),
                new StationFile(
                        new Measurements(
                                all.time(),
                                all.columns().stream()
                                        .filter(column -> column.quantity() != Quantity.DNI)
                                        .toList()),
                        List.of()),
                Catalog.load());
    }

    @Test
    void dewIsFlaggedInTheMorningAndLeavesTheAfternoon() {
        Dataset dry = load();
        Dataset wet = load("dew=0.5");
        BitSet flagged = wet.screening().flagged("ghi", Flag.DOME_DEW.bit());
        IntToDoubleFunction squaredError = record -> Math.pow(
                wet.components().at().apply(record).dni()
                        - dry.components().at().apply(record).dni(),
                2);
        double all = Selection.daylight(wet).toBitSet().stream()
                .mapToDouble(squaredError)
                .sum();
        double left = Selection.calibration(wet).toBitSet().stream()
                .mapToDouble(squaredError)
                .sum();
        assertTrue(left < 0.5 * all, left / all + " of the squared error in DNI is left");
        assertTrue(flagged.stream().allMatch(record -> wet.sun().hourAngleDeg(record) < 0));
        assertTrue(
                wet.screening().periods().stream().allMatch(period -> wet.sun().hourAngleDeg(period.to()) < 0));
    }

    @Test
    void aDryDomeIsNotFlaggedEvenWithADiffuseSensorThatReadsLow() {
        assertEquals(
                0,
                load("gain:dhi=0.9")
                        .screening()
                        .flagged("ghi", Flag.DOME_DEW.bit())
                        .cardinality());
    }
}
