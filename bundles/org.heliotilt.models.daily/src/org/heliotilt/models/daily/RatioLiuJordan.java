package org.heliotilt.models.daily;

import org.heliotilt.core.daily.SolarDay;

/** Whillier (1956); Liu and Jordan (1960): r = r0. */
public final class RatioLiuJordan extends MeanDayRatio {
    @Override
    public double ratio(SolarDay day, double hourAngleDeg) {
        return DayShape.of(day).extraterrestrialRatio(hourAngleDeg);
    }
}
