package org.heliotilt.analysis.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.Progress;

/**
 * The terms of some stations and the parameters of their common sky, by Gauss-Newton with priors. The unknowns are the
 * sky's parameters and then each station's {@link Layout}.
 *
 * <p>The gains of DHI and DNI are held at what the horizontal sensors show, wherever they show it, so that no misfit of
 * the sky can move them.
 */
final class JointFit {

    /** In W/m2: the scale of errors that all count alike. */
    static final double TYPICAL_READING = 200;

    private static final int MOST_STEPS = 30;

    /** Days are summed in this many fixed portions, so the cores do not matter. */
    private static final int PORTIONS = 4;

    /** In spreads: no term moves farther in one step, since the model is linear only nearby. */
    private static final double LONGEST_MOVE = 8;

    /** In spreads: the fit ends when no term moves more. */
    private static final double SETTLED = 0.004;

    /** In spreads: a fit whose last step was longer has found no answer. */
    private static final double ADRIFT = 0.2;

    /** The same for the sky: the mean square change of a reading, over the variance of its error. */
    private static final double SETTLED_LOSS = 1e-3;

    /** In spreads: from here on a fault is gross. */
    private static final double GROSS = 3;

    /** A fit that only scores, and starts from one much like it, may end on a step so many times as long. */
    private static final double NEAR = 25;

    /** No reading is an outlier in the first steps, or a sky far from the start would be cast out whole. */
    private static final int TRUSTING_STEPS = 3;

    private static final double FIRST_NOISE = 0.05;

    /** Keeps weights finite for noise-free data. */
    private static final double LEAST_NOISE = 5e-4;

    /** The priors of a DHI gain without overcast, of a DNI gain, and of the bias in a modelled DHI. */
    private static final double DHI_SPREAD = 0.05;

    private static final double DNI_SPREAD = 0.02;
    private static final double DECOMPOSITION_SPREAD = 0.15;

    /** How readings are weighed. */
    enum Weighing {
        /** All alike, which makes the RMSE least. */
        PLAIN,
        /** All alike but for outliers. */
        ROBUST,
        /** Each by its own error, outliers less, and with unknowns for what the model does not fit. */
        FOR_TERMS
    }

    /** What a fit may change. */
    enum Freedom {
        /** Under the published sky. */
        STATION,
        /** The sky has only a loose prior, or the station terms would make up for its pull. */
        BOTH,
        /** With the station terms of the earlier fit. */
        SKY
    }

    /**
     * What is fitted to what.
     *
     *
     * @param misfit the standard deviation of the misfit in a cell, as a share of its diffuse light; 0 for none
     * @param damped whether readings lose weight for the misfit within cells; not while the misfit is being measured
     */
    record Setup(
            List<Layout> layouts,
            SkyFamily sky,
            Freedom freedom,
            Weighing weighing,
            double misfit,
            boolean damped,
            Predicate<LocalDate> days) {

        /** The place of a station's first unknown. */
        int first(int station) {
            return sky.published().length
                    + layouts.stream().limit(station).mapToInt(Layout::size).sum();
        }

        int size() {
            return first(layouts.size());
        }

        int noiseClass(int station, int sensor, boolean sunny) {
            return 2 * (sensor * layouts.size() + station) + (sunny ? 1 : 0);
        }

        Setup with(List<Layout> others) {
            return new Setup(others, sky, freedom, weighing, misfit, damped, days);
        }

        Setup allowingFor(double measured) {
            return new Setup(layouts, sky, freedom, weighing, measured, true, days);
        }

        Setup on(Predicate<LocalDate> otherDays, Freedom other) {
            return new Setup(layouts, sky, other, weighing, misfit, damped, otherDays);
        }
    }

    final Setup setup;
    final double[] values;

    /** The standard deviation of each station unknown's prior, or of the evidence that holds it. */
    final double[] spreads;

    /** The unknowns that are fitted. */
    final int[] free;

    /** Those of the last step. */
    Equations sums;

    private final double[] deviations;
    private final double[] lowest;
    private final double[] highest;
    private final BitSet terms = new BitSet();
    private double lastMove;

