package org.heliotilt.models.clearsky;

/** Kasten and Czeplak (1980). */
public final class KastenCzeplak extends ZenithOnly {
    @Override
    double ghi(double cosZenith, double elevationDeg) {
        return 910 * cosZenith - 30;
    }
}
