package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DaySky;

/** A monthly diffuse fraction, with the range of clearness in which such fits hold. */
interface MonthlyFraction extends DailyDiffuseModel {
    @Override
    default boolean covers(DaySky sky) {
        return sky.clearnessIndex() >= 0.3 && sky.clearnessIndex() <= 0.8;
    }
}
