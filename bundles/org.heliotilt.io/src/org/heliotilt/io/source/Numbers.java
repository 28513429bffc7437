package org.heliotilt.io.source;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Reads numbers straight from bytes, and keeps the evidence on whether the file's decimal mark is a point or a comma.
 * Until the mark is fixed, a single mark of either kind is taken as decimal.
 */
public final class Numbers {
    /** The mark while it is not fixed. */
    public static final char EITHER = 0;

    /** What {@link #parse} gives for text that is neither a number nor a word for a missing value. */
    public static final double TEXT = Double.NEGATIVE_INFINITY;

    private static final int LONG_DIGITS = 18;
    private static final long EXACT = 1L << 53;
    private static final double[] TENS = {
        1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };
    private static final Set<String> MISSING = Set.of(
            "",
            "nan",
            "-nan",
            "na",
            "n/a",
            "n.a.",
            "null",
            "none",
            "nil",
            "missing",
            "inf",
            "-inf",
            "+inf",
            "infinity",
            "-infinity",
            "-",
            "--",
            "---",
            "\u2013",
            "\u2014",
            "?",
            ".",
            "*",
            "<na>",
            "\\n");
    private static final Pattern PLAIN = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}(_\\d{3})+(\\.\\d*)?");

    private final char mark;
    private final boolean[] decimal = new boolean[2];
    private final String[] doubtful = {"", ""};

    /** Takes the decimal mark, or {@link #EITHER}. */
    public Numbers(char mark) {
        this.mark = mark;
    }

    /** Whether a number was met in which this mark can only be the decimal one. */
    public boolean sawDecimal(char which) {
        return decimal[which == '.' ? 0 : 1];
    }

    /** A number met in which this mark may as well set off thousands, such as 1,234; empty if there was none. */
    public String doubtful(char which) {
        return doubtful[which == '.' ? 0 : 1];
    }

    /** A cell's value: NaN if it is missing, {@link #TEXT} if it is no number. */
    public double parse(byte[] bytes, int from, int to) {
        if (from == to) {
            return Double.NaN;
        }
        boolean negative = bytes[from] == '-';
        int first = negative ? from + 1 : from;
        long digits = 0;
        int markAt = -1;
        for (int i = first; i < to; i++) {
            int digit = bytes[i] - '0';
            if (digit >= 0 && digit <= 9) {
                digits = digits * 10 + digit;
            } else if (markAt < 0 && isMark(bytes[i])) {
                markAt = i;
            } else {
                return unusual(bytes, from, to);
            }
        }
        int count = to - first - (markAt < 0 ? 0 : 1);
        if (count == 0 || count > LONG_DIGITS) {
            return unusual(bytes, from, to);
        }
        double value = digits;
        if (markAt >= 0) {
            if (!decimal[bytes[markAt] == '.' ? 0 : 1]) {
                weigh(bytes, first, markAt, to);
            }
            value = divide(digits, TENS[to - markAt - 1]);
        }
        return negative ? 0 - value : value;
    }

    private boolean isMark(byte b) {
        return mark == EITHER ? b == '.' || b == ',' : b == mark;
    }

    /** Digits beyond a double's 53 bits are put back through the exact remainder of the division. */
    private static double divide(long digits, double power) {
        double high = digits;
        double quotient = high / power;
        return digits < EXACT
                ? quotient
                : quotient + (Math.fma(-quotient, power, high) + (digits - (long) high)) / power;
    }

    private void weigh(byte[] bytes, int first, int markAt, int to) {
        int kind = bytes[markAt] == '.' ? 0 : 1;
        if (to - markAt != 4 || markAt == first || markAt - first > 3 || bytes[first] == '0') {
            decimal[kind] = true;
        } else if (doubtful[kind].isEmpty()) {
            doubtful[kind] = new String(bytes, first, to - first, StandardCharsets.US_ASCII);
        }
    }

    private double unusual(byte[] bytes, int from, int to) {
        if (to - from == 3
                && (bytes[from] | ' ') == 'n'
                && (bytes[from + 1] | ' ') == 'a'
                && (bytes[to - 1] | ' ') == 'n') {
            return Double.NaN;
        }
        String text = new String(bytes, from, to - from, StandardCharsets.UTF_8)
                .replace('\u00a0', ' ')
                .replace('\u202f', ' ')
                .replace('\u2212', '-')
                .strip();
        if (MISSING.contains(text.toLowerCase(Locale.ROOT)) || text.startsWith("#")) {
            return Double.NaN;
        }
        char used = mark != EITHER ? mark : text.lastIndexOf(',') > text.lastIndexOf('.') ? ',' : '.';
        String plain = text.replace(used == '.' ? ',' : '.', '_')
                .replace(' ', '_')
                .replace('\'', '_')
                .replace('\u2019', '_')
                .replace(used, '.');
        if (!PLAIN.matcher(plain).matches() && !GROUPED.matcher(plain).matches()) {
            return TEXT;
        }
        if (plain.contains(".") && plain.contains("_")) {
            decimal[used == '.' ? 0 : 1] = true;
        }
        double value = Double.parseDouble(plain.replace("_", ""));
        return Double.isFinite(value) ? value + 0.0 : TEXT;
    }
}
