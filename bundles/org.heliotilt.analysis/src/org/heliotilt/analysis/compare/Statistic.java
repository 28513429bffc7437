package org.heliotilt.analysis.compare;

import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.statistic.ErrorStatistic;

/** A measure of error, which is model minus measurement. */
public enum Statistic implements Indicator {
    MBE("MBE"),
    MAE("MAE"),
    RMSE("RMSE"),
    MPE("MPE"),
    MAPE("MAPE"),
    NMBE("nMBE"),
    NRMSE("nRMSE");

    private final String title;

    Statistic(String title) {
        this.title = title;
    }

    @Override
    public String id() {
        return Settings.idOf(this);
    }

    @Override
    public String title() {
        return title;
    }

    /** Whether it is in per cent; the others have the unit of the measurements. */
    public boolean isPercent() {
        return ordinal() > RMSE.ordinal();
    }

    @Override
    public ErrorStatistic.Unit unit() {
        return isPercent() ? ErrorStatistic.Unit.PERCENT : ErrorStatistic.Unit.MEASURED;
    }

    @Override
    public ErrorStatistic.Best best() {
        return this == MBE || this == MPE || this == NMBE ? ErrorStatistic.Best.ZERO : ErrorStatistic.Best.LOWEST;
    }

    /** Whether it is the root of a mean square. */
    boolean isRoot() {
        return this == RMSE || this == NRMSE;
    }
}
