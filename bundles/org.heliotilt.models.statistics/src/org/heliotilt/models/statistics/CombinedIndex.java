package org.heliotilt.models.statistics;

/** The combined performance index. CPI = (KSI + OVER + 2 nRMSE) / 4. */
public final class CombinedIndex implements Distances.Index {

    @Override
    public double of(double[] modelled, double[] measured) {
        Moments all = Moments.of(modelled, measured);
        Distances distances = Distances.of(modelled, measured);
        return (distances.ksi()
                        + distances.over()
                        + 200 * Moments.ratio(Math.sqrt(all.meanSquaredError()), all.measuredMean()))
                / 4;
    }
}
