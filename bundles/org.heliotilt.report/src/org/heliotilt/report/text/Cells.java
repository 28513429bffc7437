package org.heliotilt.report.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;

/** Turns the cells of a table into text, the same in every locale. */
public final class Cells {
    /** Ten digits are far beyond any pyranometer, and hide the rounding noise in the last digits of a double. */
    private static final int DIGITS = 10;

    private static final double[] POWERS = {1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13};
    private static final DateTimeFormatter MINUTES = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);
    private static final DateTimeFormatter SECONDS =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss xxx", Locale.ROOT);

    private Cells() {}

    /** Null, or a number that is not finite. */
    public static boolean isMissing(@Nullable Object cell) {
        return cell == null || cell instanceof Number number && !Double.isFinite(number.doubleValue());
    }

    /** For people: rounded to the field's decimals, and empty if missing. */
    public static String shown(Field field, @Nullable Object cell) {
        if (cell == null || isMissing(cell)) {
            return "";
        }
        if (cell instanceof Number number && field.type() != Field.Type.TEXT) {
            return fixed(number.doubleValue(), field.decimals());
        }
        if (cell instanceof OffsetDateTime time) {
            return (time.getSecond() == 0 ? MINUTES : SECONDS).format(time);
        }
        return cell instanceof Named named ? named.name() : exact(cell);
    }

    /** A finite number with so many decimals. What rounds to zero has no sign. */
    public static String fixed(double value, int decimals) {
        double scaled = decimals >= 0 && decimals < POWERS.length ? Math.abs(value) * POWERS[decimals] : Double.NaN;
        // Only near a half does the decimal form decide. BigDecimal is slow, and slower still to start.
        if (!(scaled < 1e9 && Math.abs(scaled - Math.floor(scaled) - 0.5) > 1e-6)) {
            return BigDecimal.valueOf(value)
                    .setScale(decimals, RoundingMode.HALF_UP)
                    .toPlainString();
        }
        long rounded = Math.round(scaled);
        StringBuilder text = new StringBuilder(Long.toString(rounded));
        if (decimals > 0) {
            text.insert(0, "0".repeat(Math.max(0, decimals + 1 - text.length())));
            text.insert(text.length() - decimals, '.');
        }
        return (value < 0 && rounded > 0 ? "-" : "") + text;
    }

    /** For programs: ten significant digits, ISO 8601 with seconds and offset, and empty if missing. */
    public static String exact(@Nullable Object cell) {
        if (cell == null || isMissing(cell)) {
            return "";
        }
        return switch (cell) {
            case Double value -> significant(value.doubleValue());
            case Float value -> significant(Double.parseDouble(value.toString()));
            case OffsetDateTime time -> iso(time);
            default -> cell.toString();
        };
    }

    private static String significant(double value) {
        double size = Math.abs(value);
        if (size < 1e15 && value == (long) value) {
            return Long.toString((long) value);
        }
        if (size < 1e-4 || size >= 1e9) {
            return new BigDecimal(value, new MathContext(size >= 1 ? 15 : DIGITS))
                    .stripTrailingZeros()
                    .toString();
        }
        int decimals = 1;
        while (decimals < POWERS.length - 1 && size * POWERS[decimals] < POWERS[DIGITS - 1]) {
            decimals++;
        }
        long digits = Math.round(size * POWERS[decimals]);
        while (decimals > 0 && digits % 10 == 0) {
            digits /= 10;
            decimals--;
        }
        char[] text = new char[20];
        int at = text.length;
        for (int place = 0; digits > 0 || place <= decimals; place++) {
            if (place == decimals && place > 0) {
                text[--at] = '.';
            }
            text[--at] = (char) ('0' + digits % 10);
            digits /= 10;
        }
        if (value < 0) {
            text[--at] = '-';
        }
        return new String(text, at, text.length - at);
    }

    /** Written by hand because DateTimeFormatter takes most of the time of a long export. */
    private static String iso(OffsetDateTime time) {
        String offset = time.getOffset().getTotalSeconds() == 0
                ? "+00:00"
                : time.getOffset().getId();
        if (time.getNano() != 0 || time.getYear() < 0 || time.getYear() > 9999) {
            return DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(time) + offset;
        }
        StringBuilder text = new StringBuilder(25);
        pair(text, time.getYear() / 100);
        pair(text, time.getYear() % 100).append('-');
        pair(text, time.getMonthValue()).append('-');
        pair(text, time.getDayOfMonth()).append('T');
        pair(text, time.getHour()).append(':');
        pair(text, time.getMinute()).append(':');
        return pair(text, time.getSecond()).append(offset).toString();
    }

    private static StringBuilder pair(StringBuilder text, int value) {
        return text.append((char) ('0' + value / 10)).append((char) ('0' + value % 10));
    }
}
