package org.example.percentile;

import java.util.Arrays;
import org.heliotilt.core.statistic.ErrorStatistic;

/** The size of error that 95 % of the pairs do not exceed. Unlike the RMSE, a few wild readings cannot move it. */
public final class ErrorPercentile implements ErrorStatistic {

    @Override
    public double of(double[] modelled, double[] measured) {
        double[] sizes = new double[measured.length];
        Arrays.setAll(sizes, i -> Math.abs(modelled[i] - measured[i]));
        Arrays.sort(sizes);
        return sizes[(int) Math.ceilDiv(95L * sizes.length, 100) - 1];
    }
}
