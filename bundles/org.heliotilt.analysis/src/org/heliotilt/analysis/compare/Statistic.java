package org.heliotilt.analysis.compare;

import org.heliotilt.core.setting.Settings;

/** A measure of error, which is model minus measurement. */
public enum Statistic {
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

    public String id() {
        return Settings.idOf(this);
    }

    public String title() {
        return title;
    }

    /** Whether it is in per cent; the others have the unit of the measurements. */
    public boolean isPercent() {
        return ordinal() > RMSE.ordinal();
    }
}
