package org.heliotilt.station.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.Decomposition;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Station;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/** DNI and DHI of every record, from its GHI by one model. */
public final class Decomposed {
    public static final Setting<String> FEED = Setting.text("decomposition.feed", "DHI for all analyses", "")
            .naming(ModelKind.DECOMPOSITION.id())
            .option("decomposition")
            .otherwise("measured, else a stand-in")
            .help("The decomposition model that gives DNI and DHI from GHI, even where they are measured.");

    private static final long HOUR_MILLIS = 3_600_000;

    private final LoadedModel<DecompositionModel> model;
    private final IntFunction<Irradiance> global;
    private final double[] dni;
    private final double[] dhi;
    private final boolean[] outside;
    private final List<String> notes = new ArrayList<>();

    /** Runs a model; an InputException if it fails, or needs what the station lacks. */
    public Decomposed(
            Station station, DecompositionInputs situations, LoadedModel<DecompositionModel> model, Progress progress) {
        int size = station.time().size();
        for (String input : model.info().inputs()) {
            if (IntStream.range(0, size).noneMatch(situations.knows(input))) {
                throw new ModelException(model.id(), NotRun.lacking(input));
            }
        }
        this.model = model;
        global = Components.global(station).at();
        dni = new double[size];
        dhi = new double[size];
        outside = new boolean[size];
        Days days = station.days();
        Parallel.withModel(
                model,
                "Decomposing",
                days.count(),
                day -> fill(station.sun(), situations, days.from(day), days.to(day)),
                progress);
        notes.addAll(situations.notes(List.of(model)));
        notes.addAll(model.warnings());
        long flagged = IntStream.range(0, size).filter(this::isOutOfRange).count();
        if (flagged > 0) {
            notes.add(flagged + " records lie outside the valid range of " + model.id() + ".");
        }
        long lacking = IntStream.range(0, size)
                .filter(i ->
                        Double.isNaN(dhi[i]) && !Double.isNaN(global.apply(i).ghi()))
                .count();
        if (lacking > 0) {
            notes.add(lacking + " records lack an input of " + model.id() + ", and have no DNI or DHI.");
        }
    }

    /** The id of the model that the study names, else DIRINT for hours and Engerer2 for shorter steps. */
    public static String standIn(Settings settings, TimeAxis time) {
        return FEED.given(settings).orElse(time.stepMillis() >= HOUR_MILLIS ? "dirint" : "engerer2");
    }

    /** Runs some models, and reports those that cannot be run; an InputException if none can. */
    public static List<Decomposed> all(
            Station station,
            DecompositionInputs situations,
            ModelSet<DecompositionModel> modelSet,
            Consumer<NotRun> absent,
            Progress progress) {

        List<Decomposed> results = new ArrayList<>();
        List<NotRun> notRun = new ArrayList<>(modelSet.notRun());
        for (LoadedModel<DecompositionModel> model : modelSet.models()) {
            try {
                results.add(new Decomposed(station, situations, model, progress));
            } catch (ModelException e) {
                notRun.add(new NotRun(e.modelId(), e.reason()));
            }
        }
        if (results.isEmpty()) {
            throw NotRun.noneRan(notRun);
        }
        notRun.forEach(absent);
        return results;
    }

    public LoadedModel<DecompositionModel> model() {
        return model;
    }

    public Irradiance at(int record) {
        return new Irradiance(global.apply(record).ghi(), dni[record], dhi[record]);
    }

    /** Whether a record's input lies outside the range for which the model was made. */
    public boolean isOutOfRange(int record) {
        return outside[record];
    }

    /** What the model was given, and where it does not hold. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    private void fill(SunTrack sun, DecompositionInputs situations, int from, int to) {
        for (int record = from; record < to; record++) {
            dhi[record] = Math.max(0, global.apply(record).ghi());
            dni[record] = 0 * dhi[record];
        }
        int[] lit = IntStream.range(from, to)
                .filter(record -> dhi[record] > 0 && sun.zenithDeg(record) <= Decomposition.HIGHEST_ZENITH_DEG)
                .toArray();
        List<Observed> seen = situations.observed(lit);
        for (int i = 0; i < lit.length; i++) {
            Irradiance light = seen.get(i).light(model.model());
            dni[lit[i]] = light.dni();
            dhi[lit[i]] = light.dhi();
            outside[lit[i]] = !model.model().covers(seen.get(i).situation());
        }
    }
}
