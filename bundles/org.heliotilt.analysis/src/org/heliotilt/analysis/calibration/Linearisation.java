package org.heliotilt.analysis.calibration;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.PlaneView;

/** Puts a station's readings, with their derivatives by every unknown, into normal equations. For one thread. */
final class Linearisation {

    /** Of a term's spread: small enough for a derivative, and to seldom cross a step in the model. */
    private static final double NUDGE = 1e-6;

    /** A change by a term's spread cannot move a reading by so many W/m2. If it seems to, the model has a step there. */
    private static final double STEEPEST = 1e4;

    /** The WMO's threshold of sunshine, in W/m2. */
    private static final double SUNNY_DNI = 120;

    /** The beam is known better than the rest, so it takes only this share of a misfit. */
    private static final double BEAM_MISFIT = 0.3;

    /** A misfit does not average out: however many readings a sensor has, it takes about this many independent values. */
    private static final double MISFIT_SHAPES = 50;

    /** Errors grow with a reading, but a dim plane also bears this share of GHI's, and an offset in W/m2. */
    private static final double SHARE_OF_GHI = 0.1;

    private static final double OFFSET = 10;

    private final JointFit.Setup setup;
    private final int station;
    private final Layout layout;
    private final StationSample sample;
    private final int first;
    private final double[] own;
    private final DiffuseModel model;
    private final Function<Sky, SkyFamily.Effect> effects;
    private final Instruments instruments;
    private final Instruments turned;
    private final Instruments leaned;

    /** The terms that change the sky, and the station with each of them nudged. */
    private final List<Slot> skyTerms;

    private final List<Instruments> nudged;
    private final Equations sums;

    /** The variance that makes all readings of a sensor count as so few, over the square of their light. */
    private final double shared;

    /** A record's sky and the model under it. */
    private record Moment(Sky sky, Transposition dome) {}

    Linearisation(JointFit.Setup setup, int station, double[] values, IntPredicate free, Equations sums) {
        this.setup = setup;
        this.station = station;
        this.sums = sums;
        layout = setup.layouts().get(station);
        sample = layout.sample;
        first = setup.first(station);
        shared = setup.damped() ? setup.misfit() * setup.misfit() * sample.size() / MISFIT_SHAPES : 0;
        own = Arrays.copyOfRange(values, first, first + layout.size());
        double[] parameters = Arrays.copyOf(values, setup.first(0));
        model = setup.sky().model(parameters);
        effects = setup.sky().effects(parameters);
        instruments = new Instruments(layout, own);
        turned = instruments.nudged(layout.azimuths, step(TermKind.AZIMUTH));
        leaned = instruments.nudged(layout.tilts, step(TermKind.TILT));
        // Only an interval needs the derivatives by terms that are held.
        skyTerms = Stream.of(layout.dhi, layout.dni, layout.clock, layout.albedo)
                .filter(slot -> slot != layout.dni || sample.horizontals.measuresDni)
                .filter(slot -> setup.weighing() == JointFit.Weighing.FOR_TERMS
                        || slot.places().anyMatch(place -> free.test(first + place)))
                .toList();
        nudged = skyTerms.stream()
                .map(slot -> instruments.nudged(List.of(slot), step(slot.kind())))
                .toList();
    }

    private static double step(TermKind kind) {
        return NUDGE * kind.spread();
    }

    void addDay(int day) {
        sums.beginDay(station, day);
        Moment[] others = new Moment[nudged.size()];
        for (int record : sample.records[day]) {
            Moment moment = moment(instruments, day, record);
            if (!moment.sky.sun().isUp() || !(moment.sky.dhi() > 0)) {
                continue;
            }
            Arrays.setAll(others, i -> moment(nudged.get(i), day, record));
            SkyFamily.Effect effect = effects.apply(moment.sky);
            double hourAngle = setup.weighing() == JointFit.Weighing.FOR_TERMS
                    ? sample.data.sun().hourAngleDeg(record)
                    : 0;
            for (int plane = 0; plane < sample.planes(); plane++) {
                if (!Double.isNaN(sample.reading(plane, record))) {
                    addPlane(plane, day, record, moment, others, effect, hourAngle);
                }
            }
            if (sample.horizontals == Horizontals.ALL) {
                addClosure(day, moment.sky, others, hourAngle);
            }
        }
    }

