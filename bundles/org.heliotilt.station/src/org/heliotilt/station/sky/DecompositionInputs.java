package org.heliotilt.station.sky;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Surroundings;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.Observations;
import org.heliotilt.station.Station;
import org.heliotilt.station.StationWeather;

/** A station's records as decomposition models see them. Safe on several threads. */
public final class DecompositionInputs {
    /** The clear sky that Engerer2 was fitted with. */
    private static final String USUAL_CLEAR_SKY = "threlkeld-jordan";

    private static final long HOUR_MILLIS = 3_600_000;

    private final Station station;
    private final IntToDoubleFunction ghi;
    private final StationWeather weather;
    private final Observations observations;
    private final Map<Long, Reading> hours = new ConcurrentHashMap<>();
    private final Lazy<ReferenceSky> clearSky;
    private final Lazy<double[]> dailyClearness = new Lazy<>(this::clearnessOfDays);

    /** Takes the station's own GHI, which never comes from a model. */
    public DecompositionInputs(Station station, Study study, Catalog catalog) {
        requireShortStep(station.time());
        IntFunction<Irradiance> global = Components.global(station).at();
        this.station = station;
        this.ghi = record -> global.apply(record).ghi();
        this.weather = new StationWeather(station);
        this.observations = new Observations(station);
        this.clearSky = new Lazy<>(() -> ReferenceSky.of(station, study, catalog, USUAL_CLEAR_SKY));
    }

    /** Refuses records that are too long for the sun to have one place in them. */
    public static void requireShortStep(TimeAxis time) {
        if (time.stepMillis() > Station.LONGEST_STEP_MILLIS) {
            throw new InputException("The records are " + time.stepHours()
                    + " hours apart, and these models need a step of 3 hours or less."
                    + " For days and months there are the kinds sunshine, daily-diffuse and daily-tilt.");
        }
    }

    /** The situations of some records in time order. Their neighbours need not be among them. */
    public List<Situation> of(int[] records) {
        TimeAxis time = station.time();
        ReferenceSky clear = clearSky.get();
        double[] ofDays = dailyClearness.get();
        Map<Integer, Reading> readings = new HashMap<>();
        IntFunction<Reading> reading = record -> readings.computeIfAbsent(
                record,
                key -> reading(
                        station.sun(), record, ghi.applyAsDouble(record), clear.ghi(record), weather.at(record)));
        List<Situation> situations = new ArrayList<>(records.length);
        for (int record : records) {
            boolean before = time.followsPrevious(record) && isLit(record - 1);
            boolean after = record + 1 < time.size() && time.followsPrevious(record + 1) && isLit(record + 1);
            situations.add(new Situation(
                    reading.apply(record),
                    before ? Optional.of(reading.apply(record - 1)) : Optional.empty(),
                    after ? Optional.of(reading.apply(record + 1)) : Optional.empty(),
                    ofDays[station.days().dayOf(record)],
                    time.stepHours() * 60));
        }
        return situations;
    }

    /** The same with their surroundings, as any model of the catalogue must be given them. */
    public List<Observed> observed(int[] records) {
        List<Situation> situations = of(records);
        List<Observed> seen = new ArrayList<>(records.length);
        for (int i = 0; i < records.length; i++) {
            int record = records[i];
            Reading now = situations.get(i).now();
            seen.add(
                    new Observed(situations.get(i), Surroundings.of(observations.at(record), () -> hour(record, now))));
        }
        return seen;
    }

    /** One record with any GHI. Its clearness index is that of the whole interval, with the floor that instants have. */
    public static Reading reading(SunTrack sun, int record, double ghi, double clearSkyGhi, Weather weather) {
        SolarMoment moment = SolarMoment.of(sun, record);
        if (sun.time().isInstants()) {
            return Reading.ofInstant(moment, ghi, clearSkyGhi, weather);
        }
        double floor = sun.extraterrestrial(record) * Reading.COS_ZENITH_FLOOR * sun.sunlitFraction(record);
        return new Reading(moment, ghi, Math.max(floor, extraterrestrialGhi(sun, record)), clearSkyGhi, weather);
    }

