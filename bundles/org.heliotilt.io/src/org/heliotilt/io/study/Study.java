package org.heliotilt.io.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.read.ReadOptions;

/**
 * All that a user has said about a station. It is immutable, so undo is a matter of keeping the one before.
 *
 * @param notes free text, such as the origin and the limits of the data
 * @param reading how to read the files and correct their clock and scale, by option name: {@code tz}, {@code ghi}...
 * @param coefficientFiles saved Perez sets, each of which is one more model
 * @param settings the site and the choices of every analysis
 */
public record Study(
        String name,
        String notes,
        List<SourceFile> sources,
        Settings reading,
        List<StudyPlane> planes,
        List<Path> coefficientFiles,
        List<HorizonPoint> horizon,
        List<Edit> edits,
        Settings settings) {
    /** Settings that override the site that the files give. */
    public static final String LATITUDE = "site.latitude";

    public static final String LONGITUDE = "site.longitude";
    public static final String ELEVATION = "site.elevation";

    /** A number, a column or the name of a surface. */
    public static final String ALBEDO = "site.albedo";

    /** The formulas for the sun. */
    public static final String GEOMETRY = "geometry";

    /** False to keep the records that screening would drop. */
    public static final String SCREENING = "screening";

    /** Followed by a kind of model: the ids and groups that are selected. */
    public static final String MODELS = "models.";

    /** Followed by {@code MODEL.PARAMETER}: that parameter's value. */
    public static final String PARAMETER = "set.";

    public static final Study EMPTY =
            new Study("", "", List.of(), Settings.EMPTY, List.of(), List.of(), List.of(), List.of(), Settings.EMPTY);

    public Study {
        sources = List.copyOf(sources);
        planes = List.copyOf(planes);
        coefficientFiles = List.copyOf(coefficientFiles);
        horizon = List.copyOf(horizon);
        edits = List.copyOf(edits);
    }

    public List<StudyPlane> measuredPlanes() {
        return planes.stream().filter(StudyPlane::isMeasured).toList();
    }

    /** What a reader is told. */
    public ReadOptions readOptions() {
        return ReadOptions.of(
                reading.values(),
                measuredPlanes().stream().map(StudyPlane::column).collect(Collectors.toSet()));
    }

    public Study withName(String other) {
        return new Study(other, notes, sources, reading, planes, coefficientFiles, horizon, edits, settings);
    }

    public Study withNotes(String other) {
        return new Study(name, other, sources, reading, planes, coefficientFiles, horizon, edits, settings);
    }

    public Study withSources(List<SourceFile> other) {
        return new Study(name, notes, other, reading, planes, coefficientFiles, horizon, edits, settings);
    }

    /** The same study with a checksum for every file that has none. This reads those files. */
    public Study withChecksums() {
        return withSources(sources.stream()
                .map(source -> source.sha256().isEmpty() ? SourceFile.of(source.path()) : source)
                .toList());
    }

    /** Changes one reading option; an empty value removes it. */
    public Study withReading(String option, String value) {
        return new Study(
                name, notes, sources, reading.with(option, value), planes, coefficientFiles, horizon, edits, settings);
    }

    public Study withPlanes(List<StudyPlane> other) {
        return new Study(name, notes, sources, reading, other, coefficientFiles, horizon, edits, settings);
    }

    public Study withCoefficientFiles(List<Path> other) {
        return new Study(name, notes, sources, reading, planes, other, horizon, edits, settings);
    }

    public Study withHorizon(List<HorizonPoint> other) {
        return new Study(name, notes, sources, reading, planes, coefficientFiles, other, edits, settings);
    }

    public Study withEdits(List<Edit> other) {
        return new Study(name, notes, sources, reading, planes, coefficientFiles, horizon, other, settings);
    }

    /** Changes one setting; an empty value removes it. */
    public Study withSetting(String setting, String value) {
        return withSettings(old -> old.with(setting, value));
    }

    public Study withSettings(UnaryOperator<Settings> change) {
        return new Study(
                name, notes, sources, reading, planes, coefficientFiles, horizon, edits, change.apply(settings));
    }
}