    private Moment moment(Instruments with, int day, int record) {
        Sky sky = with.sky(day, record);
        return new Moment(sky, new Transposition(model, sky));
    }

    private void addPlane(
            int plane, int day, int record, Moment moment, Moment[] others, SkyFamily.Effect effect, double hourAngle) {
        PlaneView view = instruments.view(plane, record, moment.sky);
        double light = instruments.light(plane, view, model, moment.dome);
        double gain = instruments.gain(plane, day);
        sums.slope(first + layout.gains.get(plane).on(day), light);
        sums.slope(first + layout.angular.first(), -gain * instruments.grazing(plane, view));
        if (setup.freedom() != JointFit.Freedom.SKY) {
            slope(layout.azimuths.get(plane), day, gain * (light(turned, plane, record, moment) - light));
            slope(layout.tilts.get(plane), day, gain * (light(leaned, plane, record, moment) - light));
        }
        for (int i = 0; i < others.length; i++) {
            slope(skyTerms.get(i), day, gain * (light(instruments, plane, record, others[i]) - light));
        }
        if (setup.freedom() != JointFit.Freedom.STATION
                && view.read(model, moment.dome, Shading.NONE, Shade.OPEN).sky().total() > 0) {
            effect.on(view, (parameter, slope) -> sums.slope(parameter, gain * slope));
        }
        double error = gain * light - sample.reading(plane, record);
        if (setup.weighing() == JointFit.Weighing.FOR_TERMS) {
            boolean sunny = moment.sky.dni() > SUNNY_DNI;
            double diffuse = light - view.beam();
            double unsure = diffuse + BEAM_MISFIT * view.beam();
            error += misfit(layout.cell(plane, hourAngle, sunny), unsure) + misfit(layout.surroundings(plane), diffuse);
            // A beam that is the difference of two sensors brings the errors of both onto the plane.
            double ofGhi = SHARE_OF_GHI
                    + (sample.horizontals.measuresDni ? 0 : view.exposure().beamRatio85());
            sums.error(
                    error,
                    Math.hypot(light, ofGhi * moment.sky.ghi()) + OFFSET,
                    setup.noiseClass(station, plane, sunny),
                    shared * unsure * unsure);
        } else {
            sums.error(error, JointFit.TYPICAL_READING, 0, 0);
        }
    }

    private double light(Instruments with, int plane, int record, Moment moment) {
        return with.light(plane, with.view(plane, record, moment.sky), model, moment.dome);
    }

    /** With all three components measured, their sum ties the clock to the GHI sensor whatever the planes do. */
    private void addClosure(int day, Sky sky, Moment[] others, double hourAngle) {
        double sum = sky.dhi() + sky.horizontalBeam();
        for (int i = 0; i < others.length; i++) {
            slope(skyTerms.get(i), day, others[i].sky.dhi() + others[i].sky.horizontalBeam() - sum);
        }
        if (setup.weighing() == JointFit.Weighing.FOR_TERMS) {
            boolean sunny = sky.dni() > SUNNY_DNI;
            sums.error(
                    sum - sky.ghi() + misfit(layout.cell(sample.planes(), hourAngle, sunny), BEAM_MISFIT * sum),
                    sum + OFFSET,
                    setup.noiseClass(station, sample.planes(), sunny),
                    shared * Math.pow(BEAM_MISFIT * sum, 2));
        } else {
            sums.error(sum - sky.ghi(), JointFit.TYPICAL_READING, 0, 0);
        }
    }

    private void slope(Slot slot, int day, double change) {
        if (Math.abs(change) < STEEPEST * NUDGE) {
            sums.slope(first + slot.on(day), change / step(slot.kind()));
        }
    }

    private double misfit(int place, double light) {
        sums.slope(first + place, light);
        return own[place] * light;
    }
}
