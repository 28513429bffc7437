package org.heliotilt.models.clearsky;

/** Adnot, Bourges, Campana and Gicquel (1979). */
public final class Adnot extends ZenithOnly {
    @Override
    double ghi(double cosZenith, double elevationDeg) {
        return 951.39 * Math.pow(cosZenith, 1.15);
    }
}
