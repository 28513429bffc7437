package org.heliotilt.analysis.orientation;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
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

    /** What the light at a node adds to each term of the series. */
    private static final double[][] WEIGHTS =
            IntStream.range(0, TERMS).mapToObj(Harmonics::weights).toArray(double[][]::new);

    private final double[][] cosines = new double[TERMS][TERMS];
    private final double[][] sines = new double[TERMS][TERMS];
    private final double[][] legendre = new double[TERMS][TERMS];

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
        fill(p, TERMS, NODES[node], 0);
        return IntStream.range(0, TERMS)
                .mapToDouble(l -> (l + 0.5) * GAUSS.getWeight(node) * p[l][0])
                .toArray();
    }

    /** Writes P(l, m) of an angle for l below a limit. */
    private static void fill(double[][] p, int terms, double cos, double sin) {
        p[0][0] = 1;
        p[1][0] = cos;
        p[1][1] = sin;
        for (int l = 2; l < terms; l++) {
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

    /** The series through the light at the {@link #NODES}. */
    static double[] series(double[] light) {
        double[] series = new double[TERMS];
        for (int node = 0; node < TERMS; node++) {
            double[] weights = WEIGHTS[node];
            double value = light[node];
            for (int l = 0; l < TERMS; l++) {
                series[l] += value * weights[l];
            }
        }
        return series;
    }

    /** The size of a series' last terms, which is small if the light is smooth. */
    static double tail(double[] series) {
        return Math.abs(series[TERMS - 1]) + Math.abs(series[TERMS - 2]) + Math.abs(series[TERMS - 3]);
    }

    /** Adds one moment's series, without the last terms that are negligible. */
    void add(PreparedRecord moment, double[] series, double negligible) {
        int terms = TERMS;
        while (terms > 0 && Math.abs(series[terms - 1]) <= negligible) {
            terms--;
        }
        fill(legendre, terms, moment.sky().cosZenith(), moment.sky().sinZenith());
        double[] cos = new double[TERMS];
        double[] sin = new double[TERMS];
        cos[0] = 1;
        for (int m = 1; m < terms; m++) {
            cos[m] = cos[m - 1] * moment.cos() - sin[m - 1] * moment.sin();
            sin[m] = sin[m - 1] * moment.cos() + cos[m - 1] * moment.sin();
        }
        for (int l = 0; l < terms; l++) {
            double[] p = legendre[l];
            double[] cosine = cosines[l];
            double[] sine = sines[l];
            double term = series[l];
            for (int m = 0; m <= l; m++) {
                cosine[m] += term * p[m] * cos[m];
                sine[m] += term * p[m] * sin[m];
            }
        }
    }

    /** Adds the sums on one tilt to 360 cells. */
    void addTo(double[] cells, int offset, Tilt tilt) {
        fill(legendre, TERMS, tilt.cos(), tilt.sin());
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
