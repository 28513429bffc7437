package org.heliotilt.analysis.orientation;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.heliotilt.core.diffuse.Tilt;

/**
 * A sum on all planes of light that depends smoothly on the cosine of incidence c, and on nothing else of the plane.
 *
 * <p>One moment's light is a series of Legendre polynomials in c. By their addition theorem, P(l, c) is the sum over m of
 * P(l, m, cos z) P(l, m, cos tilt) cos m(gs - g), with Schmidt's normalisation. The sun's factors are added up moment by
 * moment, and the planes' factors are applied once, at the end.
 */
final class Harmonics {
    private static final int TERMS = 48;
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(TERMS);

    /** The cosines at which the light is to be given. */
    static final double[] NODES =
            IntStream.range(0, TERMS).mapToDouble(GAUSS::getPoint).toArray();

    /** The two factors of the recurrence in l, by l and m. */
    private static final double[][] LAST = table((l, m) -> (2 * l - 1) / Math.sqrt(l * l - m * m));

    private static final double[][] BEFORE_LAST =
            table((l, m) -> Math.sqrt(((l - 1.0) * (l - 1) - m * m) / (l * l - m * m)));

    /** cos m g and sin m g, by m and by the azimuth g in degrees. */
    private static final double[][] WAVE_COS = waves(Arcs.COS);

    private static final double[][] WAVE_SIN = waves(Arcs.SIN);

    /** What the light at a node adds to each term of the series, by node and term. */
    private static final double[][] WEIGHTS =
            IntStream.range(0, TERMS).mapToObj(Harmonics::weights).toArray(double[][]::new);

    /** So many moments wait to be added together, in loops long enough for the processor to take several at once. */
    private static final int BATCH = 256;

    private final double[][] cosines = new double[TERMS][TERMS];
    private final double[][] sines = new double[TERMS][TERMS];
    private final double[][] legendre = new double[TERMS][TERMS];

    /** By node and waiting moment. */
    private final double[][] waitingLight = new double[TERMS][BATCH];

    private final PreparedRecord[] waiting = new PreparedRecord[BATCH];
    private final double[] negligible = new double[BATCH];
    private int count;

