package org.heliotilt.analysis.orientation;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;

/**
 * Sums a model whose parts are each a function of the tilt plus a function of the cosine of incidence c. The first, and
 * the step and the kink that the second has at c = 0, go to the arcs. What is left is smooth, and goes to {@link Harmonics}.
 */
final class Separation {
    /** The slopes at c = 0 are taken over this distance. */
    private static final double NEAR = 1e-5;

    private static final double[] AROUND_GRAZING = {-NEAR, 0, Parabolas.GRAZING, NEAR};

    /** A series stands for the light if its tail is below this share of the horizontal's. */
    private static final double SMOOTH = 3e-4;

    private static final double NEGLIGIBLE = 1e-8;

    /**
     * The model is asked about a row of planes: the middle tilt at the nodes, then around c = 0; each trial's own tilt and
     * the middle one; and every tilt facing the sun.
     */
    private static final int GRAZING = Harmonics.NODES.length;

    private static final int TRIED = GRAZING + AROUND_GRAZING.length;
    private static final int FACING = TRIED + 2 * Sweep.TRIALS;

    private final Tilt[] tilts;
    private final boolean shadesSky;
    private final Tilt[] askedTilts;
    private final double[] askedCosines;
    private final int[] trials = new int[Sweep.TRIALS];

    /** The light that needs no view factor, and the light that does. */
    private final Part fixed;

    private final Part dome;

    private final class Part {
        final Harmonics sums = new Harmonics();

        /** The model's answers. */
        final double[] light = new double[askedTilts.length];

        /** The sum of the light that depends on the tilt alone. */
        final double[] levels = new double[tilts.length];

        final SunlitLines lines = new SunlitLines();

        /** By how much a tilt's light exceeds that of the middle one. */
        double shift(int tilt) {
            return light[FACING + tilt] - light[FACING + tilts.length / 2];
        }

        double step() {
            return light[GRAZING + 2] - light[GRAZING + 1];
        }

        double kink() {
            return (light[GRAZING + 3] - light[GRAZING + 2] - (light[GRAZING + 1] - light[GRAZING])) / NEAR;
        }

        double miss(int trial) {
            return Math.abs(light[TRIED + 2 * trial + 1] + shift(trials[trial]) - light[TRIED + 2 * trial]);
        }

        /** The least light at any tilt and at any incidence down to a limit. */
        double least(double lowest) {
            double facing = light[FACING];
            for (int i = FACING + 1; i < light.length; i++) {
                facing = light[i] < facing ? light[i] : facing;
            }
            double least = light[GRAZING - 1];
            for (int i = GRAZING - 2; i >= 0 && Harmonics.NODES[i + 1] > lowest; i--) {
                least = light[i] < least ? light[i] : least;
            }
            return least + (facing - light[FACING + tilts.length / 2]);
        }

        /** The light at the nodes without its step and its kink. */
        double[] smooth(double share) {
            double step = step();
            double kink = kink();
            double[] smooth = new double[GRAZING];
            for (int i = 0; i < smooth.length; i++) {
                double c = Harmonics.NODES[i];
                smooth[i] = share * (c > 0 ? light[i] - step - kink * c : light[i]);
            }
            return smooth;
        }

        void add(PreparedRecord moment, double share, double beam) {
            for (int i = 0; i < levels.length; i++) {
                levels[i] += share * shift(i);
            }
            lines.add(moment, share * step(), share * kink() + beam);
        }

        void addTo(double[] cells, int tilt) {
            sums.addTo(cells, tilt * Grid.AZIMUTHS, tilts[tilt]);
            for (int azimuth = 0; azimuth < Grid.AZIMUTHS; azimuth++) {
                cells[tilt * Grid.AZIMUTHS + azimuth] += levels[tilt];
            }
        }
    }

    Separation(Tilt[] tilts, boolean shadesSky) {
        this.tilts = tilts;
        this.shadesSky = shadesSky;
        askedTilts = new Tilt[FACING + tilts.length];
        Arrays.setAll(askedTilts, i -> tilts[i < FACING ? tilts.length / 2 : i - FACING]);
        askedCosines = new double[askedTilts.length];
        Arrays.setAll(
                askedCosines, i -> i < GRAZING ? Harmonics.NODES[i] : i < TRIED ? AROUND_GRAZING[i - GRAZING] : 1);
        fixed = new Part();
        dome = new Part();
    }

