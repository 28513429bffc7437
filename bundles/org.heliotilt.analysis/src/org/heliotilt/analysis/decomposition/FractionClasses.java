package org.heliotilt.analysis.decomposition;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Pairs of kt and kd, gathered in equal classes of kt. The results leave out the empty classes. */
final class FractionClasses {
    private final double[] count;
    private final double[] clearness;
    private final double[] fraction;

    FractionClasses(int classes) {
        count = new double[classes];
        clearness = new double[classes];
        fraction = new double[classes];
    }

    void add(double kt, double kd) {
        int index = Math.min(count.length - 1, (int) (kt * count.length));
        count[index]++;
        clearness[index] += kt;
        fraction[index] += kd;
    }

    double[] counts() {
        return Arrays.stream(count).filter(n -> n > 0).toArray();
    }

    /** The mean kt of each class. */
    double[] clearness() {
        return means(clearness);
    }

    /** The mean kd of each class. */
    double[] fractions() {
        return means(fraction);
    }

    private double[] means(double[] sums) {
        return IntStream.range(0, count.length)
                .filter(i -> count[i] > 0)
                .mapToDouble(i -> sums[i] / count[i])
                .toArray();
    }
}
