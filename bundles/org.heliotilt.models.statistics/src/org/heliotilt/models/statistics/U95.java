package org.heliotilt.models.statistics;

import org.heliotilt.core.statistic.ErrorStatistic;

/** The expanded uncertainty of one modelled value. U95 = 1.96 sqrt(SD^2 + RMSE^2), with SD^2 = RMSE^2 - MBE^2. */
public final class U95 implements ErrorStatistic {

    @Override
    public double of(double[] modelled, double[] measured) {
        Moments all = Moments.of(modelled, measured);
        return 1.96 * Math.sqrt(all.errorVariance() + all.meanSquaredError());
    }
}
