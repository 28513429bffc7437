package org.heliotilt.models.statistics;

/** Willmott's index of agreement. d = 1 - sum(e^2) / sum((abs(P - Om) + abs(O - Om))^2). */
public final class WillmottIndex implements Agreement {

    @Override
    public double of(double[] modelled, double[] measured) {
        Moments all = Moments.of(modelled, measured);
        double potential = 0;
        for (int i = 0; i < measured.length; i++) {
            double reach = Math.abs(modelled[i] - all.measuredMean()) + Math.abs(measured[i] - all.measuredMean());
            potential += reach * reach;
        }
        return 1 - Moments.ratio(all.count() * all.meanSquaredError(), potential);
    }
}
