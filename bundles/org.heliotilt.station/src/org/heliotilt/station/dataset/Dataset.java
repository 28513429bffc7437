package org.heliotilt.station.dataset;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Fitness;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.Observations;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.Station;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.edits.Corrections;
import org.heliotilt.station.edits.EditedStation;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.ScreeningRules;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.station.sky.Ground;
import org.heliotilt.station.sky.PlaneSensor;

/** A study with its data loaded: what every analysis starts from. It is immutable and safe on several threads. */
public final class Dataset {

    private final Study study;
    private final Catalog catalog;
    private final StationFile read;
    private final StationFile file;
    private final Station raw;
    private final EditedStation mended;
    private final Lazy<Screening> screening;
    private final Station station;
    private final Observations observations;
    private final Ground ground;
    private final Albedo albedo;
    private final List<PlaneSensor> sensors;
    private final Lazy<Components> components;
    private final Lazy<Shading> shading;
    private final Map<Object, Lazy<?>> results = new ConcurrentHashMap<>();
    private final Map<Object, Object> lasting = new ConcurrentHashMap<>();

    private Dataset(
            Study study,
            Catalog catalog,
            StationFile read,
            StationFile file,
            Station raw,
            EditedStation mended,
            Lazy<Screening> screening) {
        this.read = read;
        this.study = study;
        this.catalog = catalog;
        this.file = file;
        this.raw = raw;
        this.mended = mended;
        this.screening = screening;
        this.station = mended.station();
        this.observations = new Observations(station);
        this.ground = Ground.of(study, catalog);
        this.albedo = albedo(Study.ALBEDO.textIn(study.settings()));
        this.sensors = study.planes().stream().map(this::sensor).toList();
        this.components = new Lazy<>(this::completeComponents);
        this.shading = new Lazy<>(() -> Shading.of(study, file, mended.station().sun()));
    }

    /** Reads a study's files. */
    public static Dataset load(Study study, Catalog catalog, Progress progress) {
        return of(study, StudyLoader.load(study, catalog.readers(), progress), catalog);
    }

    /** Takes data that are already in memory. */
    public static Dataset of(Study study, StationFile read, Catalog catalog) {
        StationFile file = Corrections.apply(read, study);
        return edited(study, catalog, read, file, Station.of(study, file));
    }

    private static Dataset edited(Study study, Catalog catalog, StationFile read, StationFile file, Station raw) {
        EditedStation mended = EditedStation.of(raw, study, catalog);
        return new Dataset(
                study,
                catalog,
                read,
                file,
                raw,
                mended,
                new Lazy<>((Progress progress) ->
                        new Screening(mended.station(), study.settings(), mended.marks(), progress)));
    }

    /** The data of a changed study. Files are read, edited and screened again only if the change concerns that. */
    public Dataset under(Study other, Catalog models, Progress progress) {
        if (!readingOf(other).equals(readingOf(study))) {
            return load(other, models, progress);
        }
        if (!correctionsOf(other).equals(correctionsOf(study))) {
            return of(other, read, models);
        }
        Station placed = raw.under(other, file);
        if (placed.sun() != raw.sun() && BandCorrection.isIn(other)) {
            return of(other, read, models);
        }
        boolean sameRules = ScreeningRules.same(other.settings(), study.settings());
        // An edit may fill a gap from the values that screening leaves.
        boolean sameValues = placed.equals(raw)
                && other.edits().equals(study.edits())
                && (sameRules || study.edits().isEmpty());
        Dataset changed = sameValues && sameRules
                ? new Dataset(other, models, read, file, raw, mended, screening)
                : edited(other, models, read, file, placed);
        if (sameValues && models == catalog && withoutScoring(other).equals(withoutScoring(study))) {
            changed.lasting.putAll(lasting);
        }
        return changed;
    }

    /** Without the settings that only say on which records, and how, models are scored. */
    private static Study withoutScoring(Study study) {
        return study.withSettings(all -> Selection.withoutFilters(all).without("compare."));
    }

    private static List<?> readingOf(Study study) {
        return List.of(
                study.sources(),
                Corrections.without(new Settings(study.readOptions().values())),
                study.measuredPlanes().stream().map(StudyPlane::column).collect(Collectors.toSet()));
    }

    private static List<?> correctionsOf(Study study) {
        return List.of(
                study.reading(),
                study.edits().stream().filter(Corrections::includes).toList());
    }

    /** The data of a changed study, with the same models. */
    public Dataset under(Study other) {
        return under(other, catalog, Progress.NONE);
    }

    public Study study() {
        return study;
    }

