package org.heliotilt.analysis.refit;

import java.time.LocalDate;
import java.util.List;
import org.heliotilt.analysis.calibration.DateRange;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;

/**
 * Which data a refit sees.
 *
 * @param planes the planes that are fitted; all if empty. The others are only scored.
 * @param periods the days that are fitted; all if empty
 * @param heldOut periods, and names of studies, that are only scored. If empty, folds of days take turns.
 */
public record Scope(List<String> planes, List<DateRange> periods, List<String> heldOut) {
    public static final Setting<List<String>> PLANES = Setting.text("planes", "Planes", "")
            .list()
            .option("fit-planes")
            .written("PLANE")
            .otherwise("all")
            .scope(Setting.Scope.RUN)
            .help("Fit only these planes. The others are scored as left out.");
    public static final Setting<List<String>> PERIOD = Setting.text("period", "Period", "")
            .list()
            .written("FIRST..LAST")
            .otherwise("all")
            .scope(Setting.Scope.RUN)
            .help("Fit only these days, such as 2024-06-01..2024-08-31.");
    public static final Setting<List<String>> HOLD_OUT = Setting.text("hold-out", "Hold out", "")
            .list()
            .written("FIRST..LAST|STUDY")
            .otherwise("folds")
            .scope(Setting.Scope.RUN)
            .help("Score on these periods or studies instead of folds, and never fit to them.");

    public Scope {
        planes = List.copyOf(planes);
        periods = List.copyOf(periods);
        heldOut = List.copyOf(heldOut);
    }

    /** Reads the settings of a coefficient file. */
    public static Scope of(Settings settings) {
        return new Scope(
                PLANES.in(settings),
                PERIOD.in(settings).stream()
                        .map(text -> DateRange.parse(text)
                                .orElseThrow(() -> PERIOD.invalid(
                                        settings, "Write its first and last day, as in 2024-06-01..2024-08-31.")))
                        .toList(),
                HOLD_OUT.in(settings));
    }

    boolean isInPeriod(LocalDate date) {
        return periods.isEmpty() || periods.stream().anyMatch(period -> period.contains(date));
    }

    List<DateRange> heldOutPeriods() {
        return heldOut.stream().flatMap(text -> DateRange.parse(text).stream()).toList();
    }

    public List<String> heldOutStudies() {
        return heldOut.stream().filter(text -> DateRange.parse(text).isEmpty()).toList();
    }
}
