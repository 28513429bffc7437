package org.heliotilt.core.clearsky;

import org.heliotilt.core.Site;

/**
 * The state of a cloudless atmosphere. NaN stands for a value that is not known.
 *
 * @param pressureHpa at the station; always known, if need be from its elevation
 * @param linkeTurbidity at air mass 2, at least 1; the input {@code linke_turbidity}
 * @param aerosolDepth500 the aerosol optical depth at 500 nm; the input {@code aod}
 * @param angstromExponent how fast that depth falls with the wavelength
 * @param precipitableWaterCm the input {@code precipitable_water}
 */
public record Atmosphere(
        double pressureHpa,
        double linkeTurbidity,
        double aerosolDepth500,
        double angstromExponent,
        double precipitableWaterCm) {
    /** Angstrom's own value, which is typical of continental aerosol. */
    public static final double USUAL_ANGSTROM_EXPONENT = 1.3;

    /** Rejects air that cannot exist. */
    public Atmosphere {
        if (!(pressureHpa > 0)) {
            throw new IllegalArgumentException("Pressure must be above 0 hPa: " + pressureHpa);
        }
        if (linkeTurbidity < 1) {
            throw new IllegalArgumentException("Linke turbidity must be at least 1: " + linkeTurbidity);
        }
        if (aerosolDepth500 < 0 || precipitableWaterCm < 0) {
            throw new IllegalArgumentException("Aerosol depth and precipitable water cannot be negative: "
                    + aerosolDepth500 + ", " + precipitableWaterCm);
        }
    }

    /** Air of which only the standard pressure at the site is known. */
    public static Atmosphere at(Site site) {
        return new Atmosphere(site.standardPressureHpa(), Double.NaN, Double.NaN, USUAL_ANGSTROM_EXPONENT, Double.NaN);
    }

    /** The same air with another Linke turbidity. */
    public Atmosphere withLinkeTurbidity(double turbidity) {
        return new Atmosphere(pressureHpa, turbidity, aerosolDepth500, angstromExponent, precipitableWaterCm);
    }

    /** Whether an input is known, by the id with which a model declares it. */
    public boolean has(String input) {
        return !Double.isNaN(
                switch (input) {
                    case "linke_turbidity" -> linkeTurbidity;
                    case "aod" -> aerosolDepth500;
                    case "precipitable_water" -> precipitableWaterCm;
                    default -> Double.NaN;
                });
    }

    /** The aerosol optical depth at any wavelength, by Angstrom's law. */
    public double aerosolDepth(double wavelengthNm) {
        return aerosolDepth500 * Math.pow(wavelengthNm / 500, -angstromExponent);
    }
}
