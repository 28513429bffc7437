package org.heliotilt.core;

/**
 * A place on the earth.
 *
 * @param latitudeDeg north positive
 * @param longitudeDeg east positive
 * @param elevationM metres above sea level
 */
public record Site(double latitudeDeg, double longitudeDeg, double elevationM) {
    /** Rejects a place that cannot exist. */
    public Site {
        if (!(latitudeDeg >= -90 && latitudeDeg <= 90)) {
            throw new IllegalArgumentException("Latitude must be -90 to 90 degrees: " + latitudeDeg);
        }
        if (!(longitudeDeg >= -180 && longitudeDeg <= 180)) {
            throw new IllegalArgumentException("Longitude must be -180 to 180 degrees, east positive: " + longitudeDeg);
        }
        if (!(elevationM >= -500 && elevationM <= 9000)) {
            throw new IllegalArgumentException("Elevation must be -500 to 9000 m: " + elevationM);
        }
    }

    /** The pressure of the standard atmosphere at this elevation, in hPa. */
    public double standardPressureHpa() {
        return Math.pow((44331.514 - elevationM) / 11880.516, 1 / 0.1902632);
    }
}
