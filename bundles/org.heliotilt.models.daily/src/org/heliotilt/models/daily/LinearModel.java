package org.heliotilt.models.daily;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SunshineModel;

/** A sunshine or weather model that is a sum of its coefficients a, b, c..., each times a term. */
abstract class LinearModel implements SunshineModel {
    private final int count;
    private final double[] published;

    /** Takes no published values, or one for each coefficient. */
    LinearModel(int count, double... published) {
        this.count = count;
        this.published = published;
    }

    /** The hours of sunshine over the length of the day. */
    static double s(DayWeather day) {
        return day.sunshineFraction();
    }

    /** The range of the temperature, in K. */
    static double dT(DayWeather day) {
        return day.temperatures().range();
    }

    @Override
    public final List<Coefficient> coefficients() {
        return IntStream.range(0, count)
                .mapToObj(i -> Coefficient.free(Character.toString('a' + i), 0))
                .toList();
    }

    @Override
    public final boolean isLinear() {
        return true;
    }

    @Override
    public final Optional<double[]> published(DayWeather day) {
        return published.length == 0 ? Optional.empty() : Optional.of(published.clone());
    }
}
