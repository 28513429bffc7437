package org.heliotilt.models.statistics;

/** The square of Pearson's correlation. It sees neither a bias nor a wrong scale. R2 = cov(P, O)^2 / (var P var O). */
public final class Determination implements Agreement {

    @Override
    public double of(double[] modelled, double[] measured) {
        Moments all = Moments.of(modelled, measured);
        double covariance = (all.modelledVariance() + all.measuredVariance() - all.errorVariance()) / 2;
        return Moments.ratio(covariance * covariance, all.modelledVariance() * all.measuredVariance());
    }
}
