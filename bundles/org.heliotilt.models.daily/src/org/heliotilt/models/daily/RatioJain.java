package org.heliotilt.models.daily;

import org.heliotilt.core.daily.SolarDay;

/** Jain (1984): r = exp(-x^2 / (2 sg^2)) / (sg sqrt(2 pi)). */
public final class RatioJain extends MeanDayRatio {
    @Override
    public double ratio(SolarDay day, double hourAngleDeg) {
        return bell(hourAngleDeg / 15, 0.461 + 0.192 * day.lengthHours());
    }
}
