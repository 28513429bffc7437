package org.heliotilt.core.sun;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.heliotilt.core.series.TimeAxis;

/** The sun of every record, computed once: at the middle of the sunlit part of its interval, or at its instant. */
public final class SunTrack {
    private static final int RECORDS_PER_TASK = 16_384;

    /** The sun climbs at most 15 degrees an hour; refraction at the horizon adds a step of under one degree. */
    private static final double DEGREES_PER_MILLI = 15 / 3_600_000.0;

    private final TimeAxis time;
    private final Ephemeris ephemeris;
    private final double[] zenithDeg;
    private final double[] azimuthDeg;
    private final float[] extraterrestrial;
    private final Map<Integer, SunlitPart> partlyLit = new ConcurrentHashMap<>();

    /** Places the sun for every record of the axis. */
    public SunTrack(TimeAxis time, Ephemeris ephemeris) {
        this.time = time;
        this.ephemeris = ephemeris;
        this.zenithDeg = new double[time.size()];
        this.azimuthDeg = new double[time.size()];
        this.extraterrestrial = new float[time.size()];
        IntStream.range(0, Math.ceilDiv(time.size(), RECORDS_PER_TASK))
                .parallel()
                .forEach(task -> {
                    // An ephemeris remembers its last day, which threads on different days would keep taking from each
                    // other.
                    Ephemeris own = new Ephemeris(ephemeris.site(), ephemeris.geometry());
                    int end = Math.min(time.size(), (task + 1) * RECORDS_PER_TASK);
                    for (int record = task * RECORDS_PER_TASK; record < end; record++) {
                        place(record, own);
                    }
                });
    }

    private void place(int record, Ephemeris own) {
        Sun sun = own.at(time.middleMillis(record));
        long length = time.endMillis(record) - time.startMillis(record);
        if (length > 0 && Math.abs(sun.elevationDeg()) < length / 2.0 * DEGREES_PER_MILLI + 1) {
            SunlitPart part = SunlitPart.of(own, time.startMillis(record), time.endMillis(record));
            if (part.fraction() > 0 && part.fraction() < 1) {
                partlyLit.put(record, part);
                sun = own.at(part.middleMillis());
            }
        }
        zenithDeg[record] = sun.zenithDeg();
        azimuthDeg[record] = sun.azimuthDeg();
        extraterrestrial[record] = (float) sun.extraterrestrial();
    }

    /** The records. */
    public TimeAxis time() {
        return time;
    }

    /** The sun at any other time. */
    public Ephemeris ephemeris() {
        return ephemeris;
    }

    /** A record's sun. */
    public Sun sun(int record) {
        return new Sun(zenithDeg[record], azimuthDeg[record], extraterrestrial[record]);
    }

    /** A record's zenith angle, in degrees. */
    public double zenithDeg(int record) {
        return zenithDeg[record];
    }

    /** The compass bearing of a record's sun, in degrees. */
    public double azimuthDeg(int record) {
        return azimuthDeg[record];
    }

    /** A record's irradiance above the atmosphere, normal to the beam, in W/m2. */
    public double extraterrestrial(int record) {
        return extraterrestrial[record];
    }

    /** The time for which a record's sun was placed. */
    public long sunMillis(int record) {
        SunlitPart part = partlyLit.get(record);
        return part == null ? time.middleMillis(record) : part.middleMillis();
    }

    /** The share of a record's interval during which the sun is up, 0 to 1. */
    public double sunlitFraction(int record) {
        if (zenithDeg[record] >= 90) {
            return 0;
        }
        SunlitPart part = partlyLit.get(record);
        return part == null ? 1 : part.fraction();
    }

    /** A record's declination, in degrees. */
    public double declinationDeg(int record) {
        return ephemeris.declinationDeg(sunMillis(record));
    }

    /** A record's hour angle, in degrees, negative in the morning. */
    public double hourAngleDeg(int record) {
        return ephemeris.hourAngleDeg(sunMillis(record));
    }
}
