package org.heliotilt.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.Sky;

/** Gives the gain of a plane, or the albedo, periods of its own where the residuals of whole days step or drift. */
final class Periods {

    /** The smallest change in a plane's gain that makes a new period, before the model's misfit is added. */
    private static final double LEAST_GAIN_STEP = 0.02;

    /** The share of the misfit that is added, since it changes with the seasons. */
    private static final double SEASONAL_MISFIT = 0.25;

    /** A plane without beam is all model, and a north wall meets the sun only in summer. Radiance skies show this much. */
    private static final double SEASONAL_MISFIT_IN_SHADE = 2;

    /** As when snow falls or melts. */
    private static final double LEAST_ALBEDO_STEP = 0.15;

    /** It takes two planes so steep to tell a change of the ground from one of a sensor. */
    private static final double STEEP_DEG = 45;

    private static final int SHORTEST_DAYS = 7;
    private static final int MOST_ROUNDS = 10;

    /** Other periods for one term, and how much of the residuals they would explain. */
    private record Proposal(int station, Slot slot, int[] breaks, double merit) {}

    private Periods() {}

    /** One term changes at a time, the most promising first, since snow would otherwise pass for every wall's gain. */
    static JointFit refine(JointFit start, double misfit, Progress progress) {
        JointFit fit = start;
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Optional<Proposal> best = best(fit, misfit);
            if (best.isEmpty()) {
                break;
            }
            Proposal chosen = best.get();
            List<Layout> layouts = new ArrayList<>(fit.setup.layouts());
            layouts.set(chosen.station, layouts.get(chosen.station).with(chosen.slot, chosen.breaks));
            fit = new JointFit(fit.setup.with(layouts), fit, progress);
        }
        return fit;
    }

    private static Optional<Proposal> best(JointFit fit, double misfit) {
        List<Proposal> proposals = new ArrayList<>();
        for (int station = 0; station < fit.setup.layouts().size(); station++) {
            Layout layout = fit.setup.layouts().get(station);
            if (layout.sample.horizontals != Horizontals.GHI_ALONE) {
                for (Slot gain : layout.gains) {
                    double seasonal = SEASONAL_MISFIT
                            + SEASONAL_MISFIT_IN_SHADE * Math.pow(diffuseShare(layout.sample, gain.plane()), 2);
                    proposals.add(propose(fit, station, gain, LEAST_GAIN_STEP + seasonal * misfit));
                }
                if (layout.sample.sensors.stream()
                                .filter(sensor -> sensor.orientation().steepestDeg() >= STEEP_DEG)
                                .count()
                        > 1) {
                    proposals.add(propose(fit, station, layout.albedo, LEAST_ALBEDO_STEP));
                }
            }
        }
        return proposals.stream()
                .filter(proposal -> !Arrays.equals(proposal.breaks, proposal.slot.breaks()))
                .max(Comparator.comparingDouble(Proposal::merit));
    }

    /** Of all that a plane has read. */
    private static double diffuseShare(StationSample sample, int plane) {
        IntFunction<Sky> skies = sample.data.skies();
        double beam = 0;
        double light = 0;
        for (int[] day : sample.records) {
            for (int record : day) {
                if (!Double.isNaN(sample.reading(plane, record))) {
                    beam += sample.sensors
                            .get(plane)
                            .at(record, skies.apply(record))
                            .beam();
                    light += sample.reading(plane, record);
                }
            }
        }
        return light > 0 ? Math.max(0, 1 - beam / light) : 0;
    }

    private static Proposal propose(JointFit fit, int station, Slot slot, double least) {
        int first = fit.setup.first(station);
        double[] values = new double[fit.setup.layouts().get(station).sample.days()];
        double[] weights = new double[values.length];
        for (Equations.OfDay day : fit.sums.days) {
            if (day.station() == station) {
                int place = first + slot.on(day.day());
                weights[day.day()] = day.curvature()[place];
                values[day.day()] = fit.values[place] - day.gradient()[place] / day.curvature()[place];
            }
        }
        DaySeries series = DaySeries.of(values, weights);
        int[] breaks = LevelSteps.find(series, least, SHORTEST_DAYS);
        return new Proposal(station, slot, breaks, explained(series, breaks) - explained(series, slot.breaks()));
    }

    /** The weighted sum of squares that a mean for each period accounts for. */
    private static double explained(DaySeries series, int[] breaks) {
        double[] sums = new double[breaks.length + 1];
        double[] weights = new double[sums.length];
        for (int i = 0, period = 0; i < series.size(); i++) {
            while (period < breaks.length && series.days()[i] >= breaks[period]) {
                period++;
            }
            sums[period] += series.weights()[i] * series.values()[i];
            weights[period] += series.weights()[i];
        }
        return IntStream.range(0, sums.length)
                .filter(i -> weights[i] > 0)
                .mapToDouble(i -> sums[i] * sums[i] / weights[i])
                .sum();
    }
}
