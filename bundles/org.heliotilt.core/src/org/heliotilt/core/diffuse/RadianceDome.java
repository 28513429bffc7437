package org.heliotilt.core.diffuse;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.model.Angles;

/**
 * A radiance, scaled so that a level plane gets the DHI, and summed over any plane.
 *
 * <p>The grid follows the sun, where the radiance has its cusp: Gauss-Legendre rings above and below it, cut into sectors
 * that widen away from it. Both sides of the sun are alike, so one is enough. A plane sees one arc of each ring, which
 * is read from running sums.
 *
 * <p>All light is booked as isotropic. If the radiance adds up to 0 or to no number, the sky is even.
 */
public final class RadianceDome implements SkyDome {
    private static final double[][] ABOVE = gauss(8);
    private static final double[][] BELOW = gauss(10);
    private static final int RINGS = ABOVE.length + BELOW.length;
    private static final int SECTORS = 24;

    /** The sector edge u of 0 to 1 lies at pi (EVEN u + (1 - EVEN) u^2) from the sun's azimuth. */
    private static final double EVEN = 0.5;

    private static final double[] EDGE = table(SECTORS + 1, j -> azimuth((double) j / SECTORS));
    private static final double[] EDGE_COS = table(SECTORS + 1, j -> Math.cos(EDGE[j]));
    private static final double[] EDGE_SIN = table(SECTORS + 1, j -> Math.sin(EDGE[j]));
    private static final double[] MIDDLE_COS = table(SECTORS, j -> Math.cos(azimuth((j + 0.5) / SECTORS)));
    private static final double[] MIDDLE_SIN = table(SECTORS, j -> Math.sin(azimuth((j + 0.5) / SECTORS)));
    private static final int ROW = 3 * (SECTORS + 1);

    private final Sky sky;
    private final SkyRadiance given;
    private final SkyRadiance radiance;
    private final double[] cos = new double[RINGS];
    private final double[] sin = new double[RINGS];

    /** By ring and sector edge, the integrals up to it of the radiance times 1, the cosine and the sine of the azimuth. */
    private final double[] sums = new double[RINGS * ROW];

    /** From the model's radiance to W/m2/sr. */
    private final double scale;

    private volatile Sample sampled = new Sample(new double[0][], new double[0]);

    private record Sample(double[][] directions, double[] values) {}

    /** Takes a sky with the sun up. */
    public RadianceDome(Sky sky, SkyRadiance given) {
        this.sky = sky;
        this.given = given;
        double level = fill(given);
        boolean sound = level > 0 && Double.isFinite(level);
        radiance = sound ? given : patch -> 1;
        scale = sky.dhi() / (sound ? level : fill(radiance));
    }

