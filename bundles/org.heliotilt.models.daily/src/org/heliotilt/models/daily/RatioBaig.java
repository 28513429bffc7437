package org.heliotilt.models.daily;

import org.heliotilt.core.daily.SolarDay;

/** Baig et al. (1991): r = (exp(-x^2 / (2 sg^2)) + cos(180 x / (N - 1))) / (2 sg sqrt(2 pi)). */
public final class RatioBaig extends MeanDayRatio {
    @Override
    public double ratio(SolarDay day, double hourAngleDeg) {
        double x = hourAngleDeg / 15;
        double n = day.lengthHours();
        if (n < 4) {
            return new RatioGueymard().ratio(day, hourAngleDeg);
        }
        double width = 0.26 + 0.21 * n;
        return (bell(x, width) + bell(0, width) * Math.cos(Math.PI * x / (n - 1))) / 2;
    }
}
