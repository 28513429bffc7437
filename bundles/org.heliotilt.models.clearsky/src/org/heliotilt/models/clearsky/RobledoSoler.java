package org.heliotilt.models.clearsky;

/** Robledo and Soler (2000). */
public final class RobledoSoler extends ZenithOnly {
    @Override
    double ghi(double cosZenith, double elevationDeg) {
        return 1159.24 * Math.pow(cosZenith, 1.179) * Math.exp(-0.0019 * elevationDeg);
    }
}
