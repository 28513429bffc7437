package org.heliotilt.models.clearsky;

/** Haurwitz (1945), with the 0.059 of pvlib where many print 0.057. */
public final class Haurwitz extends ZenithOnly {
    @Override
    double ghi(double cosZenith, double elevationDeg) {
        return 1098 * cosZenith * Math.exp(-0.059 / cosZenith);
    }
}
