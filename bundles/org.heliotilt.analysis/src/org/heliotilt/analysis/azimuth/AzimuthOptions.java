package org.heliotilt.analysis.azimuth;

import java.util.List;
import org.heliotilt.io.study.Settings;

/**
 * The choices of an azimuth estimate.
 *
 * @param fitsTilt whether {@code fit} estimates the tilt too
 * @param windowDeg the hour angle to each side of a daily peak that its parabola is fitted to
 * @param tolerancePercent how far a reading may lie from that parabola, as a share of the peak
 */
public record AzimuthOptions(
        List<Estimate.Method> methods, boolean fitsTilt, double windowDeg, double tolerancePercent) {
    public static final String METHOD = "azimuth.method";
    public static final String FIT_TILT = "azimuth.fit-tilt";
    public static final String WINDOW = "azimuth.window";
    public static final String TOLERANCE = "azimuth.tolerance";

    public static AzimuthOptions of(Settings settings) {
        double window = settings.number(WINDOW, 15);
        if (!(window >= 5 && window <= 45)) {
            throw settings.invalid(WINDOW, "Choose 5 to 45 degrees of hour angle.");
        }
        double tolerance = settings.number(TOLERANCE, 1);
        if (!(tolerance > 0 && tolerance <= 10)) {
            throw settings.invalid(TOLERANCE, "Choose above 0 and up to 10 %.");
        }
        List<Estimate.Method> methods = settings.get(METHOD).isPresent()
                ? List.of(settings.choice(METHOD, Estimate.Method.FIT))
                : List.of(Estimate.Method.values());
        return new AzimuthOptions(methods, settings.flag(FIT_TILT, false), window, tolerance);
    }
}
