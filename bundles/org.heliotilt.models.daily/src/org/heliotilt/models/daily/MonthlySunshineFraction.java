package org.heliotilt.models.daily;

import org.heliotilt.core.daily.DaySky;

/** A monthly diffuse fraction that depends on sunshine, with the range of it in which such fits hold. */
interface MonthlySunshineFraction extends MonthlyFraction {
    @Override
    default boolean covers(DaySky sky) {
        return MonthlyFraction.super.covers(sky) && sky.sunshineFraction() >= 0.2 && sky.sunshineFraction() <= 0.9;
    }
}
