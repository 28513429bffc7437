package org.heliotilt.analysis.daily;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.daily.Temperatures;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.StationWeather;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.ReferenceSky;

/** Sunshine and weather of each of a station's days. */
final class DailyWeather {
    /** The WMO counts a DNI above this many W/m2 as sunshine. */
    private static final double SUNSHINE_DNI = 120;

    /** In longer means a sunny part of the record would pass for all of it. */
    private static final long LONGEST_SUNSHINE_STEP_MILLIS = 600_000;

    /** It needs no turbidity, and follows no hemisphere's seasons. */
    private static final String USUAL_CLEAR_SKY = "hottel-liu-jordan";

    /** Refraction and a sensor's threshold let the sun shine a little longer than the geometric day, in hours. */
    private static final double SUNSHINE_SLACK = 1;

    private static final int STEPS_TO_NOON = 16;

    private final Dataset data;
    private final DaySums sums;
    private final ReferenceSky clearSky;
    private final List<String> notes = new ArrayList<>();
    private final double[] sunshine;
    private final double[] mean;
    private final double[] lowest;
    private final double[] highest;
    private final double[] humidity;
    private final double[] cloud;
    private final Map<YearMonth, Double> monthlyRange;

    DailyWeather(Dataset data, DaySums sums, Purpose purpose) {
        this.data = data;
        this.sums = sums;
        clearSky = ReferenceSky.of(data.station(), data.study(), data.catalog(), USUAL_CLEAR_SKY);
        sunshine = sunshineFractions(purpose);
        mean = sums.weather(values(Quantity.AIR_TEMPERATURE, -90, 60), DoubleSummaryStatistics::getAverage);
        lowest = sums.weather(extreme(Quantity.MIN_TEMPERATURE), DoubleSummaryStatistics::getMin);
        highest = sums.weather(extreme(Quantity.MAX_TEMPERATURE), DoubleSummaryStatistics::getMax);
        humidity = sums.weather(values(Quantity.HUMIDITY, 0, 105), known -> Math.min(1, known.getAverage() / 100));
        cloud = sums.weather(values(Quantity.CLOUD_COVER, 0, 1), DoubleSummaryStatistics::getAverage);
        monthlyRange = IntStream.range(0, lowest.length)
                .filter(day -> highest[day] >= lowest[day])
                .boxed()
                .collect(Collectors.groupingBy(
                        day -> YearMonth.from(data.days().date(day)),
                        Collectors.averagingDouble(day -> highest[day] - lowest[day])));
    }

    DayWeather of(int day) {
        Days days = data.days();
        LocalDate date = days.date(day);
        boolean followed = day + 1 < days.count() && days.date(day + 1).equals(date.plusDays(1));
        return new DayWeather(
                sums.sun(day),
                sunshine[day],
                new Temperatures(
                        mean[day],
                        lowest[day],
                        highest[day],
                        followed ? lowest[day + 1] : Double.NaN,
                        monthlyRange.getOrDefault(YearMonth.from(date), Double.NaN)),
                humidity[day],
                cloud[day],
                clearSkyClearness(day));
    }

    List<String> notes() {
        return notes;
    }

    ReferenceSky clearSky() {
        return clearSky;
    }

    private double[] sunshineFractions(Purpose purpose) {
        Optional<Column> dni = Components.measured(data.station(), Quantity.DNI);
        IntToDoubleFunction shine = values(Quantity.SUNSHINE, 0, Double.MAX_VALUE);
        if (Components.measured(data.station(), Quantity.SUNSHINE).isEmpty()
                && dni.isPresent()
                && data.time().stepMillis() <= LONGEST_SUNSHINE_STEP_MILLIS) {
            Column beam = dni.get();
            BitSet unfit = data.fitness().unfit(beam.name(), purpose);
            shine = record -> unfit.get(record) || Double.isNaN(beam.get(record))
                    ? Double.NaN
                    : beam.get(record) > SUNSHINE_DNI ? data.time().stepHours() : 0;
            notes.add("Sunshine is the time with a DNI above 120 W/m2.");
        }
        double[] hours = sums.total(shine);
        IntPredicate impossible = day -> hours[day] > sums.sun(day).lengthHours() + SUNSHINE_SLACK;
        long count = IntStream.range(0, hours.length).filter(impossible).count();
        if (count > 0) {
            notes.add(
                    count
                            + " days have more sunshine than daylight, and count as having no record of it. Check its unit and the latitude.");
        }
        return sums.byDay(day -> impossible.test(day)
                ? Double.NaN
                : Math.min(
                        1,
                        hours[day] / Math.max(Double.MIN_NORMAL, sums.sun(day).lengthHours())));
    }

    private IntToDoubleFunction values(Quantity quantity, double low, double high) {
        return StationWeather.within(data.measurements(), quantity, low, high);
    }

    /** Short records of the temperature show its extremes too. */
    private IntToDoubleFunction extreme(Quantity quantity) {
        boolean own =
                data.measurements().column(quantity).isPresent() || data.time().stepHours() > 3;
        return values(own ? quantity : Quantity.AIR_TEMPERATURE, -90, 60);
    }

    /** Hc / H0, summed over the afternoon, which the morning mirrors. */
    private double clearSkyClearness(int day) {
        SolarDay sun = sums.sun(day);
        LocalDate date = data.days().date(day);
        int record = (data.days().from(day) + data.days().to(day)) >>> 1;
        double latitude = Math.toRadians(sun.latitudeDeg());
        double declination = Math.toRadians(sun.declinationDeg());
        double ground = 0;
        double above = 0;
        for (int i = 0; i < STEPS_TO_NOON; i++) {
            double angleDeg = (i + 0.5) / STEPS_TO_NOON * sun.sunsetHourAngleDeg();
            double angle = Math.toRadians(angleDeg);
            double meridian = Math.cos(declination) * Math.cos(angle);
            double cosZenith =
                    Math.clamp(Math.sin(latitude) * Math.sin(declination) + Math.cos(latitude) * meridian, 0, 1);
            double zenithDeg = Math.toDegrees(Math.acos(cosZenith));
            double azimuthDeg = 180
                    + Math.toDegrees(Math.atan2(
                            Math.cos(declination) * Math.sin(angle),
                            Math.sin(latitude) * meridian - Math.cos(latitude) * Math.sin(declination)));
            ground += clearSky.ghi(
                    new SolarMoment(
                            data.site(),
                            date,
                            new Sun(zenithDeg, azimuthDeg, sun.extraterrestrial()),
                            12 + angleDeg / 15,
                            zenithDeg),
                    record);
            above += sun.extraterrestrial() * cosZenith;
        }
        return above == 0 ? 0 : ground / above;
    }
}
