package org.heliotilt.models.daily;

import java.util.List;
import java.util.Optional;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.daily.Temperatures;

/** Bristow and Campbell (1984): KT = a (1 - exp(-b dT^c)), with dT from the mean of the nights on both sides. */
public final class BristowCampbell implements SunshineModel {
    @Override
    public List<Coefficient> coefficients() {
        return List.of(
                new Coefficient("a", 0.75, 0.01, 1),
                new Coefficient("b", 0.01, 1e-6, 10),
                new Coefficient("c", 2.4, 0.01, 10));
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        Temperatures air = day.temperatures();
        double warming = Double.isNaN(air.nextLowest()) ? 0 : air.nextLowest() - air.lowest();
        return c[0] * (1 - Math.exp(-c[1] * Math.pow(Math.max(0, air.range() - warming / 2), c[2])));
    }

    @Override
    public Optional<double[]> published(DayWeather day) {
        return Optional.of(
                new double[] {0.75, 0.036 * Math.exp(-0.154 * day.temperatures().monthlyRange()), 2.4});
    }
}
