package org.heliotilt.analysis.transpose;

import java.util.List;
import java.util.function.IntFunction;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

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
    private final List<Surface> surfaces;
    private final ModelSet<DiffuseModel> modelSet;

    /** Tries every model on every record first, so that a broken one is left out before anything is written. */
    public PlaneSeries(Dataset data, Progress progress) {
        if (data.study().planes().isEmpty()) {
            throw new InputException(
                    "There is no plane to transpose to. Give its tilt and azimuth (--plane TILT:AZIMUTH).");
        }
        this.data = data;
        this.skies = data.skies();
        this.usable = Selection.sums(data);
        this.shading = data.shading();
        this.records = Selection.period(data).between(0, data.time().size());
        this.surfaces = data.study().planes().stream()
                .map(plane -> new Surface(plane.plane()))
                .toList();
        ModelSet<DiffuseModel> candidates = data.diffuseModels(DEFAULT_MODEL)
                .upToTilt(surfaces.stream()
                        .mapToDouble(surface -> surface.tilt().degrees())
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

    /** The light on one of the study's planes; missing where an input is missing or screened out. */
    public PlaneIrradiance at(int record, int plane, DiffuseModel model) {
        if (!usable.contains(record)) {
            return MISSING;
        }
        Sky sky = skies.apply(record);
        Surface surface = surfaces.get(plane);
        return shading.apply(new Transposition(model, sky).on(surface.under(sky)), shading.at(record), surface.plane());
    }

    private void requireFinite(LoadedModel<DiffuseModel> model, int day) {
        for (int record = data.days().from(day); record < data.days().to(day); record++) {
            for (int plane = 0; plane < surfaces.size() && usable.contains(record); plane++) {
                double value = at(record, plane, model.model()).global();
                if (!Double.isFinite(value)) {
                    throw new ModelException(
                            model.id(),
                            "it returned " + value + " for the record at "
                                    + data.time().show(data.time().startMillis(record)));
                }
            }
        }
    }
}
