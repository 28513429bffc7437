package org.heliotilt.core.statistic;

/**
 * A measure of how well a model matches measurements, for the extension point {@code org.heliotilt.registry.statistics}.
 * It can be shown beside a ranking, and it can rank. An implementation has no state, and is called from several threads.
 */
public interface ErrorStatistic {

    /** Which value is the best. */
    enum Best {
        LOWEST,
        HIGHEST,
        /** For a bias, which counts the same in either direction. */
        ZERO;

        /** A value turned so that less is better. */
        public double loss(double value) {
            return switch (this) {
                case LOWEST -> value;
                case HIGHEST -> -value;
                case ZERO -> Math.abs(value);
            };
        }
    }

    /** The unit of the value. */
    enum Unit {
        /** That of the measurements. */
        MEASURED,
        PERCENT,
        NONE
    }

    /**
     * The value for some pairs, or NaN where it has none.
     *
     * <p>The arrays are equally long, not empty, and hold finite numbers. They are copies, which may be sorted or changed.
     * The pairs may be those of several planes, or a part of the record, so the value must not depend on their order.
     */
    double of(double[] modelled, double[] measured);

    /** By default the lowest value is the best. */
    default Best best() {
        return Best.LOWEST;
    }

    /** By default the value has the unit of the measurements. */
    default Unit unit() {
        return Unit.MEASURED;
    }

    /** Whether the value grows with the number of pairs, as a test statistic does. A sample can then not stand for them all. */
    default boolean growsWithCount() {
        return false;
    }
}
