package org.heliotilt.models.statistics;

import org.heliotilt.core.statistic.ErrorStatistic;

/** Stone's t statistic. t = sqrt((n - 1) MBE^2 / SD^2). */
public final class StoneT implements ErrorStatistic {

    @Override
    public double of(double[] modelled, double[] measured) {
        Moments all = Moments.of(modelled, measured);
        return Math.sqrt(Moments.ratio((all.count() - 1) * all.bias() * all.bias(), all.errorVariance()));
    }

    @Override
    public Unit unit() {
        return Unit.NONE;
    }

    @Override
    public boolean growsWithCount() {
        return true;
    }
}