    public Settings settings() {
        return study.settings();
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The files as they were read and corrected, with the notes on both. */
    public StationFile file() {
        return file;
    }

    /** The station after the study's edits. */
    public Station station() {
        return station;
    }

    /** What the study's edits have done. */
    public EditedStation mended() {
        return mended;
    }

    /** The flags of every value, computed when they are first needed. */
    public Screening screening() {
        return screening.get();
    }

    /** The same for a caller whom the user may cancel. */
    public Screening screening(Progress progress) {
        return screening.get(progress);
    }

    /** A result that is computed once for this dataset, whoever asks. Its key stands for the work, and so for its type. */
    @SuppressWarnings("unchecked")
    public <T> T once(Object key, Progress progress, Function<Progress, T> work) {
        return (T) results.computeIfAbsent(key, absent -> new Lazy<>(work)).get(progress);
    }

    /** The same for a result that outlasts a change of the filters, the screening or the scoring. Its key holds those that it depends on. */
    @SuppressWarnings("unchecked")
    public <T> T lasting(Object key, Progress progress, Function<Progress, T> work) {
        if (!lasting.containsKey(key)) {
            lasting.put(key, Objects.requireNonNull(once(key, progress, work)));
        }
        return (T) lasting.get(key);
    }

    /** The name of the study, else of the station, else of the first file. */
    public String name() {
        return Stream.concat(
                        Stream.of(study.name(), file.name()),
                        study.sources().stream()
                                .map(source -> String.valueOf(source.path().getFileName())))
                .filter(name -> !name.isBlank())
                .findFirst()
                .orElse("Unnamed");
    }

    public Site site() {
        return station.site();
    }

    public Measurements measurements() {
        return station.measurements();
    }

    public TimeAxis time() {
        return station.time();
    }

    public SunTrack sun() {
        return station.sun();
    }

    public Days days() {
        return station.days();
    }

    public List<MeasuredPlane> planes() {
        return station.planes();
    }

    public Albedo albedo() {
        return albedo;
    }

    /** How the ground reflects. Whoever makes a {@link Sky} for a plane gives it this model. */
    public Ground ground() {
        return ground;
    }

    /** Each of the study's planes, measured or not, with its orientation, ground and sensor. */
    public List<PlaneSensor> sensors() {
        return sensors;
    }

    /** The same for a measured plane. */
    public PlaneSensor sensor(MeasuredPlane plane) {
        return sensors.stream()
                .filter(sensor ->
                        sensor.declared().column().equals(plane.declared().column()))
                .findFirst()
                .orElseThrow();
    }

    /** The same for any plane, which need not be the study's. */
    public PlaneSensor sensor(StudyPlane plane) {
        return new PlaneSensor(plane, station, albedo, this::albedo);
    }

    /** What screening and the study's edits allow each value to be used for. */
    public Fitness fitness() {
        return screening();
    }

    /** GHI, DNI and DHI; an InputException if the station has too few sensors for them. */
    public Components components() {
        return components.get();
    }

    /** What the horizon hides from each record. */
    public Shading shading() {
        return shading.get();
    }

    /** The sky of each record, as the diffuse models see it. */
    public IntFunction<Sky> skies() {
        IntFunction<Irradiance> light = components().at();
        return record -> sky(record, light.apply(record));
    }

    /** A record's sky with any light. */
    public Sky sky(int record, Irradiance light) {
        return new Sky(
                sun().sun(record), light, albedo.at().applyAsDouble(record), ground.model(), observations.at(record));
    }

    /** The time, the site and the columns of each record, for the models that ask. */
    public Observations observations() {
        return observations;
    }

    /** The records at which any of some sensors is unfit for a purpose. */
    public BitSet unfit(List<Column> sensors, Purpose purpose) {
        BitSet unfit = new BitSet();
        sensors.forEach(sensor -> unfit.or(fitness().unfit(sensor.name(), purpose)));
        return unfit;
    }

    /** The records as decomposition models see them. */
    public DecompositionInputs decompositionInputs() {
        return new DecompositionInputs(station, study, catalog);
    }

    /** The models of a kind that the study selects, else the default ones. */
    public <M> ModelSet<M> models(ModelKind<M> kind) {
        return models(kind, ModelSet.selected(study, kind, Catalog.DEFAULT));
    }

    /** The models with these ids or in these groups, with the study's parameters. */
    public <M> ModelSet<M> models(ModelKind<M> kind, List<String> names) {
        return withColumns(ModelSet.of(study, catalog, kind, names));
    }

    /** The diffuse models that the study selects, else this id or group; and its saved Perez sets. */
    public ModelSet<DiffuseModel> diffuseModels(String unselected) {
        return diffuseModels(ModelSet.selected(study, ModelKind.DIFFUSE, unselected));
    }

    /** The diffuse models with these ids or in these groups, and the study's saved Perez sets. */
    public ModelSet<DiffuseModel> diffuseModels(List<String> names) {
        return models(ModelKind.DIFFUSE, names);
    }

    private <M> ModelSet<M> withColumns(ModelSet<M> models) {
        return models.except(model -> model.info().inputs().stream()
                .filter(observations::lacks)
                .findFirst()
                .map(NotRun::lacking));
    }

    /** One diffuse model or saved Perez set; an InputException if it cannot be had. */
    public LoadedModel<DiffuseModel> diffuseModel(String id) {
        return diffuseModels(List.of(id)).require(id);
    }

    /** The decompositions that the study selects, else its stand-in. */
    public ModelSet<DecompositionModel> decompositions() {
        return models(
                ModelKind.DECOMPOSITION,
                ModelSet.selected(study, ModelKind.DECOMPOSITION, Decomposed.standIn(settings(), time())));
    }

    /** A measured albedo is missing where the user has flagged its sensor as faulty. */
    private Albedo albedo(String text) {
        Albedo measured = Albedo.of(text, station, file.surface());
        Optional<String> column = measurements().column(text.strip()).map(Column::name);
        return ground.over(mended.marks().stream()
                .filter(mark -> mark.flag() == Flag.MANUAL_FAULT && column.equals(Optional.of(mark.column())))
                .findFirst()
                .map(faults -> new Albedo(
                        record -> faults.records().get(record)
                                ? Double.NaN
                                : measured.at().applyAsDouble(record),
                        measured.description(),
                        true))
                .orElse(measured));
    }

    private Components completeComponents() {
        if (time().stepMillis() > Station.LONGEST_STEP_MILLIS) {
            throw new InputException("The records are " + time().stepHours()
                    + " hours apart, too far to follow the sun." + " This analysis needs a step of 3 hours or less.");
        }
        return Components.of(station, study, catalog);
    }
}