    /** The irradiance on the horizontal above the atmosphere, in W/m2, as a mean over the step around a record's middle. */
    public static double extraterrestrialGhi(SunTrack sun, int record) {
        TimeAxis time = sun.time();
        long middle = time.middleMillis(record);
        Ephemeris ephemeris = sun.ephemeris();
        // The day's number plays no part in the integral.
        SolarDay day = new SolarDay(
                ephemeris.site().latitudeDeg(), 1, ephemeris.declinationDeg(middle), sun.extraterrestrial(record));
        double angle = ephemeris.hourAngleDeg(middle);
        double half = 7.5 * time.stepHours();
        return 1000 * day.extraterrestrialKwh(angle - half, angle + half) / time.stepHours();
    }

    /** The records at which an input that a model declares is known. */
    public IntPredicate knows(String input) {
        return switch (input) {
            case "ghi", "daily_clearness" -> record -> true;
            case "clear_sky" -> clearSky.get()::isKnown;
            case "air_temperature" -> record -> !Double.isNaN(weather.at(record).temperatureC());
            case "humidity" -> record -> !Double.isNaN(weather.at(record).humidityFraction());
            case "dew_point" -> record -> !Double.isNaN(weather.at(record).dewPointC());
            default -> observations.knows(input, record -> false);
        };
    }

    /** Which clear sky the models that need one are given. */
    public List<String> notes(List<LoadedModel<DecompositionModel>> models) {
        return clearSky.get().notes(models);
    }

    private Reading hour(int record, Reading now) {
        TimeAxis time = station.time();
        return time.stepMillis() >= HOUR_MILLIS || !isLit(record)
                ? now
                : hours.computeIfAbsent(Math.floorDiv(time.middleMillis(record), HOUR_MILLIS), this::means);
    }

    /** Of the lit records whose middles lie in an hour since the epoch. The weather is that of the middle one. */
    private Reading means(long hour) {
        TimeAxis time = station.time();
        long start = hour * HOUR_MILLIS;
        int[] lit = IntStream.range(time.firstFrom(start - time.stepMillis()), time.firstFrom(start + HOUR_MILLIS))
                .filter(record -> Math.floorDiv(time.middleMillis(record), HOUR_MILLIS) == hour && isLit(record))
                .toArray();
        List<Reading> readings = of(lit).stream().map(Situation::now).toList();
        ToDoubleFunction<ToDoubleFunction<Reading>> mean = value -> readings.stream()
                .mapToDouble(value)
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
        TimeAxis middle = TimeAxis.ofInstants(new long[] {start + HOUR_MILLIS / 2}, time.stepMillis(), time.zone());
        return new Reading(
                SolarMoment.of(new SunTrack(middle, station.sun().ephemeris()), 0),
                mean.applyAsDouble(reading -> Math.max(0, reading.ghi())),
                mean.applyAsDouble(Reading::extraterrestrialGhi),
                mean.applyAsDouble(Reading::clearSkyGhi),
                readings.get(lit.length / 2).weather());
    }

    private boolean isLit(int record) {
        return station.sun().zenithDeg(record) < 90 && !Double.isNaN(ghi.applyAsDouble(record));
    }

    /** A ratio of sums over the sunlit records that have a GHI. */
    private double[] clearnessOfDays() {
        Days days = station.days();
        return IntStream.range(0, days.count())
                .mapToDouble(day -> {
                    double ground = 0;
                    double above = 0;
                    for (int record = days.from(day); record < days.to(day); record++) {
                        if (isLit(record)) {
                            ground += Math.max(0, ghi.applyAsDouble(record));
                            above += extraterrestrialGhi(station.sun(), record);
                        }
                    }
                    return above > 0 ? Math.min(1, ground / above) : 0;
                })
                .toArray();
    }
}
