package org.heliotilt.models.daily;

import org.heliotilt.core.Plane;
import org.heliotilt.core.daily.DailyTiltModel;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/** Klein and Theilacker (1981): the beam of a mean day, global less diffuse, is tilted hour by hour. */
public final class TiltKleinTheilacker implements DailyTiltModel, Configurable<DailyTiltModel> {
    private final boolean normalised;

    /** As published: a horizontal plane gets nearly, but not exactly, 1. */
    public TiltKleinTheilacker() {
        this(false);
    }

    private TiltKleinTheilacker(boolean normalised) {
        this.normalised = normalised;
    }

    @Override
    public DailyTiltModel configured(Parameters parameters) {
        return new TiltKleinTheilacker(parameters.flag("normalised"));
    }

    @Override
    public double factor(SolarDay day, Plane plane, double diffuseFraction, double albedo) {
        if (day.sunsetHourAngleDeg() == 180) {
            return new TiltLiuJordanKlein().factor(day, plane, diffuseFraction, albedo);
        }
        DayShape shape = DayShape.of(day);
        double f = normalised ? shape.f() : 1;
        double beam =
                PlaneDay.of(day, plane).integral(shape.a() / f - diffuseFraction, shape.b() / f) / (2 * shape.d());
        return Math.max(0, beam) + PlaneDay.skyAndGround(plane, diffuseFraction, albedo);
    }

    @Override
    public boolean covers(SolarDay day, Plane plane) {
        return DayShape.holdsFor(day);
    }
}
