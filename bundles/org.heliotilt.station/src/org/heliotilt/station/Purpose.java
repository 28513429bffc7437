package org.heliotilt.station;

/** What records are wanted for. */
public enum Purpose {
    /** Comparing, fitting and estimating an azimuth: only sound measurements. */
    CALIBRATION,
    /** Maps, optima and sums: doubtful and mended values too. */
    SUMS
}
