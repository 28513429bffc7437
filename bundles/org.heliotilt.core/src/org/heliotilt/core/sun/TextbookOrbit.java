package org.heliotilt.core.sun;

import java.time.LocalDate;
import org.heliotilt.core.series.TimeAxis;

/** The textbook formulas, which hold one value for the whole of the site's day. */
record TextbookOrbit(boolean spencer, double longitudeDeg) implements Orbit {
    @Override
    public double declinationDeg(long millis) {
        return spencer ? Textbook.declinationSpencer(day(millis)) : Textbook.declinationCooper(day(millis));
    }

    @Override
    public double equationOfTimeDeg(long millis) {
        return (spencer ? Textbook.equationOfTimeSpencer(day(millis)) : Textbook.equationOfTimeSimple(day(millis))) / 4;
    }

    @Override
    public double extraterrestrial(long millis) {
        return spencer ? Textbook.extraterrestrialSpencer(day(millis)) : Textbook.extraterrestrialSimple(day(millis));
    }

    private int day(long millis) {
        long meanSolarMillis = millis + Math.round(longitudeDeg / 360 * TimeAxis.DAY_MILLIS);
        return LocalDate.ofEpochDay(Math.floorDiv(meanSolarMillis, TimeAxis.DAY_MILLIS))
                .getDayOfYear();
    }
}
