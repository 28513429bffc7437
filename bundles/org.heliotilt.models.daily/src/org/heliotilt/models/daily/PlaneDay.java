package org.heliotilt.models.daily;

import org.heliotilt.core.Plane;
import org.heliotilt.core.daily.SolarDay;

/**
 * The sun on a plane through one day: cos inc = cos lat cos dec (A cos w + C sin w - B). Angles are in radians.
 *
 * <p>Our addition: the spans in which the plane is lit are solved for. The textbook's rules of sign fail for a plane
 * that is lit twice a day, all day or never.
 */
record PlaneDay(double a, double b, double c, double ws) {
    static PlaneDay of(SolarDay day, Plane plane) {
        double latitude = Math.toRadians(day.latitudeDeg());
        double tanDeclination = Math.tan(Math.toRadians(day.declinationDeg()));
        double tilt = Math.toRadians(plane.tiltDeg());
        double fromSouth = Math.toRadians(plane.azimuthDeg() - 180);
        double southward = Math.sin(tilt) * Math.cos(fromSouth);
        return new PlaneDay(
                Math.cos(tilt) + Math.tan(latitude) * southward,
                tanDeclination * (southward - Math.tan(latitude) * Math.cos(tilt)),
                Math.sin(tilt) * Math.sin(fromSouth) / Math.cos(latitude),
                Math.toRadians(day.sunsetHourAngleDeg()));
    }

    /** V: an even sky and the ground, as a share of the horizontal irradiation. */
    static double skyAndGround(Plane plane, double diffuseFraction, double albedo) {
        double cosTilt = Math.cos(Math.toRadians(plane.tiltDeg()));
        return diffuseFraction * (1 + cosTilt) / 2 + albedo * (1 - cosTilt) / 2;
    }

    /** The integral of (level + wave cos w) (A cos w + C sin w - B) over the hour angles at which the plane is lit. */
    double integral(double level, double wave) {
        double amplitude = Math.hypot(a, c);
        if (b >= amplitude) {
            return 0;
        }
        double middle = Math.atan2(c, a);
        double half = Math.acos(Math.max(-1, b / amplitude));
        double sum = 0;
        for (int turn = -1; turn <= 1; turn++) {
            double centre = middle + 2 * Math.PI * turn;
            sum += primitive(Math.clamp(centre + half, -ws, ws), level, wave)
                    - primitive(Math.clamp(centre - half, -ws, ws), level, wave);
        }
        return sum;
    }

    private double primitive(double w, double level, double wave) {
        double sin = Math.sin(w);
        double cos = Math.cos(w);
        return level * (a * sin - c * cos - b * w) + wave * (a / 2 * (w + sin * cos) + c / 2 * sin * sin - b * sin);
    }
}
