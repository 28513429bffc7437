package org.heliotilt.models.statistics;

/** Legates and McCabe's coefficient of efficiency, also called LCE. E = 1 - sum(abs e) / sum(abs(O - Om)). */
public final class LegatesEfficiency implements Agreement {

    @Override
    public double of(double[] modelled, double[] measured) {
        Moments all = Moments.of(modelled, measured);
        double errors = 0;
        double deviations = 0;
        for (int i = 0; i < measured.length; i++) {
            errors += Math.abs(modelled[i] - measured[i]);
            deviations += Math.abs(measured[i] - all.measuredMean());
        }
        return all.measuredVariance() > 0 ? 1 - errors / deviations : Double.NaN;
    }
}
