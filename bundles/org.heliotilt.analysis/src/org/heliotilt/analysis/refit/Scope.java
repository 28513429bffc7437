package org.heliotilt.analysis.refit;

import java.time.LocalDate;
import java.util.List;
import org.heliotilt.io.study.Settings;

/**
 * Which data a refit sees.
 *
 * @param planes the planes that are fitted; all if empty. The others are only scored.
 * @param periods the days that are fitted; all if empty
 * @param heldOut periods, and names of studies, that are only scored. If empty, folds of days take turns.
 */
public record Scope(List<String> planes, List<DateRange> periods, List<String> heldOut) {
    public static final String PLANES = "planes";
    public static final String PERIOD = "period";
    public static final String HOLD_OUT = "hold-out";

    public Scope {
        planes = List.copyOf(planes);
        periods = List.copyOf(periods);
        heldOut = List.copyOf(heldOut);
    }

    /** Reads the settings of a coefficient file. */
    public static Scope of(Settings settings) {
        return new Scope(
                settings.list(PLANES),
                settings.list(PERIOD).stream()
                        .map(text -> DateRange.parse(text)
                                .orElseThrow(() -> settings.invalid(
                                        PERIOD, "Write its first and last day, as in 2024-06-01..2024-08-31.")))
                        .toList(),
                settings.list(HOLD_OUT));
    }

    boolean isInPeriod(LocalDate date) {
        return periods.isEmpty() || periods.stream().anyMatch(period -> period.contains(date));
    }

    List<DateRange> heldOutPeriods() {
        return heldOut.stream().flatMap(text -> DateRange.parse(text).stream()).toList();
    }

    List<String> heldOutStudies() {
        return heldOut.stream().filter(text -> DateRange.parse(text).isEmpty()).toList();
    }
}
