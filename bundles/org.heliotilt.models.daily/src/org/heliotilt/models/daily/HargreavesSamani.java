package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/** Hargreaves and Samani (1982): KT = a sqrt(dT), with the values of FAO-56. */
public final class HargreavesSamani extends LinearModel implements Configurable<SunshineModel> {
    /** For a site inland. */
    public HargreavesSamani() {
        this(false);
    }

    private HargreavesSamani(boolean coastal) {
        super(1, coastal ? 0.19 : 0.16);
    }

    @Override
    public double clearnessIndex(DayWeather day, double[] c) {
        return c[0] * Math.sqrt(dT(day));
    }

    @Override
    public SunshineModel configured(Parameters parameters) {
        return new HargreavesSamani(parameters.flag("coastal"));
    }
}
