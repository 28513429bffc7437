package org.heliotilt.models.daily;

import org.heliotilt.core.daily.HourlyRatioModel;
import org.heliotilt.core.daily.SolarDay;

/** An hourly ratio that was made for days of ordinary length. */
abstract class MeanDayRatio implements HourlyRatioModel {
    /** The density of a normal distribution around 0. */
    static double bell(double x, double width) {
        return Math.exp(-x * x / (2 * width * width)) / (width * Math.sqrt(2 * Math.PI));
    }

    @Override
    public final boolean covers(SolarDay day) {
        return DayShape.holdsFor(day);
    }
}