    /** Returns the light on a level plane. */
    private double fill(SkyRadiance all) {
        double z = sky.zenithRad();
        double[] weights = new double[RINGS];
        double[] fromSun = new double[RINGS * SECTORS];
        for (int ring = 0; ring < RINGS; ring++) {
            boolean above = ring < ABOVE.length;
            double[] node = above ? ABOVE[ring] : BELOW[ring - ABOVE.length];
            double span = above ? z : Math.PI / 2 - z;
            cos[ring] = Math.cos((above ? 0 : z) + span * node[0]);
            sin[ring] = Math.sqrt(1 - cos[ring] * cos[ring]);
            weights[ring] = span * node[1] * sin[ring];
            double p = cos[ring] * sky.cosZenith();
            double q = sin[ring] * sky.sinZenith();
            for (int j = 0; j < SECTORS; j++) {
                fromSun[ring * SECTORS + j] = p + q * MIDDLE_COS[j];
            }
        }
        double[] values = all.ofRings(cos.clone(), fromSun);
        double level = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            level += 2 * cos[ring] * fillRing(values, ring, weights[ring]);
        }
        return level;
    }

    private double fillRing(double[] values, int ring, double weight) {
        double plain = 0;
        double cosines = 0;
        double sines = 0;
        for (int j = 0, at = ring * ROW + 3; j < SECTORS; j++, at += 3) {
            double value = values[ring * SECTORS + j];
            double light = value < 0 ? 0 : weight * value;
            plain += light * (EDGE[j + 1] - EDGE[j]);
            cosines += light * (EDGE_SIN[j + 1] - EDGE_SIN[j]);
            sines += light * (EDGE_COS[j] - EDGE_COS[j + 1]);
            sums[at] = plain;
            sums[at + 1] = cosines;
            sums[at + 2] = sines;
        }
        return plain;
    }

    /** The model's radiance as it gave it. */
    public SkyRadiance given() {
        return given;
    }

    @Override
    public Parts on(Exposure plane) {
        double x = plane.cosAzimuthFromSun();
        double y = Math.sqrt(1 - x * x);
        double turn = Angles.acos(x);
        double light = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            double up = cos[ring] * plane.tilt().cos();
            double out = sin[ring] * plane.tilt().sin();
            int end = (ring + 1) * ROW - 3;
            double whole = 2 * (up * sums[end] + out * x * sums[end + 1]);
            if (up >= out) {
                light += whole;
            } else if (up > -out) {
                double c = -up / out;
                double s = Math.sqrt(1 - c * c);
                double half = Angles.acos(c);
                // The arc runs from turn - half to turn + half; what lies beyond 0 or pi is mirrored.
                double last = turn + half;
                double first = turn - half;
                light += last > Math.PI
                        ? whole - upTo(ring, 2 * Math.PI - last, x * c - y * s, -y * c - x * s, up, out * x, -out * y)
                        : upTo(ring, last, x * c - y * s, y * c + x * s, up, out * x, out * y);
                light += first < 0
                        ? upTo(ring, -first, x * c + y * s, x * s - y * c, up, out * x, -out * y)
                        : -upTo(ring, first, x * c + y * s, y * c - x * s, up, out * x, out * y);
            }
        }
        return new Parts(scale * Math.max(0, light), 0, 0);
    }

    /** The integral of the radiance times k0 + k1 cos + k2 sin along a ring, from the sun's azimuth to an angle of at most pi. */
    private double upTo(int ring, double angle, double cosine, double sine, double k0, double k1, double k2) {
        double u = (Math.sqrt(EVEN * EVEN + 4 * (1 - EVEN) / Math.PI * angle) - EVEN) / (2 * (1 - EVEN));
        int j = Math.min(SECTORS - 1, (int) (u * SECTORS));
        int at = ring * ROW + 3 * j;
        return k0 * sums[at]
                + k1 * sums[at + 1]
                + k2 * sums[at + 2]
                + light(ring, j) * (k0 * (angle - EDGE[j]) + k1 * (sine - EDGE_SIN[j]) + k2 * (EDGE_COS[j] - cosine));
    }

    /** For each radian of a sector. */
    private double light(int ring, int sector) {
        int at = ring * ROW + 3 * sector;
        return (sums[at + 3] - sums[at]) / (EDGE[sector + 1] - EDGE[sector]);
    }

    /** The mean of a function of the cosine of incidence over the light on a plane; 0 if there is none. */
    public double mean(Exposure plane, DoubleUnaryOperator function) {
        double x = plane.cosAzimuthFromSun();
        double y = Math.sqrt(1 - x * x);
        double all = 0;
        double weighted = 0;
        for (int ring = 0; ring < RINGS; ring++) {
            for (int j = 0; j < SECTORS; j++) {
                double light = light(ring, j) * (EDGE[j + 1] - EDGE[j]);
                for (int side = -1; side <= 1; side += 2) {
                    double c = cos[ring] * plane.tilt().cos()
                            + sin[ring] * plane.tilt().sin() * (x * MIDDLE_COS[j] + side * y * MIDDLE_SIN[j]);
                    if (c > 0) {
                        all += light * c;
                        weighted += light * c * function.applyAsDouble(c);
                    }
                }
            }
        }
        return all > 0 ? weighted / all : 0;
    }

    /** The radiance in W/m2/sr along a unit vector that points above the horizontal. */
    public double along(double east, double north, double up) {
        return scale * Math.max(0, radiance.of(new SkyPatch(up, sky.cosineTo(east, north, up))));
    }

    /** The same along many, each as east, north and up. The last answer is kept, so change neither array. */
    public double[] along(double[][] directions) {
        Sample known = sampled;
        if (known.directions != directions) {
            known = new Sample(
                    directions,
                    table(directions.length, i -> along(directions[i][0], directions[i][1], directions[i][2])));
            sampled = known;
        }
        return known.values;
    }

    private static double azimuth(double u) {
        return Math.PI * u * (EVEN + (1 - EVEN) * u);
    }

    private static double[] table(int size, IntToDoubleFunction value) {
        double[] table = new double[size];
        Arrays.setAll(table, value);
        return table;
    }

    /** The nodes and weights of Gauss and Legendre from 0 to 1, by Newton's method. The API bundle needs no library. */
    private static double[][] gauss(int count) {
        double[][] nodes = new double[count][];
        for (int i = 0; i < count; i++) {
            double x = Math.cos(Math.PI * (i + 0.75) / (count + 0.5));
            double slope = 0;
            for (int step = 0; step < 8; step++) {
                double value = 1;
                double before = 0;
                for (int n = 1; n <= count; n++) {
                    double next = ((2 * n - 1) * x * value - (n - 1) * before) / n;
                    before = value;
                    value = next;
                }
                slope = count * (x * value - before) / (x * x - 1);
                x -= value / slope;
            }
            nodes[i] = new double[] {(1 - x) / 2, 1 / ((1 - x * x) * slope * slope)};
        }
        return nodes;
    }
}
