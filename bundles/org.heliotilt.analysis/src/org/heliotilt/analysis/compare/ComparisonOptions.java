package org.heliotilt.analysis.compare;

import java.util.List;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.ModelKind;

/**
 * How a study wants models scored.
 *
 * @param floor in the unit of the measurements, before any conversion: values up to it stay out of MPE and MAPE
 */
public record ComparisonOptions(Averaging averaging, Unit unit, double floor) {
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
    public static final Setting<String> RANK_BY = Setting.text("compare.rank-by", "Rank by", Statistic.RMSE.id())
            .naming(ModelKind.STATISTIC.id())
            .written("STATISTIC")
            .help(
                    "The statistic that ranks: mbe, mae, rmse, mpe, mape, nmbe, nrmse, or one of the further statistics.");
    public static final Setting<List<String>> STATISTICS = Setting.text("compare.statistics", "More statistics", "")
            .list()
            .help(
                    "Further statistics to show: r2, nse, willmott-d, legates-e, ksi, over, cpi, u95, t, skill, those of plug-ins, or all.");
    public static final Setting<String> SKILL_AGAINST = Setting.text(
                    "compare.skill-against", "Skill against", "liu-jordan")
            .written("ID")
            .help("Shows the skill: by how many per cent each RMSE lies below that of this model.");
    public static final Setting<List<String>> UNCERTAINTY = Setting.text(
                    "compare.uncertainty", "Sensor uncertainty", "")
            .checked(SensorUncertainty::percent)
            .list()
            .written("[SENSOR=]CLASS|PERCENT")
            .otherwise("3 %")
            .help(
                    "How far the sensors' gains may be off, with 95 % confidence: per cent, or a class of ISO 9060 (A 2 %, B 5 %, C 10 %). For all sensors, or for ghi, dni, dhi or a plane, as in B,dhi=8.");
    public static final Setting<Integer> BLOCK_DAYS = Setting.count("compare.block-days", "Days in a block", "days", 0)
            .within(1, 3660)
            .otherwise("as long as the errors persist")
            .help("How many consecutive days are resampled together for intervals and ties.");
    public static final Setting<Folding> FOLDING = Setting.choice("compare.folding", "Folds", Folding.INTERLEAVED)
            .help("How the data are divided to score local fits and sunshine models on what they have not seen.");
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
        return new ComparisonOptions(averaging, UNIT.in(settings), floor);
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
