package org.heliotilt.core.sun;

import java.util.Locale;

/** The formulas by which the sun is placed. */
public enum Geometry {
    /** NREL's Solar Position Algorithm, with refraction. */
    SPA,
    /** Spencer's series for declination, equation of time and distance, without refraction. */
    SPENCER,
    /** Cooper's declination with the simple equation of time and distance, without refraction. */
    COOPER;

    /** The name in studies and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
