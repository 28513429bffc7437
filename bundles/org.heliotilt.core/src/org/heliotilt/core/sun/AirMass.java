package org.heliotilt.core.sun;

/** The path of the beam through the air, as a multiple of the vertical path. Undefined, so NaN, at night. */
public final class AirMass {
    /** The pressure at sea level, in hPa. */
    public static final double SEA_LEVEL_HPA = 1013.25;

    private AirMass() {}

    /** Kasten and Young (1989), for the refracted zenith angle. */
    public static double kastenYoung(double zenithDeg) {
        return zenithDeg > 90 ? Double.NaN : 1 / (cos(zenithDeg) + 0.50572 * Math.pow(96.07995 - zenithDeg, -1.6364));
    }

    /** Kasten (1966), with which the DISC model was fitted. */
    public static double kasten1966(double zenithDeg) {
        return zenithDeg > 90 ? Double.NaN : 1 / (cos(zenithDeg) + 0.15 * Math.pow(93.885 - zenithDeg, -1.253));
    }

    /** The air mass of a flat atmosphere, good up to a zenith angle of 70 degrees. */
    public static double secant(double zenithDeg) {
        return zenithDeg >= 90 ? Double.NaN : 1 / cos(zenithDeg);
    }

    /** Scales an air mass to the station's pressure. */
    public static double atPressure(double airMass, double pressureHpa) {
        return airMass * pressureHpa / SEA_LEVEL_HPA;
    }

    private static double cos(double degrees) {
        return Math.cos(Math.toRadians(degrees));
    }
}
