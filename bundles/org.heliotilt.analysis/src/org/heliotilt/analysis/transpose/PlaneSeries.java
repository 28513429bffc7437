package org.heliotilt.analysis.transpose;

import java.util.List;
import java.util.function.IntFunction;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.PlaneSensor;

/** What some diffuse models give on a study's planes. Values are computed when asked for, so any length fits in memory. */
public final class PlaneSeries {
    /** The model that is used where the study selects none. */
    public static final String DEFAULT_MODEL = "perez";

    private static final PlaneIrradiance MISSING = new PlaneIrradiance(Double.NaN, Parts.MISSING, Double.NaN);

    private final Dataset data;
    private final IntFunction<Sky> skies;
    private final Selection usable;
    private final Shading shading;
    private final int[] records;
    private final List<PlaneSensor> sensors;
    private final ModelSet<DiffuseModel> modelSet;

    /** Tries every model on every record first, so that a broken one is left out before anything is written. */
    public PlaneSeries(Dataset data, Progress progress) {
        if (data.study().planes().isEmpty()) {
            throw new InputException("There is no plane to transpose to. Give its tilt and azimuth ("
                    + Study.PLANES.as("TILT:AZIMUTH") + ").");
        }
        this.data = data;
        this.skies = data.skies();
        this.usable = Selection.sums(data);
        this.shading = data.shading();
        this.records = Selection.period(data).between(0, data.time().size());
        this.sensors = data.sensors();
        ModelSet<DiffuseModel> candidates = data.diffuseModels(DEFAULT_MODEL)
                .upToTilt(sensors.stream()
                        .mapToDouble(sensor -> sensor.orientation().steepestDeg())
                        .max()
                        .orElseThrow());
        Parallel parallel = new Parallel(progress);
        parallel.forEach(
                "Running the models",
                data.days().count(),
                (day, guard) ->
                        candidates.models().forEach(model -> guard.run(model, () -> requireFinite(model, day))));
        this.modelSet = candidates.except(parallel::failure);
        if (modelSet.models().isEmpty()) {
            throw NotRun.noneRan(modelSet.notRun());
        }
    }

    public Dataset data() {
        return data;
    }

    public ModelSet<DiffuseModel> modelSet() {
        return modelSet;
    }

    /** The records of the study's period. The array is not copied. */
    public int[] records() {
        return records;
    }

    /** What the study's horizon takes from the light. */
    public Shading shading() {
        return shading;
    }

    /** The records that have a result. */
    public Selection usable() {
        return usable;
    }

    /** The light on one of the study's planes, as its sensor would read it; missing where an input is missing or screened out. */
    public PlaneIrradiance at(int record, int plane, DiffuseModel model) {
        if (!hasResult(record, plane)) {
            return MISSING;
        }
        Sky sky = skies.apply(record);
        return sensors.get(plane)
                .at(record, sky)
                .read(model, new Transposition(model, sky), shading, shading.at(record));
    }

    /** In the dark a plane's angles and albedo do not matter. */
    private boolean hasResult(int record, int plane) {
        return usable.contains(record) && (sensors.get(plane).isKnown(record) || isDark(skies.apply(record)));
    }

    private static boolean isDark(Sky sky) {
        return sky.ghi() + sky.dhi() == 0 && (sky.dni() == 0 || !sky.sun().isUp());
    }

    private void requireFinite(LoadedModel<DiffuseModel> model, int day) {
        for (int record = data.days().from(day); record < data.days().to(day); record++) {
            for (int plane = 0; plane < sensors.size() && usable.contains(record); plane++) {
                double value = at(record, plane, model.model()).global();
                if (!Double.isFinite(value) && hasResult(record, plane)) {
                    throw NotRun.noNumber(model, value, data.station(), record);
                }
            }
        }
    }
}