    /** Fits at once, from the values of an earlier fit if there is one. */
    JointFit(Setup setup, @Nullable JointFit earlier, Progress progress) {
        this.setup = setup;
        values = Arrays.copyOf(
                setup.freedom == Freedom.STATION ? setup.sky.published() : setup.sky.initial(), setup.size());
        spreads = new double[values.length];
        lowest = new double[values.length];
        highest = new double[values.length];
        Arrays.fill(lowest, Double.NEGATIVE_INFINITY);
        Arrays.fill(highest, Double.POSITIVE_INFINITY);
        int sensors = setup.layouts.stream()
                        .mapToInt(layout -> layout.sample.planes())
                        .max()
                        .orElse(0)
                + 1;
        deviations = new double[setup.noiseClass(0, sensors, false)];
        Arrays.setAll(deviations, i -> earlier == null ? FIRST_NOISE : earlier.deviations[i]);
        BitSet fitted = new BitSet();
        IntStream.range(0, setup.first(0))
                .filter(i -> setup.freedom != Freedom.STATION && setup.sky.isFree(i))
                .forEach(fitted::set);
        IntStream.range(0, setup.layouts.size()).forEach(station -> prepare(station, fitted));
        if (earlier != null) {
            startFrom(earlier, fitted);
        }
        fitted.clear(setup.freedom == Freedom.SKY ? setup.first(0) : values.length, values.length);
        free = fitted.stream().toArray();
        boolean near =
                earlier != null && setup.weighing != Weighing.FOR_TERMS && earlier.setup.layouts.equals(setup.layouts);
        sums = descend(near ? NEAR : 1, earlier == null ? TRUSTING_STEPS : 0, progress);
    }

    private void prepare(int station, BitSet fitted) {
        Layout layout = setup.layouts.get(station);
        int first = setup.first(station);
        for (Slot slot : layout.slots) {
            slot.places().forEach(place -> {
                Optional<DaySeries.Level> level =
                        layout.evidence(slot, place, day -> setup.days.test(layout.sample.date(day)));
                int at = first + place;
                values[at] = level.map(found -> found.value() - 1).orElse(0.0);
                spreads[at] =
                        level.map(found -> found.halfWidth() / Uncertainty.Z).orElse(priorOf(layout, slot));
                fitted.set(at, level.isEmpty());
                terms.set(at);
                bound(at, slot.kind(), layout.meanAlbedo);
            });
        }
        Arrays.fill(spreads, first + layout.terms, first + layout.size(), setup.misfit);
        fitted.set(first + layout.terms, first + layout.size(), setup.misfit > 0);
    }

    private void bound(int at, TermKind kind, double albedo) {
        if (kind == TermKind.GAIN) {
            lowest[at] = -0.9;
        } else if (kind == TermKind.ALBEDO) {
            lowest[at] = 1e-3 - albedo;
            highest[at] = 0.999 - albedo;
        }
    }

    private static double priorOf(Layout layout, Slot slot) {
        if (slot == layout.dhi) {
            return layout.sample.horizontals == Horizontals.GHI_ALONE ? DECOMPOSITION_SPREAD : DHI_SPREAD;
        }
        return slot == layout.dni ? DNI_SPREAD : slot.kind().spread();
    }

    private void startFrom(JointFit earlier, BitSet fitted) {
        double[] taken = Arrays.copyOf(earlier.values, values.length);
        for (int station = 0; station < setup.layouts.size(); station++) {
            Layout now = setup.layouts.get(station);
            Layout then = earlier.setup.layouts.get(station);
            int to = setup.first(station);
            int from = earlier.setup.first(station);
            for (int i = 0; i < now.slots.size(); i++) {
                Slot slot = now.slots.get(i);
                for (int period = 0; period < slot.periods(); period++) {
                    int day = period == 0 ? 0 : slot.breaks()[period - 1];
                    taken[to + slot.first() + period] =
                            earlier.values[from + then.slots.get(i).on(day)];
                }
            }
            System.arraycopy(earlier.values, from + then.terms, taken, to + now.terms, now.size() - now.terms);
        }
        fitted.stream().forEach(at -> values[at] = taken[at]);
    }

    private Equations descend(double slack, int trusting, Progress progress) {
        double share = 1;
        double lastGain = Double.POSITIVE_INFINITY;
        for (int step = 1; ; step++) {
            progress.checkCancelled();
            Equations here = sum(setup.weighing != Weighing.PLAIN && step > trusting);
            if (free.length == 0) {
                return here;
            }
            RealVector slope = slope(here);
            RealVector move = solver(here).solve(slope).mapMultiply(-1);
            double gain = -move.dotProduct(slope);
            // Limits and bins in the model can make whole steps go round in a circle.
            share *= step > 3 && gain > 0.9 * lastGain && lastMove < 1 ? 0.5 : 1;
            lastGain = gain;
            lastMove = take(move.mapMultiply(share));

            boolean noiseSettled = rescale(here);
            if (step == MOST_STEPS
                    || noiseSettled
                            && lastMove < slack * SETTLED
                            && step > trusting
                            && share * gain <= slack * SETTLED_LOSS * here.readings()) {
                return here;
            }
        }
    }

    /** Returns the longest move of a term, in its spreads. */
    private double take(RealVector move) {
        double wanted = IntStream.range(0, free.length)
                .filter(i -> terms.get(free[i]))
                .mapToDouble(i -> Math.abs(move.getEntry(i)) / spreads[free[i]])
                .max()
                .orElse(0);
        double longest = 0;
        for (int i = 0; i < free.length; i++) {
            int at = free[i];
            double before = values[at];
            values[at] =
                    Math.clamp(before + move.getEntry(i) * Math.min(1, LONGEST_MOVE / wanted), lowest[at], highest[at]);
            values[at] = at < setup.first(0) ? setup.sky.allowed(at, values[at]) : values[at];
            longest = terms.get(at) ? Math.max(longest, Math.abs(values[at] - before) / spreads[at]) : longest;
        }
        return longest;
    }

