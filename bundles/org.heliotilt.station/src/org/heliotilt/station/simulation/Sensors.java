package org.heliotilt.station.simulation;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.Observations;
import org.heliotilt.station.Station;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.station.sky.PlaneSensor;

/** The readings of a simulated station, made in time order. */
final class Sensors {
    private static final List<Quantity> HORIZONTAL = List.of(Quantity.GHI, Quantity.DNI, Quantity.DHI);
    private static final double DRIFT_MINUTES = 180;

    /** Drops on a dome throw this share of the beam onto the detector, until the sun has dried them at this elevation. */
    private static final double DEW_SCATTER = 0.2;

    private static final double DRY_ELEVATION_DEG = 25;

    private final SimulatedStation station;
    private final Faults faults;
    private final Ephemeris ephemeris;
    private final DiffuseModel truth;
    private final double albedo;
    private final List<String> names;
    private final SimulatedWeather weather;
    private final SplittableRandom scatter;
    private final SplittableRandom nights;
    private final List<Drift> drifts;
    private int daysMade;

    /** Of the day in hand. */
    private double[] gains = new double[0];

    private boolean dewy;

    Sensors(SimulatedStation station) {
        this.station = station;
        faults = new Faults(station);
        faults.check();
        ephemeris = new Ephemeris(station.site());
        truth = station.truth();
        albedo = faults.value(Fault.Kind.ALBEDO, "", SimulatedStation.ALBEDO);
        names = Stream.concat(
                        HORIZONTAL.stream().map(Quantity::id),
                        station.planes().stream().map(StudyPlane::column))
                .toList();
        SplittableRandom random = new SplittableRandom(station.seed());
        weather = new SimulatedWeather(random.split());
        scatter = random.split();
        drifts = names.stream()
                .map(sensor -> new Drift(random.split(), DRIFT_MINUTES / station.stepMinutes()))
                .toList();
        nights = random.split();
    }

    Measurements nextDays(int days) {
        long step = station.stepMinutes() * 60_000L;
        int aDay = (int) (TimeAxis.DAY_MILLIS / step);
        long first = station.firstDay()
                .plusDays(daysMade)
                .atStartOfDay()
                .toInstant(station.offset())
                .toEpochMilli();
        TimeAxis time = TimeAxis.ofIntervals(
                LongStream.range(0, (long) days * aDay)
                        .map(i -> first + i * step)
                        .toArray(),
                step,
                station.offset());
        SunTrack track =
                new SunTrack(time.shifted(Math.round(faults.value(Fault.Kind.CLOCK, "", 0) * 60_000)), ephemeris);
        Station bare = bare(track);
        List<PlaneSensor> planes = planesUnder(bare);
        Observations observations = new Observations(bare);
        double[][] values = new double[names.size()][time.size()];
        for (int record = 0; record < time.size(); record++) {
            if (record % aDay == 0) {
                beginDay(daysMade++);
            }
            Sun sun = track.sun(record);
            Irradiance light = weather.next(station.stepMinutes(), sun, track.sunlitFraction(record));
            if (sun.isUp()) {
                read(sun, light, observations.at(record), planes, values, record);
            }
        }
        return new Measurements(
                time,
                IntStream.range(0, names.size())
                        .mapToObj(i -> new Column(
                                names.get(i), i < HORIZONTAL.size() ? HORIZONTAL.get(i) : Quantity.TILTED, values[i]))
                        .toList());
    }

    private Station bare(SunTrack track) {
        return new Station(
                station.site(),
                new Measurements(track.time(), List.of()),
                track,
                new Days(track.time(), station.site()),
                List.of());
    }

    private List<PlaneSensor> planesUnder(Station bare) {
        return station.planes().stream()
                .map(plane -> new PlaneSensor(
                        faults.actual(plane),
                        bare,
                        new Albedo(record -> albedo, ""),
                        text -> Albedo.of(text, bare, "")))
                .toList();
    }

    private void beginDay(int day) {
        gains = names.stream().mapToDouble(name -> faults.gain(name, day)).toArray();
        dewy = nights.nextDouble() < faults.value(Fault.Kind.DEW, "", 0);
    }

    /** The planes see the rounded components, or rounding could move a noise-free record into another bin. */
    private void read(
            Sun sun,
            Irradiance light,
            Observation observation,
            List<PlaneSensor> planes,
            double[][] values,
            int record) {
        Sky sky = new Sky(
                sun,
                new Irradiance(rounded(light.ghi()), rounded(light.dni()), rounded(light.dhi())),
                albedo,
                GroundModel.ISOTROPIC,
                observation);
        double wet = dewy && sun.azimuthDeg() < 180
                ? Math.max(0, 1 - Math.pow(sun.elevationDeg() / DRY_ELEVATION_DEG, 4))
                : 0;
        values[0][record] = reading(0, sky.ghi() + wet * DEW_SCATTER * sky.dni(), 0);
        values[1][record] = reading(1, sky.dni(), 0);
        values[2][record] = reading(2, sky.dhi(), 0);
        Transposition dome = new Transposition(truth, sky);
        for (int plane = 0; plane < planes.size(); plane++) {
            int sensor = HORIZONTAL.size() + plane;
            values[sensor][record] = reading(
                    sensor,
                    planes.get(plane)
                            .at(record, sky)
                            .read(truth, dome, Shading.NONE, Shade.OPEN)
                            .global(),
                    scatter.nextGaussian());
        }
    }

    private double reading(int sensor, double actual, double draw) {
        return rounded(Math.max(
                0,
                gains[sensor]
                        * actual
                        * (1
                                + station.noisePercent()
                                        / 100
                                        * (draw + drifts.get(sensor).next() / 2))));
    }

    private double rounded(double value) {
        return Math.rint(value * station.partsOfAWatt()) / station.partsOfAWatt();
    }
}
