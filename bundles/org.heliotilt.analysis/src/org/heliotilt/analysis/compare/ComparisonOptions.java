package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heliotilt.io.study.Settings;

/**
 * How a study wants models scored.
 *
 * @param floor in the unit of the measurements, before any conversion: values up to it stay out of MPE and MAPE
 */
public record ComparisonOptions(Averaging averaging, Unit unit, Statistic rankBy, double floor) {
    public static final String KIND = "compare.kind";
    public static final String QUANTITY = "compare.quantity";
    public static final String AVERAGE = "compare.average";
    public static final String UNIT = "compare.unit";
    public static final String RANK_BY = "compare.rank-by";
    public static final String FLOOR = "compare.floor";

    /** The unit in which errors of irradiance are given. */
    public enum Unit {
        WATTS("W/m2", 1),
        MEGAJOULES("MJ/m2/h", 0.0036);

        private final String id;
        private final double perWatt;

        Unit(String id, double perWatt) {
            this.id = id;
            this.perWatt = perWatt;
        }

        public String id() {
            return id;
        }
    }

    /** Reads a study's settings. */
    public static ComparisonOptions of(Settings settings, ComparisonSetup setup) {
        Averaging averaging = byId(settings, AVERAGE, Averaging.values(), Averaging::id);
        if (averaging != Averaging.NONE && averaging.millis() < setup.time().stepMillis()) {
            throw settings.invalid(
                    AVERAGE,
                    "The records are " + setup.time().stepMillis() / 60_000 + " minutes long. Choose a longer period.");
        }
        double floor = settings.number(FLOOR, setup.isIrradiance() ? ErrorSums.DEFAULT_FLOOR : 0);
        if (floor < 0) {
            throw settings.invalid(FLOOR, "Choose 0 or more.");
        }
        return new ComparisonOptions(
                averaging,
                byId(settings, UNIT, Unit.values(), Unit::id),
                settings.choice(RANK_BY, Statistic.RMSE),
                floor);
    }

    /** What a comparison's values are multiplied by to give them in {@link #unitOf}. */
    double scaleOf(ComparisonSetup setup) {
        return setup.isIrradiance() ? unit.perWatt : 1;
    }

    /** The unit of a comparison's results. */
    public String unitOf(ComparisonSetup setup) {
        return setup.isIrradiance() ? unit.id : setup.unit();
    }

    private static <E> E byId(Settings settings, String name, E[] choices, Function<E, String> id) {
        String text = settings.text(name, id.apply(choices[0]));
        return Arrays.stream(choices)
                .filter(choice -> id.apply(choice).equalsIgnoreCase(text))
                .findFirst()
                .orElseThrow(() -> settings.invalid(
                        name,
                        "Choose one of: " + Arrays.stream(choices).map(id).collect(Collectors.joining(", ")) + "."));
    }
}
