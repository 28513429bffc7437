package org.heliotilt.analysis.compare;

import java.util.List;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;

/**
 * How a study wants models scored.
 *
 * @param floor in the unit of the measurements, before any conversion: values up to it stay out of MPE and MAPE
 */
public record ComparisonOptions(Averaging averaging, Unit unit, Statistic rankBy, double floor) {
    public static final Setting<String> KIND =
            Setting.text("compare.kind", "Kind", "").help("The kind of model to rank.");
    public static final Setting<String> QUANTITY = Setting.text("compare.quantity", "Score", "")
            .help(
                    "What is scored. Decomposition: dhi or dni. Clear sky: ghi, dni or dhi. Hourly ratios: ghi or dhi. Other daily kinds: daily or monthly. The first is the default. For diffuse models:");
    public static final Setting<Averaging> AVERAGE = Setting.choice(
                    "compare.average", "Average", List.of(Averaging.values()), Averaging::id, Averaging::id)
            .help("The periods over which values are averaged before they are compared.");
    public static final Setting<Unit> UNIT = Setting.choice(
                    "compare.unit", "Unit", List.of(Unit.values()), Unit::id, Unit::id)
            .option("error-unit")
            .help("The unit of the errors.");
    public static final Setting<Statistic> RANK_BY = Setting.choice(
                    "compare.rank-by", "Rank by", Statistic.RMSE, Statistic::title)
            .help("The statistic that ranks.");
    public static final Setting<Double> FLOOR = Setting.number(
                    "compare.floor", "MPE floor", "W/m2", ErrorSums.DEFAULT_FLOOR)
            .within(0, Double.POSITIVE_INFINITY)
            .help("MPE and MAPE leave out measurements up to this value.");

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
        Averaging averaging = AVERAGE.in(settings);
        if (averaging != Averaging.NONE && averaging.millis() < setup.time().stepMillis()) {
            throw AVERAGE.invalid(
                    settings,
                    "The records are " + setup.time().stepMillis() / 60_000 + " minutes long. Choose a longer period.");
        }
        double floor = setup.isIrradiance() || FLOOR.isIn(settings) ? FLOOR.in(settings) : 0;
        return new ComparisonOptions(averaging, UNIT.in(settings), RANK_BY.in(settings), floor);
    }

    /** What a comparison's values are multiplied by to give them in {@link #unitOf}. */
    double scaleOf(ComparisonSetup setup) {
        return setup.isIrradiance() ? unit.perWatt : 1;
    }

    /** The unit of a comparison's results. */
    public String unitOf(ComparisonSetup setup) {
        return setup.isIrradiance() ? unit.id : setup.unit();
    }
}