    private static double[][] table(DoubleBinaryOperator entry) {
        return IntStream.range(0, TERMS)
                .mapToObj(l -> IntStream.range(0, l)
                        .mapToDouble(m -> entry.applyAsDouble(l, m))
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[][] waves(double[] first) {
        return IntStream.range(0, TERMS)
                .mapToObj(m -> IntStream.range(0, first.length)
                        .mapToDouble(a -> first[m * a % first.length])
                        .toArray())
                .toArray(double[][]::new);
    }

    private static double[] weights(int node) {
        double[][] p = new double[TERMS][TERMS];
        fill(p, NODES[node], 0);
        return IntStream.range(0, TERMS)
                .mapToDouble(l -> (l + 0.5) * GAUSS.getWeight(node) * p[l][0])
                .toArray();
    }

    /** Writes P(l, m) of an angle. */
    private static void fill(double[][] p, double cos, double sin) {
        p[0][0] = 1;
        p[1][0] = cos;
        p[1][1] = sin;
        for (int l = 2; l < TERMS; l++) {
            double[] row = p[l];
            double[] last = p[l - 1];
            double[] beforeLast = p[l - 2];
            double[] a = LAST[l];
            double[] b = BEFORE_LAST[l];
            for (int m = 0; m < l; m++) {
                row[m] = a[m] * cos * last[m] - b[m] * beforeLast[m];
            }
            row[l] = sin * Math.sqrt(1 - 0.5 / l) * last[l - 1];
        }
    }

    /** The size of the last terms of the series through the light at the {@link #NODES}. It is small if the light is smooth. */
    static double tail(double[] light) {
        double last = 0;
        double second = 0;
        double third = 0;
        for (int node = 0; node < TERMS; node++) {
            double[] weights = WEIGHTS[node];
            last += light[node] * weights[TERMS - 1];
            second += light[node] * weights[TERMS - 2];
            third += light[node] * weights[TERMS - 3];
        }
        return Math.abs(last) + Math.abs(second) + Math.abs(third);
    }

    /** Adds one moment's light at the nodes, without the last terms of its series that are below a limit. */
    void add(PreparedRecord moment, double[] light, double limit) {
        for (int node = 0; node < TERMS; node++) {
            waitingLight[node][count] = light[node];
        }
        waiting[count] = moment;
        negligible[count++] = limit;
        if (count == BATCH) {
            flush();
        }
    }

    private void flush() {
        double[][] series = series();
        double[] cosZenith = each(moment -> moment.sky().cosZenith());
        double[] sinZenith = each(moment -> moment.sky().sinZenith());
        double[] cosAzimuth = each(PreparedRecord::cos);
        double[] sinAzimuth = each(PreparedRecord::sin);
        // P(m, m) times the cosine and the sine of m times the azimuth.
        double[] cos = each(moment -> 1);
        double[] sin = new double[count];
        for (int m = 0; m < series.length; m++) {
            addOrder(m, series, cosZenith, cos, sin);
            double factor = m == 0 ? 1 : Math.sqrt(1 - 0.5 / (m + 1));
            for (int i = 0; i < count; i++) {
                double turned = cos[i] * cosAzimuth[i] - sin[i] * sinAzimuth[i];
                sin[i] = factor * sinZenith[i] * (sin[i] * cosAzimuth[i] + cos[i] * sinAzimuth[i]);
                cos[i] = factor * sinZenith[i] * turned;
            }
        }
        count = 0;
    }

    private double[] each(ToDoubleFunction<PreparedRecord> value) {
        double[] values = new double[count];
        Arrays.setAll(values, i -> value.applyAsDouble(waiting[i]));
        return values;
    }

    /** By term and moment, up to the last term that counts for any. */
    private double[][] series() {
        double[][] series = new double[TERMS][count];
        for (int l = 0; l < TERMS; l++) {
            for (int node = 0; node < TERMS; node += 2) {
                addScaled(
                        series[l], waitingLight[node], WEIGHTS[node][l], waitingLight[node + 1], WEIGHTS[node + 1][l]);
            }
        }
        int most = 0;
        for (int i = 0; i < count; i++) {
            int terms = TERMS;
            while (terms > 0 && Math.abs(series[terms - 1][i]) <= negligible[i]) {
                series[--terms][i] = 0;
            }
            most = Math.max(most, terms);
        }
        return Arrays.copyOf(series, most);
    }

    private static void addScaled(double[] sum, double[] one, double weight, double[] other, double otherWeight) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] += weight * one[i] + otherWeight * other[i];
        }
    }

    /** Runs the recurrence in l for P(l, m) / P(m, m). */
    private void addOrder(int m, double[][] series, double[] cosZenith, double[] cos, double[] sin) {
        double[] last = new double[count];
        double[] beforeLast = new double[count];
        Arrays.fill(last, 1);
        addTerm(m, m, series[m], last, cos, sin);
        for (int l = m + 1; l < series.length; l++) {
            double[] next = beforeLast;
            recur(next, last, cosZenith, LAST[l][m], BEFORE_LAST[l][m]);
            addTerm(l, m, series[l], next, cos, sin);
            beforeLast = last;
            last = next;
        }
    }

    private static void recur(double[] beforeLast, double[] last, double[] cos, double a, double b) {
        for (int i = 0; i < last.length; i++) {
            beforeLast[i] = a * cos[i] * last[i] - b * beforeLast[i];
        }
    }

    private void addTerm(int l, int m, double[] term, double[] p, double[] cos, double[] sin) {
        double cosine = 0;
        double sine = 0;
        for (int i = 0; i < p.length; i++) {
            double value = term[i] * p[i];
            cosine += value * cos[i];
            sine += value * sin[i];
        }
        cosines[l][m] += cosine;
        sines[l][m] += sine;
    }

    /** Adds the sums on one tilt to 360 cells. */
    void addTo(double[] cells, int offset, Tilt tilt) {
        if (count > 0) {
            flush();
        }
        fill(legendre, tilt.cos(), tilt.sin());
        double[] row = Arrays.copyOfRange(cells, offset, offset + Grid.AZIMUTHS);
        for (int m = 0; m < TERMS; m++) {
            double cosine = 0;
            double sine = 0;
            for (int l = m; l < TERMS; l++) {
                cosine += legendre[l][m] * cosines[l][m];
                sine += legendre[l][m] * sines[l][m];
            }
            double[] cos = WAVE_COS[m];
            double[] sin = WAVE_SIN[m];
            for (int a = 0; a < Grid.AZIMUTHS; a++) {
                row[a] += cosine * cos[a] + sine * sin[a];
            }
        }
        System.arraycopy(row, 0, cells, offset, row.length);
    }
}
