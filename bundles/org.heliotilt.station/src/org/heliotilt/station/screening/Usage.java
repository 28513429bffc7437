package org.heliotilt.station.screening;

import org.heliotilt.station.Purpose;

/** The usage groups of Geuder et al. (2015), from the best to the worst. */
public enum Usage {
    CALIBRATION("Fit for calibration"),
    SUMS("Sums only"),
    NONE("Do not use");

    private final String title;

    Usage(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public boolean allows(Purpose purpose) {
        return this == CALIBRATION || this == SUMS && purpose == Purpose.SUMS;
    }
}
