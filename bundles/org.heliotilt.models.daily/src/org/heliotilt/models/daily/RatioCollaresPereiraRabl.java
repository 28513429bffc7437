package org.heliotilt.models.daily;

import org.heliotilt.core.daily.SolarDay;

/** Collares-Pereira and Rabl (1979): r = (a + b cos w) r0. */
public final class RatioCollaresPereiraRabl extends MeanDayRatio {
    @Override
    public double ratio(SolarDay day, double hourAngleDeg) {
        return DayShape.of(day).globalRatio(hourAngleDeg);
    }
}
