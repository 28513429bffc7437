package org.heliotilt.station.screening;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.moment.Variance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.Station;

/**
 * The closure filter of Brethouwer et al. (2016), and its statistics of X = 100 (DHI + DNI cos z - GHI) / GHI.
 *
 * @param kept the records that pass
 * @param records all records, night included
 * @param meanPercent of X over the kept records with GHI above 0
 * @param deviationPercent its standard deviation
 */
public record KnmiClosure(int kept, int records, double meanPercent, double deviationPercent) {
    public static final Setting<Boolean> SETTING = Setting.flag("screening.knmi-closure", "Closure filter", false)
            .option("closure")
            .help("In all analyses, keep only the records that pass the KNMI closure filter.");

    /** The statistics of the whole record; empty unless GHI, DNI and DHI are all measured. */
    public static Optional<KnmiClosure> of(Station station, Settings settings) {
        return of(station, settings, record -> true);
    }

    /** The statistics of some records. */
    public static Optional<KnmiClosure> of(Station station, Settings settings, IntPredicate chosen) {
        List<Column> columns = Stream.of(Quantity.GHI, Quantity.DNI, Quantity.DHI)
                .flatMap(quantity -> station.measurements().column(quantity).stream())
                .filter(Screening::hasValues)
                .toList();
        if (columns.size() < 3 || !Screening.followsSun(station.time())) {
            return Optional.empty();
        }
        double tolerance = new ScreeningRules(settings, station.time().stepMillis()).get(Limit.KNMI_CLOSURE);
        Variance variance = new Variance();
        double total = 0;
        int kept = 0;
        int records = 0;
        for (int record :
                IntStream.range(0, station.time().size()).filter(chosen).toArray()) {
            records++;
            Sun sun = station.sun().sun(record);
            double global = columns.get(0).get(record);
            double direct = columns.get(1).get(record);
            double diffuse = columns.get(2).get(record);
            if (sun.isUp() && passes(global, direct, diffuse, sun.cosZenith(), tolerance)) {
                kept++;
                if (global > 0) {
                    double deviation = 100 * (diffuse + direct * sun.cosZenith() - global) / global;
                    total += deviation;
                    variance.increment(deviation);
                }
            }
        }
        return Optional.of(new KnmiClosure(kept, records, total / variance.getN(), Math.sqrt(variance.getResult())));
    }

    /** Of all records, so about 50 is the best that a whole year can reach. */
    public double keptPercent() {
        return 100.0 * kept / records;
    }

    public String sentence() {
        String share = String.format(
                Locale.ROOT, "The KNMI closure filter keeps %.1f %% of all records, night included", keptPercent());
        return Double.isNaN(meanPercent)
                ? share + "."
                : share
                        + String.format(
                                Locale.ROOT,
                                "; in them DHI + DNI cos z differs from GHI by %+.2f %% on average, with a standard deviation of %.2f %%.",
                                meanPercent,
                                deviationPercent);
    }

    static void run(DaySheets day) {
        List<FlagSheet> sheets = List.of(day.of(Quantity.GHI), day.of(Quantity.DNI), day.of(Quantity.DHI));
        for (int record = day.from; record < day.to; record++) {
            double global = sheets.get(0).at(record);
            double direct = sheets.get(1).at(record);
            double diffuse = sheets.get(2).at(record);
            if (day.mu(record) > 0 && !Double.isNaN(global + direct + diffuse) && !isOverruled(sheets, record)) {
                boolean passes = passes(global, direct, diffuse, day.mu(record), day.rules.get(Limit.KNMI_CLOSURE));
                for (FlagSheet sheet : sheets) {
                    sheet.judge(record, Flag.KNMI_CLOSURE, !passes);
                }
            }
        }
    }

    private static boolean isOverruled(List<FlagSheet> sheets, int record) {
        return sheets.get(0).isOverruled(record)
                || sheets.get(1).isOverruled(record)
                || sheets.get(2).isOverruled(record);
    }

    private static boolean passes(double global, double direct, double diffuse, double mu, double tolerance) {
        return global >= 0
                && direct >= 0
                && diffuse >= 0
                && Math.abs(diffuse + direct * mu - global) <= tolerance * global + FlagSheet.SLACK;
    }
}
