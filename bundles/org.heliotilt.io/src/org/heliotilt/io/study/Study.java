package org.heliotilt.io.study;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Geometry;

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
    public static final Setting<Double> LATITUDE = Setting.number("site.latitude", "Latitude", "deg", Double.NaN)
            .within(-90, 90)
            .option("lat")
            .otherwise("from the file")
            .help("Latitude, north positive.");

    public static final Setting<Double> LONGITUDE = Setting.number("site.longitude", "Longitude", "deg", Double.NaN)
            .within(-180, 180)
            .option("lon")
            .otherwise("from the file")
            .help("Longitude, east positive.");
    public static final Setting<Double> ELEVATION = Setting.number("site.elevation", "Elevation", "m", 0)
            .checked(metres -> Objects.requireNonNull(new Site(0, 0, metres)))
            .otherwise("from the file, else 0")
            .help("Height above sea level.");

    public static final Setting<String> ALBEDO = Setting.text("site.albedo", "Albedo", "")
            .written("VALUE")
            .otherwise("0.2")
            .help(
                    "A number, twelve for the months, a column of albedo or of reflected light, a surface such as grass, or 'station' for the file's surface."
                            + " Days of snow may follow, as in 0.2,2024-01-10..2024-01-17=0.8.");

    public static final Setting<String> GROUND = Setting.text("models.ground", "Ground model", "isotropic")
            .naming("ground")
            .help("How the ground reflects: isotropic, directional or another model of the kind ground.");
    public static final Setting<Geometry> GEOMETRY = Setting.choice(
                    "geometry",
                    "Sun position",
                    Geometry.SPA,
                    formulas -> formulas == Geometry.SPA
                            ? "SPA"
                            : formulas.name().charAt(0)
                                    + Settings.idOf(formulas).substring(1))
            .help("The formulas for the sun.");

    public static final Setting<Boolean> SCREENING = Setting.flag("screening", "Screen the data", true)
            .option("no-screen")
            .help("Without screening, the records that it would drop are kept.");

    public static final Setting<String> PARAMETER = Setting.text("set", "Model parameters", "")
            .pairs("MODEL.PARAMETER=VALUE")
            .help("A model's parameter, such as perez.set=phoenix1988.");

    /** Stands for {@link #planes}, which have an entry of their own in the file. */
    public static final Setting<List<String>> PLANES = Setting.text("plane", "Planes", "")
            .checked(StudyPlane::parse)
            .repeated()
            .scope(Setting.Scope.RUN)
            .written("[COLUMN:]TILT:AZIMUTH")
            .help(
                    "A plane; north 0, east 90. With a column it is a measured one.  Those given replace a study's planes."
                            + " For one that moves, write single-axis:AXIS_TILT:AXIS_AZIMUTH:LIMIT[:GCR], two-axis or @TILT_COLUMN:@AZIMUTH_COLUMN in place of the angles.");

    public static final Study EMPTY =
            new Study("", "", List.of(), Settings.EMPTY, List.of(), List.of(), List.of(), List.of(), Settings.EMPTY);

    public Study {
        sources = List.copyOf(sources);
        planes = List.copyOf(planes);
        coefficientFiles = List.copyOf(coefficientFiles);
        horizon = List.copyOf(horizon);
        edits = List.copyOf(edits);
    }

    /** The setting that selects the models of the kind with this id. */
    public static Setting<List<String>> models(String kind) {
        return Setting.text("models." + kind, "Models", "")
                .naming(kind)
                .list()
                .option("models")
                .otherwise("default")
                .help("The ids of " + kind + " models, or groups such as classic and all.");
    }

    public List<StudyPlane> measuredPlanes() {
        return planes.stream().filter(StudyPlane::isMeasured).toList();
    }

    private String angleColumns() {
        return planes.stream()
                .flatMap(plane -> plane.mount() instanceof Mount.Logged logged
                        ? Stream.of(logged.tiltColumn(), logged.azimuthColumn())
                        : Stream.empty())
                .collect(Collectors.joining("\n"));
    }

    /** What a reader is told. */
    public ReadOptions readOptions() {
        return ReadOptions.of(
                reading.with(ReadOptions.ANGLES, angleColumns()).values(),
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

    /** The values among which a setting is kept. */
    public Settings holding(Setting<?> setting) {
        return setting.scope() == Setting.Scope.READING ? reading : settings;
    }

    /** Changes a setting or a reading option; an empty value removes it. */
    public Study withSetting(Setting<?> setting, String value) {
        return setting.scope() == Setting.Scope.READING
                ? withReading(setting.key(), value)
                : withSetting(setting.key(), value);
    }

    /** The same as a user does it: what belonged to the old value goes with it. */
    public Study choosing(Setting<?> setting, String value) {
        String old = holding(setting).text(setting.key(), setting.otherwise());
        Study changed = withSetting(setting, value);
        for (Setting<?> other : old.equalsIgnoreCase(value) ? List.<Setting<?>>of() : setting.resets()) {
            changed = changed.withSetting(other, "");
        }
        return changed;
    }

    public Study withSettings(UnaryOperator<Settings> change) {
        return new Study(
                name, notes, sources, reading, planes, coefficientFiles, horizon, edits, change.apply(settings));
    }
}
