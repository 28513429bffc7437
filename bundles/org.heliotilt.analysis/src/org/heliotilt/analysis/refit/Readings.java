package org.heliotilt.analysis.refit;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.calibration.DateRange;
import org.heliotilt.analysis.calibration.StationSample;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.Decomposed;

/** The records of one or several studies, made ready for fitting and scoring. Immutable. */
public final class Readings {
    /** A study's data under the name by which settings and results know it. */
    public record Source(String name, Dataset data) {
        /** The name of a study file without its extension, and without the commas that part the items of a setting. */
        public static String nameOf(Path file) {
            return PerezFile.idOf(file).replace(',', '_');
        }
    }

    private final List<Source> sources;
    private final Scope scope;

    private final boolean ofDiffuse;

    /** The inputs of the fitted models, which a record must have. */
    private final List<String> inputs;

    private final List<Sensor> sensors = new ArrayList<>();
    private final List<Day> days = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<LocalDate> dates;

    /** For each sensor, the records that may be fitted. */
    private final List<BitSet> fittable = new ArrayList<>();

    /**
     * Selects the records that a comparison would use.
     *
     * @throws InputException if the scope names something unknown, or leaves nothing to fit or to hold out
     */
    public Readings(List<Source> sources, Scope scope, Progress progress) {
        this(sources, scope, false, List.of(), progress);
    }

    /** Those for a saved fit. A decomposition model is fitted to the measured DHI, which then stands as a level plane. */
    public static Readings of(List<Source> sources, FitFile<?> file, Progress progress) {
        Scope scope = Scope.of(file.settings());
        if (!(file instanceof ModelFile model)) {
            return new Readings(sources, scope, progress);
        }
        List<String> inputs = Parameter.models(model, sources.getFirst().data().catalog()).stream()
                .flatMap(info -> info.inputs().stream())
                .toList();
        boolean ofDiffuse = model.isDecomposition();
        return new Readings(
                ofDiffuse ? sources.stream().map(Readings::measured).toList() : sources,
                scope,
                ofDiffuse,
                inputs,
                progress);
    }

    private static Source measured(Source source) {
        Dataset data = source.data();
        if (Components.ofSensors(data.station()).isEmpty()) {
            throw new InputException("A decomposition model is fitted to measured DHI, and '" + source.name()
                    + "' needs two of GHI, DNI and DHI for that.");
        }
        return new Source(source.name(), data.under(data.study().withSetting(Decomposed.FEED, "")));
    }

    private Readings(List<Source> sources, Scope scope, boolean ofDiffuse, List<String> inputs, Progress progress) {
        this.ofDiffuse = ofDiffuse;
        this.inputs = inputs;
        this.sources = List.copyOf(sources);
        this.scope = scope;
        checkStudies();
        for (int study = 0; study < sources.size(); study++) {
            addSensors(study);
        }
        checkPlanes();
        for (int study = 0; study < sources.size(); study++) {
            addDays(study, progress);
        }
        dates = days.stream().map(day -> day.date).distinct().sorted().toList();
        if (fitted().isEmpty()) {
            throw new InputException("No record is left to fit. Check the period, the planes and what is held out. "
                    + String.join(" ", notes));
        }
        if (!scope.heldOut().isEmpty()
                && days.stream()
                        .noneMatch(day -> day.heldOut
                                && day.tracks.stream()
                                        .anyMatch(track -> track.count() > 0
                                                && sensors.get(track.sensor()).chosen()))) {
            throw new InputException("There is no usable record in '" + String.join(", ", scope.heldOut())
                    + "' to hold out. The data run from " + dates.getFirst() + " to " + dates.getLast() + ".");
        }
    }

