package org.heliotilt.analysis.orientation;

import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Tilt;

/**
 * Sums a model whose parts are each a function of the tilt plus a function of the cosine of incidence c. The first, and
 * the step and the kink that the second has at c = 0, go to the arcs. What is left is smooth, and goes to {@link Harmonics}.
 */
final class Separation {
    /** The slopes at c = 0 are taken over this distance. */
    private static final double NEAR = 1e-5;

    /** A series stands for the light if its tail is below this share of the horizontal's. */
    private static final double SMOOTH = 3e-4;

    private static final double NEGLIGIBLE = 1e-8;

    /** A model's sky light at one moment, before any floor. */
    interface Light {
        Parts on(Tilt tilt, double cosIncidence);
    }

    private final Tilt[] tilts;
    private final Tilt middle;
    private final boolean shadesSky;

    /** The light that needs no view factor, and the light that does. */
    private final Part fixed;

    private final Part dome;

    private static final class Part {
        final Harmonics sums = new Harmonics();

        /** By how much each tilt's light exceeds that of the middle one. */
        final double[] shifts;

        /** The light of the middle tilt at the nodes. */
        final double[] curve = new double[Harmonics.NODES.length];

        double step;
        double kink;

        Part(int tilts) {
            shifts = new double[tilts];
        }

        void bend(double before, double behind, double grazing, double after) {
            step = grazing - behind;
            kink = (after - grazing - (behind - before)) / NEAR;
        }

        /** The least light at any tilt and at any incidence down to a limit. */
        double least(double lowest) {
            double shift = 0;
            for (double each : shifts) {
                shift = each < shift ? each : shift;
            }
            double least = curve[curve.length - 1];
            for (int i = curve.length - 2; i >= 0 && Harmonics.NODES[i + 1] > lowest; i--) {
                least = curve[i] < least ? curve[i] : least;
            }
            return least + shift;
        }

        double[] series(double share) {
            double[] smooth = new double[curve.length];
            for (int i = 0; i < curve.length; i++) {
                double c = Harmonics.NODES[i];
                smooth[i] = share * (c > 0 ? curve[i] - step - kink * c : curve[i]);
            }
            return Harmonics.series(smooth);
        }
    }

    Separation(Tilt[] tilts, boolean shadesSky) {
        this.tilts = tilts;
        this.middle = tilts[tilts.length / 2];
        this.shadesSky = shadesSky;
        fixed = new Part(tilts.length);
        dome = new Part(tilts.length);
    }

    /** Asks the model for both functions. */
    void fill(Light light) {
        Parts facing = light.on(middle, 1);
        for (int i = 0; i < tilts.length; i++) {
            Parts own = light.on(tilts[i], 1);
            fixed.shifts[i] = fixed(own) - fixed(facing);
            dome.shifts[i] = dome(own) - dome(facing);
        }
        for (int i = 0; i < Harmonics.NODES.length; i++) {
            Parts parts = light.on(middle, Harmonics.NODES[i]);
            fixed.curve[i] = fixed(parts);
            dome.curve[i] = dome(parts);
        }
        Parts before = light.on(middle, -NEAR);
        Parts behind = light.on(middle, 0);
        Parts grazing = light.on(middle, Parabolas.GRAZING);
        Parts after = light.on(middle, NEAR);
        fixed.bend(fixed(before), fixed(behind), fixed(grazing), fixed(after));
        dome.bend(dome(before), dome(behind), dome(grazing), dome(after));
    }

    private double fixed(Parts parts) {
        return shadesSky ? parts.circumsolar() : parts.total();
    }

    private double dome(Parts parts) {
        return shadesSky ? Parabolas.even(parts) : 0;
    }

    /** By how many W/m2 the model departs from the sum of two functions on a plane. */
    double miss(Light light, int tilt, double c) {
        Parts own = light.on(tilts[tilt], c);
        Parts shared = light.on(middle, c);
        return Math.abs(fixed(shared) + fixed.shifts[tilt] - fixed(own))
                + Math.abs(dome(shared) + dome.shifts[tilt] - dome(own));
    }

    /** Adds all light of the moment. False, with nothing added, if a floor may act on it or it is not smooth. */
    boolean addTo(Ring[] rings, PreparedRecord moment) {
        Sky sky = moment.sky();
        double lowest = Math.cos(Math.min(Math.PI, sky.zenithRad() + tilts[tilts.length - 1].radians()));
        if ((shadesSky || !moment.light().isRemainder()) && (fixed.least(lowest) < 0 || dome.least(lowest) < 0)) {
            return false;
        }
        double open = shadesSky ? moment.shade().share() : 1;
        double[] fixedSeries = fixed.series(open);
        double[] domeSeries = shadesSky ? dome.series(1) : fixedSeries;
        double horizontal = sky.dhi() + sky.horizontalBeam();
        if (!(Math.max(Harmonics.tail(fixedSeries), Harmonics.tail(domeSeries)) <= SMOOTH * horizontal)) {
            return false;
        }
        fixed.sums.add(moment, fixedSeries, NEGLIGIBLE * horizontal);
        if (shadesSky) {
            dome.sums.add(moment, domeSeries, NEGLIGIBLE * horizontal);
        }
        double slope = open * fixed.kink + moment.shade().share() * moment.beam();
        for (int i = 0; i < tilts.length; i++) {
            double p = sky.cosZenith() * tilts[i].cos();
            double q = sky.sinZenith() * tilts[i].sin();
            rings[i].fixed()
                    .addSides(
                            moment,
                            p,
                            q,
                            open * fixed.shifts[i] + moment.sideGround(tilts[i]),
                            open * fixed.step,
                            slope,
                            0);
            if (shadesSky) {
                rings[i].dome().addSides(moment, p, q, dome.shifts[i], dome.step, dome.kink, 0);
            }
        }
        return true;
    }

    /** Adds the smooth light to a row of each grid. */
    void addTo(double[] fixedCells, double[] domeCells, int tilt) {
        fixed.sums.addTo(fixedCells, tilt * Grid.AZIMUTHS, tilts[tilt]);
        if (shadesSky) {
            dome.sums.addTo(domeCells, tilt * Grid.AZIMUTHS, tilts[tilt]);
        }
    }
}
