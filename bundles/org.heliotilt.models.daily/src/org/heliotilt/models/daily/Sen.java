package org.heliotilt.models.daily;

import java.util.List;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SunshineModel;

/** Sen (2007): KT = a + b s^c. A fit starts from the Angstrom-Prescott line. */
public final class Sen implements SunshineModel {
    @Override
    public List<Coefficient> coefficients() {
        return List.of(Coefficient.free("a", 0.25), Coefficient.free("b", 0.5), new Coefficient("c", 1, 0.01, 10));
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] + c[1] * Math.pow(day.sunshineFraction(), c[2]);
    }
}
