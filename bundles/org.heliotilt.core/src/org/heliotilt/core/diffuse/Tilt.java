package org.heliotilt.core.diffuse;

/** A tilt b, with the functions of it that diffuse models share, computed once. */
public final class Tilt {
    private final double degrees;
    private final double radians;
    private final double cos;
    private final double sin;
    private final double halfSineCubed;
    private final double radianceTerm;

    /** Takes 0 to 180 degrees. */
    public Tilt(double degrees) {
        if (!(degrees >= 0 && degrees <= 180)) {
            throw new IllegalArgumentException("Tilt must be 0 to 180 degrees: " + degrees);
        }
        this.degrees = degrees;
        this.radians = Math.toRadians(degrees);
        this.cos = Math.cos(radians);
        this.sin = Math.sin(radians);
        double halfSine = Math.sin(radians / 2);
        this.halfSineCubed = halfSine * halfSine * halfSine;
        this.radianceTerm = sin - radians * cos - Math.PI * halfSine * halfSine;
    }

    /** b in degrees. */
    public double degrees() {
        return degrees;
    }

    /** b in radians. */
    public double radians() {
        return radians;
    }

    /** cos b. */
    public double cos() {
        return cos;
    }

    /** sin b. */
    public double sin() {
        return sin;
    }

    /** The sky view factor V = (1 + cos b) / 2. */
    public double skyView() {
        return (1 + cos) / 2;
    }

    /** The ground view factor (1 - cos b) / 2. */
    public double groundView() {
        return (1 - cos) / 2;
    }

    /** S3 = sin(b/2)^3, the horizon brightening of Temps and Coulson. */
    public double halfSineCubed() {
        return halfSineCubed;
    }

    /** T = sin b - b cos b - pi sin(b/2)^2, the term for a radiance that changes from zenith to horizon. */
    public double radianceTerm() {
        return radianceTerm;
    }
}
