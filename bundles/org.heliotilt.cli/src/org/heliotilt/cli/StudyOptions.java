package org.heliotilt.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.Site;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Geometry;
import org.heliotilt.io.horizon.HorizonFile;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Shading;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a station. Given beside a study file, they override it for this run. */
public final class StudyOptions implements StudyChange {
    @Option(names = "--lat", paramLabel = "DEG", description = "Latitude, north positive.")
    private @Nullable Double latitude;

    @Option(names = "--lon", paramLabel = "DEG", description = "Longitude, east positive.")
    private @Nullable Double longitude;

    @Option(names = "--elevation", paramLabel = "M", description = "Height above sea level.")
    private @Nullable Double elevation;

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Option(
            names = "--plane",
            paramLabel = "[COLUMN:]TILT:AZIMUTH",
            description =
                    "A plane; north 0, east 90. With a column it is a measured one. Repeatable; replaces a study's planes.")
    private List<String> planes = new ArrayList<>();

    @Option(
            names = "--albedo",
            paramLabel = "VALUE",
            description =
                    "A number, a column, a surface such as grass, or 'station' for the file's surface. Default 0.2.")
    private @Nullable String albedo;

    @Option(
            names = "--horizon",
            paramLabel = "FILE",
            description =
                    "A horizon file in place of the study's horizon; or 'station' for the one in a BSRN file, or 'none'.")
    private @Nullable Path horizon;

    @Option(
            names = "--horizon-azimuths",
            paramLabel = "FROM",
            description =
                    "How that file counts: compass, south (east -90) or north (east -90). Default: by its content.")
    private HorizonFile.@Nullable Convention convention;

    @Option(
            names = "--horizon-rule",
            paramLabel = "RULE",
            description = "What a horizon shades: full (default) or beam-only.")
    private @Nullable String rule;

    @Option(
            names = "--horizon-records",
            paramLabel = "HOW",
            description = "What a comparison does with records behind the horizon: drop (default), shade or keep.")
    private Shading.@Nullable Records shadedRecords;

    @Option(names = "--from", paramLabel = "DATE", description = "The first day to use, such as 2024-06-01.")
    private @Nullable LocalDate from;

    @Option(names = "--to", paramLabel = "DATE", description = "The last day to use.")
    private @Nullable LocalDate to;

    @Option(names = "--no-screen", description = "Keep the records that screening would drop.")
    private boolean unscreened;

    @Option(
            names = "--geometry",
            paramLabel = "NAME",
            description = "The formulas for the sun: spa (default), spencer or cooper.")
    private @Nullable Geometry geometry;

    /** Whether a file is a study and not data. */
    public static boolean isStudy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".study");
    }

    /** The study that one study file or some data files stand for, with these options applied. */
    public Study study(List<Path> files) {
        if (files.size() > 1 && files.stream().anyMatch(StudyOptions::isStudy)) {
            throw new UsageException("Give one study, or data files.");
        }
        return applyTo(
                files.size() == 1 && isStudy(files.getFirst())
                        ? StudyFile.read(files.getFirst())
                        : Study.EMPTY.withSources(files.stream()
                                .map(file -> new SourceFile(file, ""))
                                .toList()));
    }

    @Override
    public Study applyTo(Study study) {
        UsageException.check(() -> {
            planes.forEach(StudyPlane::parse);
            Objects.requireNonNull(new Site(orZero(latitude), orZero(longitude), orZero(elevation)));
        });
        Study changed = reading.applyTo(
                planes.isEmpty()
                        ? study
                        : study.withPlanes(
                                planes.stream().map(StudyPlane::parse).toList()));
        changed = StudyChange.set(changed, Study.LATITUDE, latitude);
        changed = StudyChange.set(changed, Study.LONGITUDE, longitude);
        changed = StudyChange.set(changed, Study.ELEVATION, elevation);
        changed = StudyChange.set(changed, Study.ALBEDO, albedo);
        changed = StudyChange.set(changed, Selection.FROM, from);
        changed = StudyChange.set(changed, Selection.TO, to);
        changed = StudyChange.set(changed, Study.GEOMETRY, geometry);
        changed = withHorizon(changed);
        return unscreened ? changed.withSetting(Study.SCREENING, "false") : changed;
    }

    /** The files that a command must not write to. */
    public List<Path> inputs(Study study, List<Path> named) {
        Path file = horizon;
        return Stream.concat(Loader.inputs(study, named).stream(), file == null ? Stream.empty() : Stream.of(file))
                .toList();
    }

    private Study withHorizon(Study study) {
        StudyChange.requireOneOf(
                "--horizon-rule",
                rule,
                Arrays.stream(Shading.Rule.values()).map(Settings::idOf).toList());
        Study changed = StudyChange.set(StudyChange.set(study, Shading.RULE, rule), Shading.RECORDS, shadedRecords);
        Path file = horizon;
        if (file == null) {
            if (convention != null) {
                throw new UsageException("--horizon-azimuths says how to read a file. Add --horizon FILE.");
            }
            return changed;
        }
        return switch (file.toString()) {
            case "none" -> Shading.withHorizon(changed, List.of(), "");
            case "station" -> Shading.withHorizon(changed, List.of(), "").withSetting(Shading.STATION, "true");
            default -> {
                HorizonFile read = HorizonFile.read(file, Optional.ofNullable(convention));
                yield Shading.withHorizon(changed, read.points(), read.origin());
            }
        };
    }

    private static double orZero(@Nullable Double value) {
        return value == null ? 0 : value;
    }
}
