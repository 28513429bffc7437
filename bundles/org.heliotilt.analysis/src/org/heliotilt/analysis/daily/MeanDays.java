package org.heliotilt.analysis.daily;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.daily.Temperatures;
import org.heliotilt.core.sun.Ephemeris;

/** The day that stands for a month, and the means of several days. */
final class MeanDays {
    /** Klein (1977): the day of each month whose H0 is nearest the month's mean. */
    private static final int[] DAY_OF_MONTH = {17, 16, 16, 15, 15, 11, 17, 16, 15, 15, 14, 10};

    /** Nearer the poles the mean day errs by more than 2.5 %. */
    private static final double HIGHEST_LATITUDE_DEG = 60;

    private MeanDays() {}

    static LocalDate of(YearMonth month) {
        return month.atDay(DAY_OF_MONTH[month.getMonthValue() - 1]);
    }

    /** A month's mean H0, in kWh/m2 a day. */
    static double aboveKwh(Ephemeris sun, YearMonth month) {
        if (Math.abs(sun.site().latitudeDeg()) <= HIGHEST_LATITUDE_DEG) {
            return SolarDay.of(sun, of(month)).extraterrestrialKwh();
        }
        return IntStream.rangeClosed(1, month.lengthOfMonth())
                .mapToDouble(day -> SolarDay.of(sun, month.atDay(day)).extraterrestrialKwh())
                .average()
                .orElseThrow();
    }

    /** The mean of some days. A value needs {@code fewest} of them. The light on a plane and the diffuse part keep their ratio to H. */
    static DayTotals mean(Ephemeris sun, YearMonth month, List<DayTotals> all, int fewest) {
        List<DayTotals> measured =
                all.stream().filter(day -> !Double.isNaN(day.globalKwh())).toList();
        List<DayTotals> days = measured.size() >= fewest ? measured : all;
        ToDoubleFunction<ToDoubleFunction<DayTotals>> mean = value -> {
            DoubleSummaryStatistics known =
                    days.stream().mapToDouble(value).filter(Double::isFinite).summaryStatistics();
            return known.getCount() >= fewest ? known.getAverage() : Double.NaN;
        };
        double global = mean.applyAsDouble(DayTotals::globalKwh);
        ToDoubleFunction<ToDoubleFunction<DayTotals>> besideGlobal = value -> global == 0
                ? mean.applyAsDouble(value)
                : global
                        * mean.applyAsDouble(day -> value.applyAsDouble(day) + 0 * day.globalKwh())
                        / mean.applyAsDouble(day -> day.globalKwh() + 0 * value.applyAsDouble(day));
        double lowest = mean.applyAsDouble(day -> day.weather().temperatures().lowest());
        double highest = mean.applyAsDouble(day -> day.weather().temperatures().highest());
        return new DayTotals(
                month.atDay(1),
                mean.applyAsDouble(DayTotals::aboveKwh),
                global,
                besideGlobal.applyAsDouble(DayTotals::diffuseKwh),
                IntStream.range(0, all.getFirst().planesKwh().length)
                        .mapToDouble(plane -> besideGlobal.applyAsDouble(day -> day.planesKwh()[plane]))
                        .toArray(),
                mean.applyAsDouble(DayTotals::albedo),
                new DayWeather(
                        SolarDay.of(sun, of(month)),
                        mean.applyAsDouble(day -> day.weather().sunshineFraction()),
                        new Temperatures(
                                mean.applyAsDouble(
                                        day -> day.weather().temperatures().mean()),
                                lowest,
                                highest,
                                Double.NaN,
                                highest - lowest),
                        mean.applyAsDouble(day -> day.weather().humidityFraction()),
                        mean.applyAsDouble(day -> day.weather().cloudCover()),
                        mean.applyAsDouble(day -> day.weather().clearSkyClearness())));
    }
}
