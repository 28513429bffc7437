package org.heliotilt.station.screening;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.testing.TestStudies;

/** A sound, cloudless midsummer day at 30 N on the Greenwich meridian, whose values a test can change. */
final class Rig {
    private static final String SITE = "--lat 30 --lon 0 --elevation 0 --plane wall:90:90";

    private final TimeAxis time;
    private final SunTrack sun;
    private final Map<String, double[]> values = new LinkedHashMap<>();
    private Study study = TestStudies.of(List.of(), SITE);

    /** The record that is looked at: at first the one whose sun is nearest to 60 degrees from the zenith. */
    int record;

    Rig(int stepMinutes) {
        time = TestStudies.intervals("2021-06-21T00:00Z", Duration.ofMinutes(stepMinutes), 1440 / stepMinutes);
        sun = new SunTrack(time, new Ephemeris(new Site(30, 0, 0)));
        fill("dni", i -> mu(i) > 0 ? 900 * Math.exp(-0.1 / mu(i)) + 0.1 * (i % 2) : 0);
        fill("dhi", i -> 100 * Math.sqrt(mu(i)) + 0.1 * (i % 2));
        fill("ghi", i -> get("dhi", i) + get("dni", i) * mu(i));
        fill("wall", i -> get("dni", i) * Math.max(0, incidence(i)) + get("dhi", i) / 2 + get("ghi", i) / 10);
        zenith(60);
    }

    /** Looks at the morning record whose zenith angle is nearest to this. */
    Rig zenith(double degrees) {
        record = IntStream.range(0, time.size() / 2)
                .boxed()
                .min(Comparator.comparingDouble(i -> Math.abs(sun.zenithDeg(i) - degrees)))
                .orElseThrow();
        return this;
    }

    double mu(int i) {
        return Math.max(0, sun.sun(i).cosZenith());
    }

    double mu() {
        return mu(record);
    }

    double e0() {
        return sun.extraterrestrial(record);
    }

    /** The cosine of incidence on the east wall. */
    double incidence(int i) {
        return Math.sin(Math.toRadians(sun.zenithDeg(i))) * Math.sin(Math.toRadians(sun.azimuthDeg(i)));
    }

    double get(String column, int i) {
        return Objects.requireNonNull(values.get(column))[i];
    }

    Rig fill(String column, IntToDoubleFunction value) {
        values.put(column, IntStream.range(0, time.size()).mapToDouble(value).toArray());
        return this;
    }

    /** Changes so many records, from the one that is looked at. */
    Rig run(String column, int count, IntToDoubleFunction value) {
        return fill(
                column,
                i -> i >= record && i < record + count
                        ? value.applyAsDouble(i - record)
                        : values.containsKey(column) ? get(column, i) : Double.NaN);
    }

    Rig set(String column, double value) {
        return run(column, 1, i -> value);
    }

    Rig light(double ghi, double dni, double dhi) {
        return set("ghi", ghi).set("dni", dni).set("dhi", dhi);
    }

    /** A column that has one value up to the record, and another from it on. */
    Rig step(String column, double before, double after) {
        return fill(column, i -> i < record ? before : after);
    }

    Rig without(String column) {
        values.remove(column);
        return this;
    }

    Rig setting(Setting<?> name, String value) {
        study = study.withSetting(name, value);
        return this;
    }

    Dataset data() {
        List<Column> columns = new ArrayList<>();
        values.forEach((name, array) ->
                columns.add(new Column(name, Quantity.withId(name).orElse(Quantity.TILTED), array)));
        return Dataset.of(study, new StationFile(new Measurements(time, columns), List.of()), Catalog.load());
    }

    Judgement judge(String column, Flag flag) {
        return data().screening().judgement(column, flag, record);
    }

    Usage usage(String column) {
        Dataset data = data();
        return data.screening().usage(data.measurements().column(column).orElseThrow(), record);
    }
}
