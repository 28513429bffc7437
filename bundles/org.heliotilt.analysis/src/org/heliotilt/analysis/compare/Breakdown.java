package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.text.Phrases;

/** A way to sort the compared pairs into classes. */
public enum Breakdown {
    MONTH("Month", "", Phrases.MONTHS),
    HOUR("Hour of the day", "", ranges(0, 1, 24)),
    CLEARNESS(
            "Clearness index",
            "",
            IntStream.range(0, 10)
                    .mapToObj(i -> i / 10.0 + " to " + (i + 1) / 10.0)
                    .toList()),
    DAILY_CLEARNESS("Daily clearness index", "", CLEARNESS.classes),
    SKY_CLASS(
            "Sky class",
            "",
            Arrays.stream(SkyClass.values()).map(SkyClass::title).toList()),
    PEREZ_BIN(
            "Perez bin",
            "",
            IntStream.rangeClosed(1, 8).mapToObj(String::valueOf).toList()),
    DECLINATION("Declination", "deg", ranges(-24, 4, 12)),
    SUN_AZIMUTH("Sun azimuth", "deg", ranges(0, 20, 18)),
    INCIDENCE("Incidence angle", "deg", ranges(0, 10, 18));

    private final String title;
    private final String unit;
    private final List<String> classes;

    Breakdown(String title, String unit, List<String> classes) {
        this.title = title;
        this.unit = unit;
        this.classes = classes;
    }

    private static List<String> ranges(int first, int width, int count) {
        return IntStream.range(0, count)
                .mapToObj(i -> first + i * width + " to " + (first + (i + 1) * width))
                .toList();
    }

    /** The breakdowns that have a meaning in a comparison: a day's mean has no hour and no sun position. */
    public static List<Breakdown> of(Comparison comparison) {
        ComparisonSetup setup = comparison.setup();
        if (setup.time() != setup.data().time() || setup.time().stepMillis() >= Averaging.DAY.millis()) {
            return List.of(MONTH, CLEARNESS, SKY_CLASS, DECLINATION);
        }
        return comparison.options().averaging().millis() >= Averaging.DAY.millis()
                ? List.of(MONTH, CLEARNESS, SKY_CLASS, DECLINATION)
                : List.of(values());
    }

    public String id() {
        return Settings.idOf(this);
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    /** The names of the classes. Each holds its lower edge. */
    public List<String> classes() {
        return classes;
    }
}
