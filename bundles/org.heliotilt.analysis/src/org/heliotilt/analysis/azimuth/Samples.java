package org.heliotilt.analysis.azimuth;

import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.PlaneSensor;

/**
 * The skies and readings that a plane is fitted to, in blocks of neighbouring days.
 *
 * @param days on how many days they lie
 */
record Samples(PlaneSensor sensor, List<List<Sample>> blocks, int days) {
    /** Shorter records are averaged to this. */
    private static final long INTERVAL_MILLIS = 600_000;

    /** An interval needs this share of its records. */
    private static final double LEAST_SHARE = 2.0 / 3;

    /** Neighbouring days share their haze and dirt, so a long series is resampled in so many blocks. */
    private static final int MOST_BLOCKS = 60;

    /** One record, or the mean of ten minutes. */
    record Sample(Sky sky, double reading) {}

    static Samples of(Dataset data, Selection usable, MeasuredPlane plane) {
        List<List<Sample>> days = IntStream.range(0, data.days().count())
                .mapToObj(day -> ofDay(
                        data, usable.between(data.days().from(day), data.days().to(day)), plane))
                .filter(day -> !day.isEmpty())
                .toList();
        int blocks = Math.min(MOST_BLOCKS, days.size());
        return new Samples(
                data.sensor(plane),
                IntStream.range(0, blocks)
                        .mapToObj(block ->
                                days.subList(block * days.size() / blocks, (block + 1) * days.size() / blocks).stream()
                                        .flatMap(List::stream)
                                        .toList())
                        .toList(),
                days.size());
    }

    private static List<Sample> ofDay(Dataset data, int[] records, MeasuredPlane plane) {
        Column sensor = plane.column();
        PlaneSensor mounted = data.sensor(plane);
        TimeAxis time = data.time();
        IntFunction<Sky> site = data.skies();
        IntFunction<Sky> skies =
                record -> mounted.at(record, site.apply(record)).exposure().sky();
        if (2 * time.stepMillis() > INTERVAL_MILLIS) {
            return Arrays.stream(records)
                    .mapToObj(record -> new Sample(skies.apply(record), sensor.get(record)))
                    .toList();
        }
        return Arrays.stream(records)
                .boxed()
                .collect(Collectors.groupingBy(
                        record -> Math.floorDiv(time.middleMillis(record), INTERVAL_MILLIS),
                        TreeMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .filter(interval -> interval.size() * time.stepMillis() >= LEAST_SHARE * INTERVAL_MILLIS)
                .map(interval -> {
                    List<Sky> own = interval.stream().map(skies::apply).toList();
                    Sun sun = data.sun().ephemeris().at(Math.round(mean(interval, time::middleMillis)));
                    Irradiance light = new Irradiance(mean(own, Sky::ghi), mean(own, Sky::dni), mean(own, Sky::dhi));
                    return new Sample(
                            own.get(own.size() / 2).with(sun, light, mean(own, Sky::albedo)),
                            mean(interval, sensor::get));
                })
                .toList();
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }

    Stream<Sample> all() {
        return blocks.stream().flatMap(List::stream);
    }
}
