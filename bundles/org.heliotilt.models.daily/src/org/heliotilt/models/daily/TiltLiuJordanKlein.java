package org.heliotilt.models.daily;

import org.heliotilt.core.Plane;
import org.heliotilt.core.daily.DailyTiltModel;
import org.heliotilt.core.daily.SolarDay;

/** Liu and Jordan (1962) and Klein (1977): the beam is tilted as it would be above the atmosphere. */
public final class TiltLiuJordanKlein implements DailyTiltModel {
    private static final double FARTHEST_FROM_EQUATOR_DEG = 45;

    @Override
    public double factor(SolarDay day, Plane plane, double diffuseFraction, double albedo) {
        double rb = PlaneDay.of(day, plane).integral(1, 0)
                / PlaneDay.of(day, new Plane(0, 180)).integral(1, 0);
        return (1 - diffuseFraction) * rb + PlaneDay.skyAndGround(plane, diffuseFraction, albedo);
    }

    @Override
    public boolean covers(SolarDay day, Plane plane) {
        double equatorDeg = day.latitudeDeg() >= 0 ? 180 : 0;
        return plane.tiltDeg() == 0
                || Math.abs(Math.IEEEremainder(plane.azimuthDeg() - equatorDeg, 360)) <= FARTHEST_FROM_EQUATOR_DEG;
    }
}
