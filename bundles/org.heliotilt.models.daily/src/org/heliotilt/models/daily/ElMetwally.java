package org.heliotilt.models.daily;

import java.util.List;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SunshineModel;

/** El-Metwally: KT = a^(1 / s), for monthly means. */
public final class ElMetwally implements SunshineModel {
    @Override
    public List<Coefficient> coefficients() {
        return List.of(new Coefficient("a", 0.75, 0.01, 0.99));
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return Math.pow(c[0], 1 / day.sunshineFraction());
    }
}
