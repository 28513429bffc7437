package org.heliotilt.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.Fault;
import org.heliotilt.station.simulation.SimulatedStation;

/** Simulated stations in memory. */
public final class Simulations {

    /** The diffuse sensor reads low, the east wall high, the south wall is turned, and the ground is brighter. */
    public static final String FAULTS = "gain:dhi=0.92 gain:east=1.04 azimuth:south=184 albedo=0.26";

    private Simulations() {}

    /** A year of half hours with five planes under a published set. */
    public static SimulatedStation year(String truth, String faults) {
        return SimulatedStation.standard()
                .withStepMinutes(30)
                .withTruth(truth, Catalog.load().perezSet(truth).coefficients())
                .withFaults(Arrays.stream(faults.split(" "))
                        .filter(text -> !text.isEmpty())
                        .map(Fault::parse)
                        .toList());
    }

    public static SimulatedStation year(String faults) {
        return year(SimulatedStation.STANDARD_TRUTH, faults);
    }

    /** The station's data, less some columns. */
    public static Dataset load(SimulatedStation station, String... without) {
        Measurements all = station.measurements();
        List<Column> kept = all.columns().stream()
                .filter(column -> !List.of(without).contains(column.name()))
                .toList();
        return Dataset.of(
                station.study(), new StationFile(new Measurements(all.time(), kept), List.of()), Catalog.load());
    }

    public static List<StudyPlane> planes(String... texts) {
        return Arrays.stream(texts).map(StudyPlane::parse).toList();
    }
}
