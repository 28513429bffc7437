package org.heliotilt.models.clearsky;

import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;

/** The monthly table of the ASHRAE handbook of 1985. Each row serves its whole calendar month. */
public final class Ashrae extends SeasonalBeam {
    private static final double[] A = {1230, 1215, 1186, 1136, 1104, 1088, 1085, 1107, 1152, 1193, 1221, 1234};
    private static final double[] B = {
        0.142, 0.144, 0.156, 0.180, 0.196, 0.205, 0.207, 0.201, 0.177, 0.160, 0.149, 0.142
    };
    private static final double[] C = {
        0.058, 0.060, 0.071, 0.097, 0.121, 0.134, 0.136, 0.122, 0.092, 0.073, 0.063, 0.057
    };

    @Override
    public Irradiance at(SolarMoment moment, Atmosphere air) {
        int month = moment.date().getMonthValue() - 1;
        return light(moment.sun(), A[month], B[month], C[month]);
    }
}
