package org.heliotilt.analysis.orientation;

import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.model.Angles;

/**
 * Some moments' light of the form k0 + k1 c on the planes that the sun reaches, the same at every tilt. It waits to be added
 * tilt by tilt, since the arcs of all tilts do not fit into the processor's cache.
 */
final class SunlitLines {
    private final double[] azimuthsDeg = new double[Sweep.BLOCK];
    private final double[] cotZeniths = new double[Sweep.BLOCK];
    private final double[] steps = new double[Sweep.BLOCK];

    /** k1 times the sun's direction. */
    private final double[] up = new double[Sweep.BLOCK];

    private final double[] north = new double[Sweep.BLOCK];
    private final double[] east = new double[Sweep.BLOCK];
    private int count;

    /** Takes up to {@link Sweep#BLOCK} moments with the sun up. */
    void add(PreparedRecord moment, double k0, double k1) {
        azimuthsDeg[count] = moment.azimuthDeg();
        cotZeniths[count] = moment.sky().cosZenith() / moment.sky().sinZenith();
        steps[count] = k0;
        up[count] = k1 * moment.sky().cosZenith();
        north[count] = k1 * moment.sky().sinZenith() * moment.cos();
        east[count++] = k1 * moment.sky().sinZenith() * moment.sin();
    }

    void addTo(Arcs arcs, Tilt tilt) {
        double cos = tilt.cos();
        double sin = tilt.sin();
        double cot = cos / sin;
        for (int i = 0; i < count; i++) {
            // The cosine of the angle from the sun's azimuth at which the sun leaves the plane.
            double x = -cotZeniths[i] * cot;
            if (x <= -1) {
                arcs.addAll(steps[i] + up[i] * cos, north[i] * sin, east[i] * sin);
            } else if (x < 1) {
                double half = Angles.acos(x);
                arcs.addArc(
                        Arcs.edge(azimuthsDeg[i], -half),
                        Arcs.edge(azimuthsDeg[i], half),
                        steps[i] + up[i] * cos,
                        north[i] * sin,
                        east[i] * sin);
            }
        }
    }

    void clear() {
        count = 0;
    }
}
