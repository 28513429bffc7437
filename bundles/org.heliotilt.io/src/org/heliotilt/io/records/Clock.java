package org.heliotilt.io.records;

import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.Stamp;

/**
 * What a format says about its stamps. The user's options fill in what it leaves open.
 *
 * @param zone the zone of the stamps, if the file states it
 * @param stamp what a stamp marks, if the format defines it
 * @param typicalYear whether the months come from different years and are to be moved into one
 */
public record Clock(Optional<ZoneId> zone, Optional<Stamp> stamp, boolean typicalYear) {
    public static final Clock UNKNOWN = new Clock(Optional.empty(), Optional.empty(), false);
    public static final long MINUTE = 60_000;
    public static final long HOUR = 60 * MINUTE;
    public static final long DAY = 24 * HOUR;

    private static final Pattern OFFSET =
            Pattern.compile("(?i)(?:UTC|GMT)?\\s*(?:([-+]?)(\\d{1,2})(?::?(\\d\\d)|(\\.\\d+))?)?");

    /** The names that data files use for standard time all year, whatever Java's zones of the same name do. */
    private static final Map<String, Integer> STANDARD_HOURS =
            Map.of("Z", 0, "EST", -5, "CST", -6, "MST", -7, "PST", -8, "AKST", -9, "HST", -10);

    public static Clock of(ZoneId zone, Stamp stamp) {
        return new Clock(Optional.of(zone), Optional.of(stamp), false);
    }

    public Clock inZone(ZoneId other) {
        return new Clock(Optional.of(other), stamp, typicalYear);
    }

    public Clock marking(Stamp other) {
        return new Clock(zone, Optional.of(other), typicalYear);
    }

    /** The same clock for a file whose years may jump from month to month. */
    public Clock ofTypicalYear() {
        return new Clock(zone, stamp, true);
    }

    /** An offset given in hours, which may be fractional. */
    public static ZoneOffset offset(double hours) {
        if (!(Math.abs(hours) <= 18)) {
            throw new IllegalArgumentException("A UTC offset must be -18 to 18 hours: " + hours);
        }
        return ZoneOffset.ofTotalSeconds((int) Math.round(hours * 60) * 60);
    }

    /** Reads {@code -07:00}, {@code UTC+1}, {@code 5.5}, {@code MST} or {@code Europe/Berlin}. */
    public static ZoneId parseZone(String text) {
        try {
            Integer standard = STANDARD_HOURS.get(text.toUpperCase(Locale.ROOT));
            Matcher offset = OFFSET.matcher(text.strip());
            if (standard != null) {
                return offset(standard);
            }
            if (!offset.matches()) {
                return ZoneId.of(text).normalized();
            }
            double hours = part(offset, 2) + part(offset, 3) / 60 + part(offset, 4);
            return offset("-".equals(offset.group(1)) ? -hours : hours);
        } catch (java.time.DateTimeException | IllegalArgumentException e) {
            throw new InputException(
                    "'" + text + "' is not a time zone. Give " + ReadingSettings.ZONE
                            + " an offset such as -07:00, or a name such as"
                            + " Europe/Berlin if the clock follows summer time.",
                    e);
        }
    }

    private static double part(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Double.parseDouble(matcher.group(group));
    }

    /** A length of time as people say it: {@code 10 min}, {@code 1 h}. */
    public static String span(long millis) {
        if (millis % HOUR == 0) {
            return millis / HOUR + " h";
        }
        return millis % MINUTE == 0
                ? millis / MINUTE + " min"
                : millis % 1000 == 0 ? millis / 1000 + " s" : millis + " ms";
    }
}
