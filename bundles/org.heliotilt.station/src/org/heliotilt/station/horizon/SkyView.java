package org.heliotilt.station.horizon;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.DoubleStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.Tilt;

/**
 * The share of an even sky's light that a horizon leaves to each plane.
 *
 * <p>The sky is cut into strips one degree wide. Along a strip the weight max(0, sin h cos b + cos h sin b cos(a - g))
 * cos h has the integral S cos b + T sin b cos(a - g), with S = sin(h)^2 / 2 and T = h / 2 + sin(2h) / 4. Both rise with
 * the altitude h, so the part in front of the plane is found by clamping them.
 */
final class SkyView {
    private static final int STRIPS = 360;

    /** For each strip: S and T at the foot, then at the top, of each obstacle. */
    private final double[][] obstacles = new double[STRIPS][];

    private final Map<Integer, double[]> rows = new ConcurrentHashMap<>();

    SkyView(Horizon horizon) {
        Arrays.setAll(
                obstacles,
                strip -> DoubleStream.concat(DoubleStream.of(0), Arrays.stream(horizon.crossings(strip + 0.5)))
                        .map(altitude -> Math.toRadians(Math.max(0, altitude)))
                        .flatMap(h -> DoubleStream.of(s(h), t(h)))
                        .toArray());
    }

    /** Exact at whole degrees, and interpolated between them. */
    double of(Plane plane) {
        int tilt = (int) plane.tiltDeg();
        double beyond = plane.tiltDeg() - tilt;
        double lower = along(tilt, plane.azimuthDeg());
        return beyond == 0 ? lower : lower + beyond * (along(tilt + 1, plane.azimuthDeg()) - lower);
    }

    private double along(int tiltDeg, double azimuthDeg) {
        double[] row = rows.computeIfAbsent(tiltDeg, key -> row(tiltDeg));
        int azimuth = (int) azimuthDeg;
        return row[azimuth] + (azimuthDeg - azimuth) * (row[(azimuth + 1) % STRIPS] - row[azimuth]);
    }

    private double[] row(int tiltDeg) {
        Tilt tilt = new Tilt(tiltDeg);
        double up = tilt.cos();
        double[] hidden = new double[STRIPS];
        double whole = 0;
        for (int offset = 0; offset < STRIPS; offset++) {
            double out = tilt.sin() * Math.cos(Math.toRadians(offset + 0.5));
            double edge = Math.atan2(Math.abs(out), Math.abs(up));
            double low = out > 0 ? 0 : up > 0 ? edge : Math.PI / 2;
            double high = out > 0 && up < 0 ? edge : Math.PI / 2;
            double lowS = s(low);
            double highS = s(high);
            double lowT = t(low);
            double highT = t(high);
            whole += up * (highS - lowS) + out * (highT - lowT);
            for (int azimuth = 0; azimuth < STRIPS; azimuth++) {
                double[] strip = obstacles[(azimuth + offset) % STRIPS];
                for (int i = 0; i + 3 < strip.length; i += 4) {
                    hidden[azimuth] += up * (within(strip[i + 2], lowS, highS) - within(strip[i], lowS, highS))
                            + out * (within(strip[i + 3], lowT, highT) - within(strip[i + 1], lowT, highT));
                }
            }
        }
        double all = whole;
        return Arrays.stream(hidden)
                .map(part -> all > 1e-9 ? Math.clamp(1 - part / all, 0, 1) : 1)
                .toArray();
    }

    private static double within(double value, double low, double high) {
        return value < low ? low : value > high ? high : value;
    }

    static double s(double h) {
        return Math.sin(h) * Math.sin(h) / 2;
    }

    static double t(double h) {
        return h / 2 + Math.sin(2 * h) / 4;
    }
}
