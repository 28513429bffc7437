package org.heliotilt.analysis.daily;

import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.series.Days;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.DecompositionInputs;

/** Turns a station's records into a value for each of its days; NaN for a day with too many gaps. */
final class DaySums {
    /** The share of the light above the atmosphere that a day's records must cover. The rest is filled in proportion. */
    static final double LEAST_COVER = 0.95;

    /** A steep plane gets much of its light while that share is small. */
    static final double LEAST_COVER_ON_A_PLANE = 0.99;

    /** The sun's motion within a day leaves a complete day this far from the formula for H0. */
    private static final double COMPLETE = 0.995;

    /** The share of the 24 hours that the records of weather must cover. */
    private static final double LEAST_TIME = 0.9;

    private final Dataset data;
    private final Days days;
    private final double stepHours;
    private final List<SolarDay> suns;
    private final Lazy<double[]> above;

    DaySums(Dataset data) {
        this.data = data;
        days = data.days();
        stepHours = data.time().stepHours();
        if (stepHours > 24) {
            throw new InputException(
                    "The records are more than a day apart. Give days, or pass twelve monthly means to the command monthly.");
        }
        suns = IntStream.range(0, days.count())
                .mapToObj(day -> SolarDay.of(data.sun().ephemeris(), days.date(day)))
                .toList();
        above = new Lazy<>(() -> IntStream.range(0, data.time().size())
                .mapToDouble(record -> DecompositionInputs.extraterrestrialGhi(data.sun(), record))
                .toArray());
    }

    boolean isDaily() {
        return stepHours == 24;
    }

    SolarDay sun(int day) {
        return suns.get(day);
    }

    /** In kWh/m2, from irradiance in W/m2. */
    double[] irradiation(IntToDoubleFunction irradiance, BitSet unfit, double leastCover) {
        return overDaylight(
                record -> unfit.get(record)
                        ? Double.NaN
                        : Math.max(0, irradiance.applyAsDouble(record)) * stepHours / 1000,
                leastCover,
                true);
    }

    /** The sum of what arises only by day, such as hours of sunshine. */
    double[] total(IntToDoubleFunction amount) {
        return overDaylight(amount, LEAST_COVER_ON_A_PLANE, false);
    }

    /** The mean, the lowest or the highest of the values of the whole day. */
    double[] weather(IntToDoubleFunction value, ToDoubleFunction<DoubleSummaryStatistics> statistic) {
        return byDay(day -> {
            DoubleSummaryStatistics known =
                    records(day).mapToDouble(value).filter(Double::isFinite).summaryStatistics();
            return known.getCount() * stepHours >= LEAST_TIME * 24 ? statistic.applyAsDouble(known) : Double.NaN;
        });
    }

    /** The mean albedo, weighted by the light above the atmosphere. */
    double[] albedo() {
        IntToDoubleFunction albedo = data.albedo().at();
        return byDay(day -> {
            int[] known = records(day)
                    .filter(record -> !Double.isNaN(albedo.applyAsDouble(record)))
                    .toArray();
            IntToDoubleFunction weight = record -> isDaily() ? 1 : above.get()[record];
            return Arrays.stream(known)
                            .mapToDouble(record -> weight.applyAsDouble(record) * albedo.applyAsDouble(record))
                            .sum()
                    / Arrays.stream(known).mapToDouble(weight).sum();
        });
    }

    double[] byDay(IntToDoubleFunction value) {
        return IntStream.range(0, days.count()).mapToDouble(value).toArray();
    }

    private double[] overDaylight(IntToDoubleFunction amount, double leastCover, boolean filled) {
        if (isDaily()) {
            return byDay(day -> amount.applyAsDouble(days.from(day)));
        }
        double[] weights = above.get();
        return byDay(day -> {
            double sum = 0;
            double covered = 0;
            for (int record = days.from(day); record < days.to(day); record++) {
                double value = amount.applyAsDouble(record);
                if (!Double.isNaN(value)) {
                    sum += value;
                    covered += weights[record] * stepHours / 1000;
                }
            }
            double whole = sun(day).extraterrestrialKwh();
            double cover = whole == 0 ? 1 : covered / whole;
            if (cover < leastCover) {
                return Double.NaN;
            }
            return filled && cover < COMPLETE ? sum / cover : sum;
        });
    }

    private IntStream records(int day) {
        return IntStream.range(days.from(day), days.to(day));
    }
}
