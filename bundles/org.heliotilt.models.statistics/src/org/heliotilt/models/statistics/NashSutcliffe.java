package org.heliotilt.models.statistics;

/** Nash and Sutcliffe's efficiency, which some programs call R2. NSE = 1 - sum(e^2) / sum((O - Om)^2). */
public final class NashSutcliffe implements Agreement {

    @Override
    public double of(double[] modelled, double[] measured) {
        Moments all = Moments.of(modelled, measured);
        return 1 - Moments.ratio(all.meanSquaredError(), all.measuredVariance());
    }
}
