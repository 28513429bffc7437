package org.heliotilt.analysis.clearsky;

import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Days;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.models.clearsky.Esra;
import org.heliotilt.models.clearsky.IneichenPerez;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.Components;

/** The Linke turbidity of a station's clear periods: each day's median, and of those each calendar month's. */
public final class Turbidity {
    /** With a lower sun, small errors in time, level and cosine response become large ones in turbidity. */
    private static final double HIGHEST_ZENITH_DEG = 75;

    /** A month's estimate, with the quartiles of its days. */
    public record OfMonth(Month month, double linke, double low, double high, int days, int records) {}

    private record OfDay(int day, Month month, double linke, int records) {}

    private final Days days;
    private final List<OfDay> clearDays;
    private final boolean fromBeam;

    private Turbidity(Days days, List<OfDay> clearDays, boolean fromBeam) {
        this.days = days;
        this.clearDays = clearDays;
        this.fromBeam = fromBeam;
    }

    /** From the beam, by which the turbidity is defined, where the sensors give one; else from GHI. */
    static Turbidity of(Dataset data, StationAir air, Selection clear) {
        Optional<Components> own = Components.ofSensors(data.station());
        Selection usable = (own.isPresent() ? HorizontalTargets.soundComponents(data, clear) : clear)
                .keep("low sun", record -> data.sun().zenithDeg(record) < HIGHEST_ZENITH_DEG);
        IntFunction<Irradiance> light =
                own.orElseGet(() -> Components.global(data.station())).at();
        IntToDoubleFunction linke = own.isPresent()
                ? record -> Esra.turbidityFor(light.apply(record).dni(), SolarMoment.of(data.sun(), record))
                : record -> fromGhi(air, record, light.apply(record).ghi());
        Days days = data.days();
        List<OfDay> clearDays = new ArrayList<>();
        for (int day = 0; day < days.count(); day++) {
            double[] values = Arrays.stream(usable.between(days.from(day), days.to(day)))
                    .mapToDouble(linke)
                    .filter(Double::isFinite)
                    .toArray();
            if (values.length > 0) {
                clearDays.add(
                        new OfDay(day, days.date(day).getMonth(), Math.max(1, percentile(values, 50)), values.length));
            }
        }
        return new Turbidity(days, clearDays, own.isPresent());
    }

    /** The logarithm of the Ineichen-Perez GHI is a straight line in the turbidity. */
    private static double fromGhi(StationAir air, int record, double ghi) {
        Atmosphere known = air.at(record);
        double atOne = air.light(new IneichenPerez(), record, known.withLinkeTurbidity(1))
                .ghi();
        double atTwo = air.light(new IneichenPerez(), record, known.withLinkeTurbidity(2))
                .ghi();
        return 1 + Math.log(ghi / atOne) / Math.log(atTwo / atOne);
    }

    /** The calendar months that have clear periods. */
    public List<OfMonth> months() {
        List<OfMonth> months = new ArrayList<>();
        for (Month month : Month.values()) {
            List<OfDay> own =
                    clearDays.stream().filter(day -> day.month == month).toList();
            double[] values = own.stream().mapToDouble(OfDay::linke).toArray();
            if (!own.isEmpty()) {
                months.add(new OfMonth(
                        month,
                        percentile(values, 50),
                        percentile(values, 25),
                        percentile(values, 75),
                        own.size(),
                        own.stream().mapToInt(OfDay::records).sum()));
            }
        }
        return months;
    }

    /** For each day of the data its month's turbidity; NaN in a month without clear periods. */
    double[] byDay() {
        double[] ofMonths = new double[12];
        Arrays.fill(ofMonths, Double.NaN);
        months().forEach(found -> ofMonths[found.month.ordinal()] = found.linke);
        return IntStream.range(0, days.count())
                .mapToDouble(day -> ofMonths[days.date(day).getMonth().ordinal()])
                .toArray();
    }

    /** For each day the median of its month's other days, else of all other days; NaN if there is none. */
    double[] heldOutByDay() {
        return IntStream.range(0, days.count())
                .mapToDouble(day -> {
                    Month month = days.date(day).getMonth();
                    double ofMonth = median(other -> other.day != day && other.month == month);
                    return Double.isNaN(ofMonth) ? median(other -> other.day != day) : ofMonth;
                })
                .toArray();
    }

    /** The number of days on which it could be measured. */
    int dayCount() {
        return clearDays.size();
    }

    /** A sentence with the monthly values and their origin. */
    public String describe() {
        return "Linke turbidity, from the "
                + (fromBeam
                        ? "DNI of the clear periods by the ESRA beam"
                        : "GHI of the clear periods by Ineichen-Perez")
                + ": "
                + (clearDays.isEmpty()
                        ? "none found"
                        : months().stream()
                                .map(found -> String.format(
                                        Locale.ROOT, "%s %.2f", Phrases.shortMonth(found.month), found.linke))
                                .collect(Collectors.joining(", ")))
                + ".";
    }

    private double median(Predicate<OfDay> wanted) {
        return percentile(
                clearDays.stream().filter(wanted).mapToDouble(OfDay::linke).toArray(), 50);
    }

    private static double percentile(double[] values, double percent) {
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(values, percent);
    }
}
