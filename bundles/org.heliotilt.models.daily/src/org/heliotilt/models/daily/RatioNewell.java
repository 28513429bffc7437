package org.heliotilt.models.daily;

import org.heliotilt.core.daily.SolarDay;

/** Newell (1983): r = (1.5 / N) (1 - 4 x^2 / N^2). */
public final class RatioNewell extends MeanDayRatio {
    @Override
    public double ratio(SolarDay day, double hourAngleDeg) {
        double x = hourAngleDeg / 15;
        double n = day.lengthHours();
        return 1.5 / n * (1 - 4 * x * x / (n * n));
    }
}
