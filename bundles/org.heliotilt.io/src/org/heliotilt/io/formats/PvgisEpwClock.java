package org.heliotilt.io.formats;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.records.Clock;

/**
 * The clock of an EPW from PVGIS. Its values are instants at some offset from the hour, in UTC in some files and in the
 * header's zone in others, and only the sun tells which. Files from before 2025 do not give the offset either.
 */
final class PvgisEpwClock {
    private static final int EARLIEST_MINUTES = -65;
    private static final int LATEST_MINUTES = 5;

    /** In W/m2: PVGIS's components close to about 1, and measured ones, which allow no such fit, to over 10. */
    private static final double WORST_CLOSURE = 10;

    private PvgisEpwClock() {}

    static boolean concerns(Source source) {
        return Formats.line(source, 0).contains("ECMWF/ERA")
                || PvgisReader.timeOffset(source).isPresent()
                || Formats.find(source, "^COMMENTS 1.(Weather Analytics)").isPresent();
    }

    /** Takes the records as an ordinary EPW would have them, and gives them their true times. */
    static Measurements settle(
            Measurements read,
            Site site,
            ZoneOffset zone,
            Optional<Long> offset,
            ReadOptions options,
            List<String> notes) {
        TimeAxis time = read.time();
        long[] hours = new long[time.size()];
        Arrays.setAll(hours, time::endMillis);
        SunFit fit =
                new SunFit(new Measurements(TimeAxis.ofInstants(hours, time.stepMillis(), zone), read.columns()), site);
        long toUtc = zone.getTotalSeconds() * 1000L;
        long inUtc = offset.orElseGet(() -> bestOffset(fit, toUtc));
        long inZone = offset.orElseGet(() -> bestOffset(fit, 0));
        double closure = fit.closure(toUtc + inUtc);
        boolean local =
                Double.isNaN(closure) ? fit.misfit(inZone) < fit.misfit(toUtc + inUtc) : fit.closure(inZone) < closure;
        long shift = local ? inZone : toUtc + inUtc;
        if (offset.isEmpty()
                && (!(fit.closure(shift) < WORST_CLOSURE)
                        || Math.abs(shift + time.stepMillis() / 2) < 5 * Clock.MINUTE)) {
            notes.add(
                    "This EPW looks like one of PVGIS, but the sun shows no other clock, so it is read as an ordinary EPW.");
            return read;
        }
        notes.add("This EPW is from PVGIS: by the sun, its rows are instants at the hour in "
                + (local ? "the zone of its header" : "UTC") + " plus "
                + (offset.isPresent()
                        ? "its irradiance time offset."
                        : (local ? inZone : inUtc) / Clock.MINUTE + " min, where its components close."));
        ZoneId shown = local || options.get(ReadOptions.ZONE).isPresent() ? time.zone() : ZoneOffset.UTC;
        return new Measurements(
                TimeAxis.ofInstants(hours, time.stepMillis(), shown).shifted(shift), read.columns());
    }

    private static long bestOffset(SunFit fit, long base) {
        long best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int minutes = EARLIEST_MINUTES; minutes <= LATEST_MINUTES; minutes++) {
            double closure = fit.closure(base + minutes * Clock.MINUTE);
            if (closure < least) {
                least = closure;
                best = minutes * Clock.MINUTE;
            }
        }
        return best;
    }
}