    /**
     * Asks the model for both functions. Returns by how many W/m2 it departs from their sum on some random planes, and NaN
     * if it gave a value that is not finite.
     *
     * @param withGround whether the light is to hold what the ground gives beyond that of a plane side-on to the sun
     */
    double fill(PreparedRecord moment, boolean withGround, SplittableRandom random) {
        for (int trial = 0; trial < trials.length; trial++) {
            trials[trial] = random.nextInt(tilts.length);
            int own = TRIED + 2 * trial;
            askedTilts[own] = tilts[trials[trial]];
            askedCosines[own] = moment.anyCosine(askedTilts[own], random);
            askedCosines[own + 1] = askedCosines[own];
        }
        double miss = 0 * (ask(moment, 0, FACING) + ask(moment, FACING, askedTilts.length));
        if (!shadesSky || moment.isRadiance()) {
            for (int i = 0; i < askedTilts.length; i++) {
                fixed.light[i] += dome.light[i];
                dome.light[i] = 0;
            }
        }
        for (int i = 0; withGround && i < askedTilts.length; i++) {
            fixed.light[i] += moment.light().ground(new Exposure(moment.sky(), askedTilts[i], askedCosines[i]))
                    - moment.sideGround(askedTilts[i]);
        }
        for (int trial = 0; trial < trials.length; trial++) {
            miss += fixed.miss(trial) + dome.miss(trial);
        }
        return miss;
    }

    /** A loop this short lets the compiler take the model into it, and allocate nothing. Returns the sum of all answers. */
    private double ask(PreparedRecord moment, int from, int to) {
        Transposition model = moment.light();
        Sky sky = moment.sky();
        double[] even = dome.light;
        double[] aroundSun = fixed.light;
        double sum = 0;
        for (int i = from; i < to; i++) {
            Parts parts = model.unfloored(new Exposure(sky, askedTilts[i], askedCosines[i]));
            even[i] = parts.isotropic() + parts.horizon();
            aroundSun[i] = parts.circumsolar();
            sum += parts.total();
        }
        return sum;
    }

    /** Takes all light of the moment that was filled. False, with nothing taken, if a floor may act on it or it is not smooth. */
    boolean add(PreparedRecord moment) {
        Sky sky = moment.sky();
        double lowest = Math.cos(Math.min(Math.PI, sky.zenithRad() + tilts[tilts.length - 1].radians()));
        if ((shadesSky || !moment.light().isRemainder())
                && (fixed.least(lowest) < 0 || shadesSky && dome.least(lowest) < 0)) {
            return false;
        }
        double open = shadesSky ? moment.shade().share() : 1;
        double[] fixedLight = fixed.smooth(open);
        double horizontal = sky.dhi() + sky.horizontalBeam();
        if (!(Harmonics.tail(fixedLight) <= SMOOTH * horizontal)) {
            return false;
        }
        if (shadesSky) {
            double[] domeLight = dome.smooth(1);
            if (!(Harmonics.tail(domeLight) <= SMOOTH * horizontal)) {
                return false;
            }
            dome.sums.add(moment, domeLight, NEGLIGIBLE * horizontal);
            dome.add(moment, 1, 0);
        }
        fixed.sums.add(moment, fixedLight, NEGLIGIBLE * horizontal);
        fixed.add(moment, open, moment.shade().share() * moment.beam());
        addGround(moment);
        return true;
    }

    private void addGround(PreparedRecord moment) {
        for (int i = 0; i < tilts.length; i++) {
            fixed.levels[i] += moment.sideGround(tilts[i]);
        }
    }

    /** Adds the steps and slopes of the moments taken so far to the arcs. */
    void flush(Ring[] rings) {
        for (int i = 0; i < tilts.length; i++) {
            fixed.lines.addTo(rings[i].fixed(), tilts[i]);
            dome.lines.addTo(rings[i].dome(), tilts[i]);
        }
        fixed.lines.clear();
        dome.lines.clear();
    }

    /** Adds the light that is not in the arcs to a row of each grid. */
    void addTo(double[] fixedCells, double[] domeCells, int tilt) {
        fixed.addTo(fixedCells, tilt);
        if (shadesSky) {
            dome.addTo(domeCells, tilt);
        }
    }
}
