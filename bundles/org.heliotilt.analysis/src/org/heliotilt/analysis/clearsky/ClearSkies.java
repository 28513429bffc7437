package org.heliotilt.analysis.clearsky;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.Progress;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.RenoHansen;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.DecompositionInputs;

/**
 * The clear sky of some models over a station's records. Values are computed when asked for.
 *
 * @param records those of the study's period
 * @param clear absent without GHI, and for records that are too long for the test
 */
public record ClearSkies(
        Dataset data,
        int[] records,
        ModelSet<ClearSkyModel> modelSet,
        StationAir air,
        Optional<ClearPeriods> clear,
        Optional<Components> measured,
        List<String> notes) {
    private static final int RECORDS_PER_TASK = 2048;

    /** Runs the models that the study selects. */
    public static ClearSkies of(Dataset data, Progress progress) {
        return of(data, data.models(ModelKind.CLEAR_SKY), progress);
    }

    /** Runs these models. Where the study gives no turbidity, each month has that of its own clear periods. */
    public static ClearSkies of(Dataset data, ModelSet<ClearSkyModel> candidates, Progress progress) {
        DecompositionInputs.requireShortStep(data.time());
        Optional<Components> measured = Components.ofSensors(data.station())
                .or(() -> Components.measured(data.station(), Quantity.GHI)
                        .map(column -> Components.global(data.station())));
        Optional<ClearPeriods> clear =
                measured.filter(light -> RenoHansen.suits(data.time())).map(light -> ClearPeriods.of(data));
        StationAir given = new StationAir(data.station(), data.settings());
        StationAir air = clear.map(ClearPeriods::turbidity)
                .filter(found -> found.dayCount() > 0)
                .map(found -> given.orLinke(found.byDay(), found.describe()))
                .orElse(given);
        int[] records = Selection.period(data).toBitSet().stream().toArray();
        if (records.length == 0) {
            throw Selection.emptyPeriod();
        }
        ModelSet<ClearSkyModel> modelSet = tried(
                candidates.except(model -> model.info().inputs().stream()
                        .filter(input -> !air.knows(input))
                        .findFirst()
                        .map(NotRun::lacking)),
                air,
                records,
                progress);
        List<String> notes =
                new ArrayList<>(modelSet.notRun().stream().map(NotRun::sentence).toList());
        notes.addAll(clear.map(ClearPeriods::notes)
                .orElse(List.of("Clear periods and turbidity need GHI at a step of " + RenoHansen.LONGEST_STEP_MINUTES
                        + " minutes or less.")));
        notes.addAll(air.describe(modelSet.models()));
        notes.addAll(modelSet.warnings());
        return new ClearSkies(data, records, modelSet, air, clear, measured, List.copyOf(notes));
    }

    /** Tries every model on every record, so that one that fails is named and no table breaks off halfway. */
    private static ModelSet<ClearSkyModel> tried(
            ModelSet<ClearSkyModel> modelSet, StationAir air, int[] records, Progress progress) {
        List<LoadedModel<ClearSkyModel>> foreign = modelSet.models().stream()
                .filter(model -> !model.info().isBuiltIn())
                .toList();
        Parallel parallel = new Parallel(progress);
        parallel.forEach(
                "Running the models",
                Math.ceilDiv(records.length, RECORDS_PER_TASK),
                (task, guard) -> foreign.forEach(model -> guard.run(
                        model,
                        () -> Arrays.stream(
                                        records,
                                        task * RECORDS_PER_TASK,
                                        Math.min(records.length, (task + 1) * RECORDS_PER_TASK))
                                .forEach(air.clearSky(model.model())::apply))));
        return modelSet.except(parallel::failure);
    }

    public Irradiance at(ClearSkyModel model, int record) {
        return air.light(model, record, air.at(record));
    }

    /** Whether a sunlit record lies outside the range for which a model was made. */
    public boolean isOutOfRange(ClearSkyModel model, int record) {
        return data.sun().zenithDeg(record) < 90 && !model.covers(SolarMoment.of(data.sun(), record), air.at(record));
    }

    /** NaN where there is none. */
    public double measuredGhi(int record) {
        return measured.isPresent() ? measured.get().at().apply(record).ghi() : Double.NaN;
    }

    public boolean isClear(int record) {
        return clear.isPresent() && clear.get().records().contains(record);
    }
}
