package org.heliotilt.models.decomposition;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;

/** Perez et al. (1992): the DNI of {@link Disc}, times a factor for the clearness, the sun, the variability and the water. */
public final class Dirint implements DecompositionModel {
    /** Where the second and each further bin begins. Variability and water have one more bin for "unknown". */
    private static final double[] CLEARNESS = {0.24, 0.40, 0.56, 0.70, 0.80};

    private static final double[] ZENITH_DEG = {25, 40, 55, 70, 80};
    private static final double[] VARIABILITY = {0.015, 0.035, 0.07, 0.15, 0.30};
    private static final double[] WATER_CM = {1, 2, 3};

    /** Records further apart say nothing about the variability from hour to hour. */
    private static final double LONGEST_STEP_MINUTES = 90;

    private static final double[][][][] FACTORS = readFactors();

    @Override
    public double diffuseFraction(Situation situation) {
        Reading now = situation.now();
        Disc.Terms terms = Disc.Terms.of(now);
        double clearness = primed(terms);
        double variability = situation.stepMinutes() > LONGEST_STEP_MINUTES
                ? Double.NaN
                : situation
                        .meanOfNeighbours(other -> Math.abs(clearness - primed(Disc.Terms.of(other))))
                        .orElse(Double.NaN);
        double[][] ofSky = FACTORS[bin(clearness, CLEARNESS)][bin(now.sun().zenithDeg(), ZENITH_DEG)];
        return now.diffuseFractionFor(terms.dni()
                * ofSky[bin(variability, VARIABILITY)][bin(now.weather().precipitableWaterCm(), WATER_CM)]);
    }

    /** kt', the clearness index freed of the sun's height. */
    private static double primed(Disc.Terms terms) {
        return Math.min(1, terms.k() / (1.031 * Math.exp(-1.4 / (0.9 + 9.4 / terms.m())) + 0.1));
    }

    private static int bin(double value, double[] edges) {
        if (Double.isNaN(value)) {
            return edges.length + 1;
        }
        int bin = 0;
        while (bin < edges.length && value >= edges[bin]) {
            bin++;
        }
        return bin;
    }

    /** The published table, whose bins count from 1. */
    private static double[][][][] readFactors() {
        double[][][][] factors = new double[6][6][7][5];
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                Dirint.class.getResourceAsStream("dirint-coefficients.csv"), StandardCharsets.UTF_8))) {
            table.lines().skip(1).map(line -> line.split(",")).forEach(cells -> {
                int[] at = Arrays.stream(cells, 0, 4)
                        .mapToInt(cell -> Integer.parseInt(cell) - 1)
                        .toArray();
                factors[at[0]][at[1]][at[2]][at[3]] = Double.parseDouble(cells[4]);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return factors;
    }
}
