package org.heliotilt.models.clearsky;

/** Berger and Duffie (1979): 70 % of a solar constant of 1350 W/m2. */
public final class BergerDuffie extends ZenithOnly {
    @Override
    double ghi(double cosZenith, double elevationDeg) {
        return 0.70 * 1350 * cosZenith;
    }
}
