package org.heliotilt.models.statistics;

/** The part of the KSI that lies above its limit; see {@link Distances}. OVER = 100 integral(max(0, Dn - Dc)) / (Dc range). */
public final class Over implements Distances.Index {

    @Override
    public double of(double[] modelled, double[] measured) {
        return Distances.of(modelled, measured).over();
    }
}
