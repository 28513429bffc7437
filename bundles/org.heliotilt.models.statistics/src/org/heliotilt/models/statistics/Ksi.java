package org.heliotilt.models.statistics;

/** The Kolmogorov-Smirnov integral; see {@link Distances}. KSI = 100 integral(Dn) / (Dc range), with Dc = 1.63 / sqrt(n). */
public final class Ksi implements Distances.Index {

    @Override
    public double of(double[] modelled, double[] measured) {
        return Distances.of(modelled, measured).ksi();
    }
}
