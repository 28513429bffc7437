package org.heliotilt.station.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.models.diffuse.PerezDriesse;

/** The readings of a simulated station, made in time order. */
final class Sensors {

    private static final List<Quantity> HORIZONTAL = List.of(Quantity.GHI, Quantity.DNI, Quantity.DHI);
    private static final double DRIFT_MINUTES = 180;

    private final SimulatedStation station;
    private final Ephemeris ephemeris;
    private final DiffuseModel truth;
    private final List<Surface> surfaces;
    private final SimulatedWeather weather;
    private final SplittableRandom scatter;
    private final List<Drift> drifts;
    private long nextMillis;

    Sensors(SimulatedStation station) {
        this.station = station;
        ephemeris = new Ephemeris(station.site());
        truth = station.truth().form() == PerezForm.BINS
                ? new Perez(station.truth())
                : new PerezDriesse(station.truth());
        surfaces = station.planes().stream()
                .map(plane -> new Surface(plane.plane()))
                .toList();
        SplittableRandom random = new SplittableRandom(station.seed());
        weather = new SimulatedWeather(random.split());
        scatter = random.split();
        drifts = IntStream.range(0, HORIZONTAL.size() + surfaces.size())
                .mapToObj(sensor -> new Drift(random.split(), DRIFT_MINUTES / station.stepMinutes()))
                .toList();
        nextMillis =
                station.firstDay().atStartOfDay().toInstant(station.offset()).toEpochMilli();
    }

    Measurements nextDays(int days) {
        long step = station.stepMinutes() * 60_000L;
        long first = nextMillis;
        nextMillis += days * TimeAxis.DAY_MILLIS;
        TimeAxis time = TimeAxis.ofIntervals(
                LongStream.range(0, (nextMillis - first) / step)
                        .map(i -> first + i * step)
                        .toArray(),
                step,
                station.offset());
        SunTrack track = new SunTrack(time, ephemeris);
        double[][] values = new double[drifts.size()][time.size()];
        for (int record = 0; record < time.size(); record++) {
            Sun sun = track.sun(record);
            Irradiance light = weather.next(station.stepMinutes(), sun, track.sunlitFraction(record));
            if (sun.isUp()) {
                read(sun, light, values, record);
            }
        }
        List<Column> columns = new ArrayList<>();
        HORIZONTAL.forEach(quantity -> columns.add(new Column(quantity.id(), quantity, values[columns.size()])));
        station.planes()
                .forEach(plane -> columns.add(new Column(plane.column(), Quantity.TILTED, values[columns.size()])));
        return new Measurements(time, columns);
    }

    /** The planes see the rounded components, or rounding could move a noise-free record into another bin. */
    private void read(Sun sun, Irradiance light, double[][] values, int record) {
        Sky sky = new Sky(
                sun,
                new Irradiance(rounded(light.ghi()), rounded(light.dni()), rounded(light.dhi())),
                SimulatedStation.ALBEDO);
        values[0][record] = reading(0, sky.ghi(), 0);
        values[1][record] = reading(1, sky.dni(), 0);
        values[2][record] = reading(2, sky.dhi(), 0);
        Transposition dome = new Transposition(truth, sky);
        for (int plane = 0; plane < surfaces.size(); plane++) {
            int sensor = HORIZONTAL.size() + plane;
            values[sensor][record] =
                    reading(sensor, dome.on(surfaces.get(plane).under(sky)).global(), scatter.nextGaussian());
        }
    }

    private double reading(int sensor, double actual, double draw) {
        return rounded(Math.max(
                0,
                actual
                        * (1
                                + station.noisePercent()
                                        / 100
                                        * (draw + drifts.get(sensor).next() / 2))));
    }

    private double rounded(double value) {
        return Math.rint(value * station.partsOfAWatt()) / station.partsOfAWatt();
    }
}