    private void checkStudies() {
        List<String> names = sources.stream().map(Source::name).toList();
        if (Set.copyOf(names).size() < names.size()) {
            throw new InputException("Two of the studies " + Phrases.list(names)
                    + " have the same name. Give each once, and rename one of two files that share a name.");
        }
        for (String name : scope.heldOutStudies()) {
            if (!names.contains(name)) {
                throw new InputException("'" + name
                        + "' cannot be held out. Give a period, such as 2024-06-01..2024-08-31, or one of the studies: "
                        + String.join(", ", names) + ".");
            }
        }
    }

    private void addSensors(int study) {
        Source source = sources.get(study);
        if (!isOfDiffuse() && source.data().planes().isEmpty()) {
            throw new InputException("'" + source.name()
                    + "' has no measured plane to fit. Name a tilted sensor's column with its tilt and azimuth ("
                    + Study.PLANES.as("COLUMN:TILT:AZIMUTH") + ").");
        }
        for (StudyPlane plane : planes(source.data())) {
            String name = sources.size() == 1 ? plane.column() : source.name() + "/" + plane.column();
            boolean chosen = scope.planes().isEmpty()
                    || scope.planes().contains(name)
                    || scope.planes().contains(plane.column())
                    || scope.heldOutStudies().contains(source.name());
            sensors.add(Sensor.of(sensors.size(), name, source.data(), plane, study, chosen));
        }
    }

    private List<StudyPlane> planes(Dataset data) {
        return isOfDiffuse()
                ? List.of(new StudyPlane(Quantity.DHI.id(), new Plane(0, 180)))
                : data.planes().stream().map(MeasuredPlane::declared).toList();
    }

    private List<Selection> usable(Dataset data) {
        Function<String, IntPredicate> knows = ofDiffuse
                ? data.decompositionInputs()::knows
                : input -> data.observations().knows(input, record -> true);
        Selection known = Selection.calibration(data);
        for (String input : inputs) {
            known = known.keep("the input " + input + " missing", knows.apply(input));
        }
        Selection skies = known;
        return ofDiffuse
                ? List.of(skies)
                : data.planes().parallelStream()
                        .map(plane -> skies.measuredBy(data, plane.column()))
                        .toList();
    }

    private IntToDoubleFunction reading(Dataset data, int plane) {
        return isOfDiffuse()
                ? record -> data.components().at().apply(record).dhi()
                : data.planes().get(plane).column()::get;
    }

    /** Whether the readings are of DHI, and not of tilted planes. */
    public boolean isOfDiffuse() {
        return ofDiffuse;
    }

    private void checkPlanes() {
        List<String> names = sensors.stream().map(Sensor::name).toList();
        for (String name : scope.planes()) {
            if (!names.contains(name)
                    && sources.stream()
                            .flatMap(source -> planes(source.data()).stream())
                            .noneMatch(plane -> plane.column().equals(name))) {
                throw new InputException(
                        "There is no measured plane '" + name + "'. Choose from: " + String.join(", ", names) + ".");
            }
        }
    }

    private void addDays(int study, Progress progress) {
        Dataset data = sources.get(study).data();
        List<Sensor> own =
                sensors.stream().filter(sensor -> sensor.study() == study).toList();
        List<Selection> usable = usable(data);
        String prefix = sources.size() == 1 ? "" : sources.get(study).name() + ": ";
        data.components().notes().forEach(note -> notes.add(prefix + note));
        if (!isOfDiffuse()) {
            notes.add(prefix + "Albedo: " + data.albedo().description() + ".");
        }
        BitSet any = new BitSet();
        for (int i = 0; i < own.size(); i++) {
            Selection selection = usable.get(i);
            any.or(selection.toBitSet());
            fittable.add(own.get(i).chosen() ? selection.toBitSet() : new BitSet());
            notes.addAll(own.get(i).own().notes());
            notes.add(own.get(i).name() + ": " + selection.count() + " of " + selection.total() + " records are usable"
                    + (selection.count() == selection.total() ? "." : " (" + selection.describeRemoved() + ")."));
        }
        boolean studyHeldOut =
                scope.heldOutStudies().contains(sources.get(study).name());
        List<DateRange> heldOutPeriods = scope.heldOutPeriods();
        Days calendar = data.days();
        Day[] made = new Day[calendar.count()];
        new Parallel(progress).forEach("Selecting records", made.length, (day, guard) -> {
            LocalDate date = calendar.date(day);
            boolean heldOut = studyHeldOut || heldOutPeriods.stream().anyMatch(period -> period.contains(date));
            int[] records = IntStream.range(calendar.from(day), calendar.to(day))
                    .filter(any::get)
                    .toArray();
            if (records.length > 0 && (heldOut || scope.isInPeriod(date))) {
                double[][] measured = new double[own.size()][];
                Arrays.setAll(measured, i -> values(reading(data, i), usable.get(i), records));
                made[day] = new Day(data, date, heldOut, records, own, measured);
            }
        });
        Arrays.stream(made).filter(Objects::nonNull).forEach(days::add);
    }

