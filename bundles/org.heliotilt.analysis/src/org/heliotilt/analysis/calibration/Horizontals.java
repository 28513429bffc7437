package org.heliotilt.analysis.calibration;

import java.util.List;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.Decomposed;

/** Which of the three components a station measures. The others are derived again whenever a gain or the clock changes. */
enum Horizontals {
    ALL(true, true),
    NO_DNI(true, false),
    NO_DHI(false, true),
    NO_GHI(true, true),
    /** The gain of DHI then stands for the bias of the decomposition model. */
    GHI_ALONE(false, false);

    final boolean measuresDhi;
    final boolean measuresDni;

    Horizontals(boolean measuresDhi, boolean measuresDni) {
        this.measuresDhi = measuresDhi;
        this.measuresDni = measuresDni;
    }

    static Horizontals of(Dataset data) {
        List<Quantity> measured =
                data.components().sensors().stream().map(Column::quantity).toList();
        if (measured.size() == 1 || Decomposed.FEED.isIn(data.settings())) {
            return GHI_ALONE;
        }
        return !measured.contains(Quantity.GHI)
                ? NO_GHI
                : !measured.contains(Quantity.DNI) ? NO_DNI : measured.contains(Quantity.DHI) ? ALL : NO_DHI;
    }

    /** Whether overcast skies can show the gain of DHI. */
    boolean comparesDhi() {
        return this == ALL || this == NO_DNI;
    }

    /** The light without the sensors' gains. */
    Irradiance corrected(Irradiance read, double dhiGain, double dniGain, Sun sun) {
        double dhi = read.dhi() / dhiGain;
        double dni = read.dni() / dniGain;
        return switch (this) {
            case ALL -> new Irradiance(read.ghi(), dni, dhi);
            case NO_DNI -> Irradiance.fromGlobalAndDiffuse(read.ghi(), dhi, sun);
            case NO_DHI -> Irradiance.fromGlobalAndDirect(read.ghi(), dni, sun);
            case NO_GHI -> Irradiance.fromDirectAndDiffuse(dni, dhi, sun);
            case GHI_ALONE -> Irradiance.fromGlobalAndDiffuse(read.ghi(), Math.min(read.ghi(), dhi), sun);
        };
    }
}
