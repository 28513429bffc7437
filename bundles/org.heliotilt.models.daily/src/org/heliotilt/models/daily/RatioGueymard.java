package org.heliotilt.models.daily;

import org.heliotilt.core.daily.SolarDay;

/** Gueymard (1986): r = (a + b cos w) r0 / f. */
public final class RatioGueymard extends MeanDayRatio {
    @Override
    public double ratio(SolarDay day, double hourAngleDeg) {
        DayShape shape = DayShape.of(day);
        return shape.globalRatio(hourAngleDeg) / shape.f();
    }
}