    private static double[] values(IntToDoubleFunction column, Selection usable, int[] records) {
        double[] values = new double[records.length];
        for (int i = 0; i < records.length; i++) {
            values[i] = usable.contains(records[i]) ? column.applyAsDouble(records[i]) : Double.NaN;
        }
        return values;
    }

    public List<Source> sources() {
        return sources;
    }

    public Scope scope() {
        return scope;
    }

    /** Every measured plane of every study. */
    public List<Sensor> sensors() {
        return List.copyOf(sensors);
    }

    /** The sensors that have readings in the fit. */
    public List<Sensor> fitted() {
        return sensors.stream()
                .filter(sensor -> sensor.chosen() && hasReadings(sensor, trainingDays()))
                .toList();
    }

    /** What the filters removed from each plane. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The errors of a set on all these records, of every plane, as a comparison would give them. */
    public Errors errorsOf(PerezCoefficients coefficients, Progress progress) {
        Trial.Predictor predictor = new Trial.Predictor(coefficients);
        return Scorer.score(this, List.of((day, sensor) -> predictor), progress).getFirst();
    }

    /** A set's prediction beside each reading. */
    public Predictions predictionsOf(PerezCoefficients coefficients, Progress progress) {
        return Predictions.of(this, new Trial.Predictor(coefficients).model(), progress);
    }

    /** The mean sky of each bin of clearness. */
    public List<TypicalSky> typicalSkies() {
        return TypicalSky.of(days);
    }

    /** The training days of each study, for the station terms. */
    List<StationSample> samples() {
        List<DateRange> periods = scope.heldOutPeriods();
        return IntStream.range(0, sources.size())
                .mapToObj(study -> {
                    boolean heldOut =
                            scope.heldOutStudies().contains(sources.get(study).name());
                    return new StationSample(
                            sources.get(study).data(),
                            date -> !heldOut
                                    && scope.isInPeriod(date)
                                    && periods.stream().noneMatch(period -> period.contains(date)),
                            sensors.stream()
                                    .filter(sensor -> sensor.study() == study)
                                    .map(sensor -> fittable.get(sensor.index()))
                                    .toList());
                })
                .toList();
    }

    List<Day> days() {
        return days;
    }

    List<Day> trainingDays() {
        return days.stream().filter(day -> !day.heldOut).toList();
    }

    /** The dates of all studies, in order. A date that two studies share has one weather, so it counts as one day. */
    List<LocalDate> dates() {
        return dates;
    }

    int dateIndex(Day day) {
        return Collections.binarySearch(dates, day.date);
    }

    Sky[] skiesOf(Day day) {
        return day.skiesOf(sources.get(day.study).data());
    }

    static boolean hasReadings(Sensor sensor, List<Day> days) {
        return days.stream()
                .anyMatch(day ->
                        day.tracks.stream().anyMatch(track -> track.sensor() == sensor.index() && track.count() > 0));
    }
}
