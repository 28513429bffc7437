package org.heliotilt.analysis.data;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.heliotilt.analysis.horizon.Shading;
import org.heliotilt.analysis.mending.Mended;
import org.heliotilt.analysis.screening.Flag;
import org.heliotilt.analysis.screening.Screening;
import org.heliotilt.analysis.screening.ScreeningRules;
import org.heliotilt.analysis.station.Fitness;
import org.heliotilt.analysis.station.MeasuredPlane;
import org.heliotilt.analysis.station.Station;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;

/** A study with its data loaded: what every analysis starts from. It is immutable and safe on several threads. */
public final class Dataset {
    private static final long LONGEST_STEP_MILLIS = 3 * 3_600_000;

    private final Study study;
    private final Catalog catalog;
    private final StationFile file;
    private final Station raw;
    private final Mended mended;
    private final Lazy<Screening> screening;
    private final Station station;
    private final Albedo albedo;
    private final Lazy<Components> components;
    private final Lazy<Shading> shading;

    private Dataset(
            Study study, Catalog catalog, StationFile file, Station raw, Mended mended, Lazy<Screening> screening) {
        this.study = study;
        this.catalog = catalog;
        this.file = file;
        this.raw = raw;
        this.mended = mended;
        this.screening = screening;
        this.station = mended.station();
        this.albedo = withoutFaults(Albedo.of(study.settings(), station.measurements(), file.surface()));
        this.components = new Lazy<>(this::completeComponents);
        this.shading = new Lazy<>(() -> Shading.of(study, file, mended.station().sun()));
    }

    /** Reads a study's files. */
    public static Dataset load(Study study, Catalog catalog, Progress progress) {
        return of(study, StudyLoader.load(study, catalog.readers(), progress), catalog);
    }

    /** Takes data that are already in memory. */
    public static Dataset of(Study study, StationFile file, Catalog catalog) {
        return edited(study, catalog, file, Station.of(study, file));
    }

    private static Dataset edited(Study study, Catalog catalog, StationFile file, Station raw) {
        Mended mended = Mended.of(raw, study, catalog);
        return new Dataset(
                study,
                catalog,
                file,
                raw,
                mended,
                new Lazy<>(() -> new Screening(mended.station(), study.settings(), mended.marks())));
    }

    /** The data of a changed study. Files are read, mended and screened again only if the change concerns that. */
    public Dataset under(Study other, Catalog models, Progress progress) {
        boolean sameFiles =
                other.sources().equals(study.sources()) && other.readOptions().equals(study.readOptions());
        if (!sameFiles) {
            return load(other, models, progress);
        }
        Station placed = raw.under(other, file);
        boolean sameFlags = placed.equals(raw)
                && other.edits().equals(study.edits())
                && ScreeningRules.same(other.settings(), study.settings());
        return sameFlags
                ? new Dataset(other, models, file, raw, mended, screening)
                : edited(other, models, file, placed);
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

    /** The files as they were read, with the readers' notes. */
    public StationFile file() {
        return file;
    }

    /** The station after the study's edits. */
    public Station station() {
        return station;
    }

    /** What the study's edits have done. */
    public Mended mended() {
        return mended;
    }

    /** The flags of every value, computed when they are first needed. */
    public Screening screening() {
        return screening.get();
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
        SunTrack sun = sun();
        return record ->
                new Sky(sun.sun(record), light.apply(record), albedo.at().applyAsDouble(record));
    }

    /** A measured albedo is missing where the user has flagged its sensor as faulty. */
    private Albedo withoutFaults(Albedo measured) {
        Optional<String> column = measurements()
                .column(study.settings().text(Study.ALBEDO, "").strip())
                .map(Column::name);
        return mended.marks().stream()
                .filter(mark -> mark.flag() == Flag.MANUAL_FAULT && column.equals(Optional.of(mark.column())))
                .findFirst()
                .map(faults -> new Albedo(
                        record -> faults.records().get(record)
                                ? Double.NaN
                                : measured.at().applyAsDouble(record),
                        measured.description()))
                .orElse(measured);
    }

    private Components completeComponents() {
        if (time().stepMillis() > LONGEST_STEP_MILLIS) {
            throw new InputException("The records are " + time().stepHours()
                    + " hours apart, too far to follow the sun." + " This analysis needs a step of 3 hours or less.");
        }
        return Components.of(station, study, catalog);
    }
}
