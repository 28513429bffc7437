package org.heliotilt.analysis.refit;

import java.util.Arrays;
import java.util.List;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Interval;
import org.heliotilt.analysis.compare.Persistence;
import org.heliotilt.analysis.compare.Statistic;

/**
 * By how many per cent the RMSE fell, with a 95 % interval from resampling whole days in pairs, and in blocks where their errors persist.
 *
 * @param days how many days were scored
 */
public record Improvement(double percent, Interval interval, int days) {
    /** Takes the same days in time order. */
    static Improvement of(List<ErrorSums> before, List<ErrorSums> after) {
        if (before.size() < DayBootstrap.FEWEST_DAYS) {
            return withoutInterval(before, after);
        }
        DayBootstrap bootstrap = new DayBootstrap(before.size(), Persistence.blockDays(before, after));
        double[] old = bootstrap.resample(before::get).get(Statistic.RMSE);
        double[] draws = bootstrap.resample(after::get).get(Statistic.RMSE);
        Arrays.setAll(draws, i -> percent(old[i], draws[i]));
        return new Improvement(percent(total(before), total(after)), bootstrap.interval(draws), before.size());
    }

    static Improvement withoutInterval(List<ErrorSums> before, List<ErrorSums> after) {
        return new Improvement(percent(total(before), total(after)), Interval.UNKNOWN, before.size());
    }

    /** The fall in RMSE from one set of errors to another, in per cent. */
    public static double percent(ErrorSums before, ErrorSums after) {
        return percent(before.get(Statistic.RMSE), after.get(Statistic.RMSE));
    }

    private static double percent(double before, double after) {
        return before == after ? 0 : 100 * (1 - after / before);
    }

    private static ErrorSums total(List<ErrorSums> days) {
        ErrorSums total = new ErrorSums();
        days.forEach(total::add);
        return total;
    }

    /** Whether the whole interval lies above 0. */
    public boolean isBetter() {
        return interval.low() > 0;
    }

    /** Whether the whole interval lies below 0. */
    public boolean isWorse() {
        return interval.high() < 0;
    }
}
