package org.heliotilt.engine.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.horizon.HorizonFile;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.PlaneSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.station.sky.ReferenceSky;

/** The settings that many analyses share, and how given values enter a study. */
public final class StudyOptions {
    public static final Setting<HorizonFile.Convention> HORIZON_AZIMUTHS = Setting.choice(
                    "horizon-azimuths",
                    "Its azimuths",
                    HorizonFile.Convention.values()[0],
                    HorizonFile.Convention::description)
            .scope(Setting.Scope.RUN)
            .otherwise("by its content")
            .help("How the horizon file counts: as a compass, or with east at -90 from south or from north.");

    /** Stands for {@link Study#coefficientFiles}. */
    public static final Setting<List<Path>> COEFFICIENTS = Setting.file(
                    "coefficients", "Saved fits", Setting.Form.INPUT, "")
            .repeated()
            .help("A saved Perez set or fitted model as one more model, named after its file.");

    /** What describes a station. Given beside a study file, it overrides that for one run. */
    public static final List<Setting<?>> STATION = join(
            List.of(Study.LATITUDE, Study.LONGITUDE, Study.ELEVATION),
            ReadingSettings.ALL,
            BandCorrection.SETTINGS,
            List.of(Study.PLANES),
            PlaneSettings.ALL,
            List.of(
                    Study.ALBEDO,
                    Study.GROUND,
                    Study.PARAMETER,
                    Shading.FILE,
                    HORIZON_AZIMUTHS,
                    Shading.RULE,
                    Shading.RECORDS,
                    Shading.STATION,
                    Shading.ORIGIN,
                    Selection.FROM,
                    Selection.TO,
                    Study.SCREENING,
                    Study.GEOMETRY));

    /** The one decomposition that feeds an analysis. */
    public static final Setting<String> FEED = Decomposed.FEED.checked(StudyOptions::requireOne);

    /** What goes with any choice of models. */
    public static final List<Setting<?>> MODELS = List.of(FEED, Study.PARAMETER, COEFFICIENTS);

    /** What clear-sky models need to know of the air. */
    public static final List<Setting<?>> ATMOSPHERE = List.of(
            StationAir.LINKE, StationAir.AEROSOL, StationAir.ANGSTROM_EXPONENT, StationAir.WATER, ReferenceSky.MODEL);

    private StudyOptions() {}

    @SafeVarargs
    public static List<Setting<?>> join(List<? extends Setting<?>>... groups) {
        List<Setting<?>> all = new ArrayList<>();
        for (List<? extends Setting<?>> group : groups) {
            all.addAll(group);
        }
        return all.stream().distinct().toList();
    }

    /** Whether any of the given values is true of one station only: its site, its planes or its files. */
    public static boolean describeOneStation(Settings given) {
        return join(
                        ReadingSettings.ALL,
                        BandCorrection.SETTINGS,
                        PlaneSettings.ALL,
                        List.of(Study.LATITUDE, Study.LONGITUDE, Study.ELEVATION, Study.ALBEDO, Study.PLANES))
                .stream()
                .anyMatch(setting -> !SettingValues.written(setting, given).isEmpty());
    }

    /** Puts the value of a run's setting, if one is given, under the key that it stands for in this study. */
    public static Study moved(Study study, Settings given, Setting<?> from, Setting<?> to) {
        Settings value = Settings.EMPTY.with(to, from.textIn(given));
        UsageException.check(() -> to.in(value));
        return from.isIn(given) ? study.withSetting(to, from.textIn(given)) : study;
    }

    /** The study with the given values in it; what is not given stays. A wrong value is wrong usage. */
    static Study apply(Study study, List<Setting<?>> declared, Settings given) {
        Map<String, String> all = new HashMap<>(study.settings().values());
        all.putAll(given.values());
        Settings context = new Settings(all);
        List<Setting<?>> kept = new ArrayList<>();
        Study changed = study;
        for (Setting<?> setting : declared.stream()
                .flatMap(each -> SettingValues.written(each, given).stream())
                .toList()) {
            UsageException.check(() -> setting.in(context));
            if (setting.scope() != Setting.Scope.RUN) {
                changed = changed.choosing(setting, setting.textIn(given));
                kept.add(setting);
            }
        }
        // A second pass, since a value that is given must outlast the reset by another.
        for (Setting<?> setting : kept) {
            changed = changed.withSetting(
                    setting,
                    setting.choices(context).keySet().stream()
                            .filter(setting.textIn(given)::equalsIgnoreCase)
                            .findFirst()
                            .orElse(setting.textIn(given)));
        }
        if (Study.PLANES.isIn(given)) {
            changed = changed.withPlanes(
                    Study.PLANES.in(given).stream().map(StudyPlane::parse).toList());
        }
        return withHorizon(
                        PlaneSettings.apply(changed, declared.containsAll(PlaneSettings.ALL) ? given : Settings.EMPTY),
                        given)
                .withCoefficientFiles(Stream.concat(
                                study.coefficientFiles().stream(),
                                COEFFICIENTS.in(given).stream()
                                        .map(file -> file.toAbsolutePath().normalize()))
                        .distinct()
                        .toList());
    }

    private static Study withHorizon(Study study, Settings given) {
        if (HORIZON_AZIMUTHS.isIn(given) && !Shading.FILE.isIn(given)) {
            throw new UsageException(
                    HORIZON_AZIMUTHS + " says how to read a file. Add " + Shading.FILE.as("FILE") + ".");
        }
        return switch (Shading.FILE.textIn(given).toLowerCase(Locale.ROOT)) {
            case "" -> study;
            case "none" -> Shading.withHorizon(study, List.of(), "");
            case "station" -> Shading.withHorizon(study, List.of(), "").withSetting(Shading.STATION, "true");
            default -> {
                HorizonFile read = HorizonFile.read(Shading.FILE.in(given), HORIZON_AZIMUTHS.given(given));
                yield Shading.withHorizon(study, read.points(), read.origin());
            }
        };
    }

    private static void requireOne(String id) {
        if (id.contains(",")) {
            throw new IllegalArgumentException("It takes one id here. Several are ranked by a comparison with "
                    + ComparisonOptions.KIND.as("chain") + ".");
        }
    }
}
