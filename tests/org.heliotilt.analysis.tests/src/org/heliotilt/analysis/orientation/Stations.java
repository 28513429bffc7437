package org.heliotilt.analysis.orientation;

import java.util.List;
import java.util.Optional;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.simulation.SimulatedStation;
import org.heliotilt.testing.TestStudies;

/** Simulated datasets, held in memory. */
public final class Stations {
    private Stations() {}

    public static Dataset of(SimulatedStation station) {
        return of(station, station.measurements());
    }

    public static Dataset of(SimulatedStation station, Measurements measurements) {
        return Dataset.of(
                TestStudies.unscreened(Study.EMPTY).withPlanes(station.planes()),
                new StationFile(measurements, "", Optional.of(station.site()), "", List.of(), List.of()),
                Catalog.load());
    }

    static Dataset with(Dataset data, Setting<?> setting, String value) {
        return data.under(data.study().withSetting(setting, value));
    }

    static YieldMap map(Dataset data, String model) {
        return YieldMap.of(Sunlight.of(data), data.diffuseModel(model), Progress.NONE);
    }
}
