package org.heliotilt.core.model;

import java.time.LocalDate;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;

/**
 * The place, the date and the sun of one record.
 *
 * @param date the calendar day at the site
 * @param solarTimeHours apparent solar time, 0 to 24, with 12 at solar noon
 * @param trueZenithDeg the zenith angle without refraction, in degrees
 */
public record SolarMoment(Site site, LocalDate date, Sun sun, double solarTimeHours, double trueZenithDeg) {
    /** The moment at which a record's sun is placed. Its date is that of local mean solar time, whatever the clock. */
    public static SolarMoment of(SunTrack track, int record) {
        Site site = track.ephemeris().site();
        double hourAngleDeg = track.hourAngleDeg(record);
        double latitude = Math.toRadians(site.latitudeDeg());
        double declination = Math.toRadians(track.declinationDeg(record));
        double cosZenith = Math.sin(latitude) * Math.sin(declination)
                + Math.cos(latitude) * Math.cos(declination) * Math.cos(Math.toRadians(hourAngleDeg));
        double days = track.sunMillis(record) / (double) TimeAxis.DAY_MILLIS + site.longitudeDeg() / 360;
        return new SolarMoment(
                site,
                LocalDate.ofEpochDay((long) Math.floor(days)),
                track.sun(record),
                12 + hourAngleDeg / 15,
                Math.toDegrees(Math.acos(Math.clamp(cosZenith, -1, 1))));
    }

    /** n: the day of the year, from 1. */
    public int dayOfYear() {
        return date.getDayOfYear();
    }
}
