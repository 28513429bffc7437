package org.heliotilt.models.daily;

import java.util.List;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SunshineModel;

/** Bakirci (2009): KT = a s^b, for monthly means. */
public final class Bakirci implements SunshineModel {
    @Override
    public List<Coefficient> coefficients() {
        return List.of(Coefficient.free("a", 0.75), new Coefficient("b", 1, 0.01, 10));
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] * Math.pow(day.sunshineFraction(), c[1]);
    }
}
