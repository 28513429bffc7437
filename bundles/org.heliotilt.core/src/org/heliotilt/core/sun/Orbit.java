package org.heliotilt.core.sun;

/** The slow part of the sun's motion: where it stands as seen from the earth's centre. */
interface Orbit {

    /** Declination in degrees. */
    double declinationDeg(long millis);

    /** How far the true sun is ahead of the mean sun, in degrees of hour angle. */
    double equationOfTimeDeg(long millis);

    /** Extraterrestrial normal irradiance in W/m2. */
    double extraterrestrial(long millis);
}
