package org.heliotilt.analysis.azimuth;

import java.util.List;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;

/**
 * The choices of an azimuth estimate.
 *
 * @param fitsTilt whether {@code fit} estimates the tilt too
 * @param windowDeg the hour angle to each side of a daily peak that its parabola is fitted to
 * @param tolerancePercent how far a reading may lie from that parabola, as a share of the peak
 */
public record AzimuthOptions(
        List<Estimate.Method> methods, boolean fitsTilt, double windowDeg, double tolerancePercent) {
    public static final Setting<Estimate.Method> METHOD = Setting.choice(
                    "azimuth.method", "Method", Estimate.Method.FIT)
            .otherwise("both")
            .help("How the azimuth is estimated.");
    public static final Setting<Boolean> FIT_TILT =
            Setting.flag("azimuth.fit-tilt", "Fit the tilt too", false).help("Let fit estimate the tilt too.");
    public static final Setting<Double> WINDOW = Setting.number("azimuth.window", "Window", "deg", 15)
            .within(5, 45)
            .help("For peak: the hour angle to each side of the peak.");
    public static final Setting<Double> TOLERANCE = Setting.number("azimuth.tolerance", "Tolerance", "%", 1)
            .above(0, 10)
            .help("For peak: how far a reading may lie from the parabola.");

    public static AzimuthOptions of(Settings settings) {
        return new AzimuthOptions(
                METHOD.given(settings).map(List::of).orElse(List.of(Estimate.Method.values())),
                FIT_TILT.in(settings),
                WINDOW.in(settings),
                TOLERANCE.in(settings));
    }
}
