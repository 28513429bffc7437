package org.heliotilt.models.statistics;

import org.heliotilt.core.statistic.ErrorStatistic;

/** An index without a unit that is 1 for a perfect model. */
interface Agreement extends ErrorStatistic {

    @Override
    default Best best() {
        return Best.HIGHEST;
    }

    @Override
    default Unit unit() {
        return Unit.NONE;
    }
}