    private boolean rescale(Equations here) {
        boolean settled = true;
        for (int i = 0; i < deviations.length; i++) {
            double found = Math.max(LEAST_NOISE, deviations[i] * here.excess(i));
            settled &= Math.abs(found / deviations[i] - 1) < 0.1;
            deviations[i] = found;
        }
        return settled;
    }

    private Equations sum(boolean robust) {
        Equations.Noise noise = new Equations.Noise(deviations.clone(), robust);
        List<Equations> portions = IntStream.range(0, PORTIONS)
                .parallel()
                .mapToObj(portion -> {
                    Equations part = new Equations(values.length, noise);
                    for (int station = 0; station < setup.layouts.size(); station++) {
                        StationSample sample = setup.layouts.get(station).sample;
                        Linearisation readings = new Linearisation(setup, station, values, this::isFree, part);
                        IntStream.range(portion * sample.days() / PORTIONS, (portion + 1) * sample.days() / PORTIONS)
                                .filter(day -> sample.records[day].length > 0 && setup.days.test(sample.date(day)))
                                .forEach(readings::addDay);
                    }
                    return part;
                })
                .toList();
        portions.stream().skip(1).forEach(portions.getFirst()::add);
        return portions.getFirst();
    }

    /** The inverse covariance of the prior. That of a term gives way to a gross fault, which is rare but no rarer for its size. */
    private double[][] precision(Equations here) {
        double[][] precision = new double[values.length][values.length];
        int parameters = setup.first(0);
        double[][] pull = setup.freedom == Freedom.SKY ? setup.sky.precision(here.weight) : new double[0][];
        for (int i = 0; i < values.length; i++) {
            if (i < pull.length) {
                System.arraycopy(pull[i], 0, precision[i], 0, parameters);
            }
            if (i < parameters) {
                precision[i][i] += Math.pow(setup.sky.spread(i), -2);
            } else if (spreads[i] > 0) {
                precision[i][i] =
                        Math.pow(terms.get(i) ? Math.max(spreads[i], Math.abs(values[i]) / GROSS) : spreads[i], -2);
            }
        }
        return precision;
    }

    /** The prior's inverse covariance among the free unknowns. */
    RealMatrix freePrecision() {
        return new Array2DRowRealMatrix(precision(sums), false).getSubMatrix(free, free);
    }

    private RealVector slope(Equations here) {
        double[] change = values.clone();
        double[] published = setup.sky.published();
        IntStream.range(0, published.length).forEach(i -> change[i] -= published[i]);
        double[] slope = new Array2DRowRealMatrix(precision(here), false).operate(change);
        Equations.addTo(slope, here.gradient());
        return new ArrayRealVector(ofFree(slope), false);
    }

    double[] ofFree(double[] all) {
        return Arrays.stream(free).mapToDouble(at -> all[at]).toArray();
    }

    DecompositionSolver solver(Equations here) {
        double[][] precision = precision(here);
        double[] gradient = here.gradient();
        double[][] curvature = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            for (int j = 0; j <= i; j++) {
                curvature[i][j] = here.matrix(free[i], free[j]) + precision[free[i]][free[j]];
                curvature[j][i] = curvature[i][j];
            }
            // Keeps the matrix definite where neither the data nor a prior say anything.
            curvature[i][i] = curvature[i][i] * (1 + 1e-11) + 1e-9;
            // A parameter of the sky that presses against its limit is held there, so that the others can settle.
            if (free[i] < setup.first(0)) {
                double downhill = gradient[free[i]] > 0 ? Math.nextDown(values[free[i]]) : Math.nextUp(values[free[i]]);
                curvature[i][i] *= setup.sky.allowed(free[i], downhill) == downhill ? 1 : 1e9;
            }
        }
        return new CholeskyDecomposition(new Array2DRowRealMatrix(curvature, false), 1, 0).getSolver();
    }

    boolean isFree(int place) {
        return Arrays.binarySearch(free, place) >= 0;
    }

    /** Whether an unknown is a station's term, and neither a misfit nor a parameter of the sky. */
    boolean isTerm(int place) {
        return terms.get(place);
    }

    /** False if the fit was still on the move when it was stopped. */
    boolean isSettled() {
        return lastMove < ADRIFT;
    }

    double[] skyParameters() {
        return Arrays.copyOf(values, setup.first(0));
    }

    /** A station's unknowns in the order of its layout. */
    double[] ofStation(int station) {
        return Arrays.copyOfRange(values, setup.first(station), setup.first(station + 1));
    }
}
