package org.heliotilt.io.table;

import java.nio.charset.StandardCharsets;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.records.Stamps;

/** A date and time being read from bytes. One object serves every row of a file. */
final class ParsedStamp {
    static final int NO_OFFSET = Integer.MIN_VALUE;

    private static final List<String> MONTHS = List.of(
            "january",
            "february",
            "march",
            "april",
            "may",
            "june",
            "july",
            "august",
            "september",
            "october",
            "november",
            "december");

    /** Day 0 of spreadsheets, in days since 1970. */
    private static final int SERIAL_ORIGIN = -25_569;

    /** The date's numbers, as {@link Records#addRow} takes them. */
    int first;

    int second;
    int third;
    long millis;
    boolean hasTime;
    int offsetSeconds;

    /** Where the second half of an ISO 8601 period {@code start/end} begins in the bytes; 0 if there is none. */
    int periodEnd;

    /** Where the two digits of the minutes stand in the bytes; 0 unless a mark sets them off from the hour. */
    int minutesAt;

    private byte[] bytes = new byte[0];
    private int at;
    private int end;
    private int digits;

    /** Reads a date, and the time and offset that may follow it. */
    boolean readDate(byte[] text, int from, int to) {
        aim(text, from, to);
        millis = 0;
        hasTime = false;
        offsetSeconds = NO_OFFSET;
        periodEnd = 0;
        minutesAt = 0;
        long lead = number();
        if (digits == 10) {
            return compactHour(lead);
        }
        if (digits == 8 || digits == 12 || digits == 14) {
            return compact(lead);
        }
        if (digits > 4 || !(digits > 0 && numeric((int) lead) || withMonthName(from))) {
            return false;
        }
        return at == end || (skip('T') || skip('_') || skip(',') || skip(':') || peek() == ' ') && time();
    }

    /** Reads a time of day, and the offset that may follow it. */
    boolean readTime(byte[] text, int from, int to) {
        aim(text, from, to);
        return time();
    }

    /** Takes days since the origin of spreadsheets, or seconds or milliseconds since 1970 in UTC. */
    boolean setNumber(double value) {
        boolean serial = value >= 10_000 && value < 100_000;
        if (!serial && !(value >= 1e8 && value < 5e9 || value >= 3e11 && value < 5e12)) {
            return false;
        }
        long total = serial
                ? Math.round((value + SERIAL_ORIGIN) * 86_400) * 1000
                : Math.round(value < 5e9 ? value * 1000 : value);
        setDate(LocalDate.ofEpochDay(Math.floorDiv(total, Clock.DAY)));
        millis = Math.floorMod(total, Clock.DAY);
        hasTime = millis != 0;
        offsetSeconds = serial ? NO_OFFSET : 0;
        return true;
    }

    /** The stamp in milliseconds since 1970 on its own clock, if its year comes first and it is a date. */
    OptionalLong sinceEpoch() {
        try {
            return first > 31
                    ? OptionalLong.of(LocalDate.of(first, second, third).toEpochDay() * Clock.DAY + millis)
                    : OptionalLong.empty();
        } catch (DateTimeException e) {
            return OptionalLong.empty();
        }
    }

    /** Reads 1/1/1900 0:00, which is what a spreadsheet makes of 24:00. */
    boolean readEndOfDay(byte[] text, int from, int to) {
        ParsedStamp read = new ParsedStamp();
        return read.readDate(text, from, to)
                && read.second == 1
                && read.millis == 0
                && Math.min(read.first, read.third) == 1
                && Math.max(read.first, read.third) == 1900
                && setTime(24, 0, 0);
    }

    void setDate(LocalDate date) {
        first = date.getYear();
        second = date.getMonthValue();
        third = date.getDayOfMonth();
    }

    /** Takes a time written as one number, 930 for 09:30. */
    boolean setHoursAndMinutes(double hhmm) {
        return hhmm >= 0 && hhmm == (int) hhmm && setTime((int) hhmm / 100, (int) hhmm % 100, 0);
    }

    boolean setTime(long hour, long minute, long milli) {
        millis = hour * Clock.HOUR + minute * Clock.MINUTE + milli;
        hasTime = true;
        return minute < 60 && milli < Clock.MINUTE && millis <= Clock.DAY;
    }

    private void aim(byte[] text, int from, int to) {
        bytes = text;
        at = from;
        end = to;
    }

    private boolean numeric(int lead) {
        int mark = peek();
        if (mark != '-' && mark != '/' && mark != '.') {
            return false;
        }
        at++;
        first = lead;
        second = (int) number();
        if (digits == 0 || digits > 2 || !skip(mark)) {
            return false;
        }
        third = (int) number();
        return digits > 0 && digits <= 4;
    }

    private boolean compact(long all) {
        long time = digits == 8 ? 1 : digits == 12 ? 10_000 : 1_000_000;
        int date = (int) (all / time);
        first = date / 10_000;
        second = date / 100 % 100;
        third = date % 100;
        if (first < 1800 || first > 2200 || second < 1 || second > 12) {
            return false;
        }
        if (digits > 8) {
            return compactTime(all % time, digits - 8) && zone();
        }
        return at == end || (skip('T') || skip(':') || skip('_') || skip(' ')) && time();
    }

    /** Reads 2023041011 and 2023041011:32. As Unix time, such a number would lie after 2029. */
    private boolean compactHour(long all) {
        first = (int) (all / 1_000_000);
        second = (int) (all / 10_000 % 100);
        third = (int) (all / 100 % 100);
        long minute = skip(':') ? number() : 0;
        return first >= 1900
                && first <= 2200
                && second >= 1
                && second <= 12
                && third >= 1
                && third <= 31
                && setTime(all % 100, minute, 0)
                && zone();
    }

    private boolean compactTime(long time, int length) {
        return length == 6 ? setTime(time / 10_000, time / 100 % 100, time % 100 * 1000) : setHoursAndMinutes(time);
    }

    /** Reads 1 Jul 2014, 01-Jul-14, July 1, 2014 and 2014-Jul-01, with or without a weekday in front. */
    private boolean withMonthName(int from) {
        at = from;
        int month = 0;
        int[] numbers = new int[2];
        int count = 0;
        while (at < end && (count < 2 || month == 0)) {
            if (Character.isLetter(peek())) {
                String word = word();
                for (int m = 0; m < MONTHS.size(); m++) {
                    month = word.length() >= 3 && MONTHS.get(m).startsWith(word) ? m + 1 : month;
                }
            } else if (Character.isDigit(peek()) && count < 2) {
                numbers[count++] = (int) Math.min(number(), 10_000);
            } else if (" ,.-/".indexOf(peek()) >= 0) {
                at++;
            } else {
                return false;
            }
        }
        boolean yearFirst = numbers[0] > 31;
        first = Stamps.fullYear(numbers[yearFirst ? 0 : 1]);
        second = month;
        third = numbers[yearFirst ? 1 : 0];
        return month > 0 && count == 2;
    }

    private boolean time() {
        blanks();
        long hour = number();
        if (digits == 4 || digits == 6) {
            return compactTime(hour, digits) && zone();
        }
        int mark = peek();
        if (digits == 0 || digits > 2 || !(skip(':') || skip('h'))) {
            return false;
        }
        minutesAt = at;
        long minute = number();
        long milli = 0;
        if (digits != 2) {
            return false;
        }
        if (skip(mark)) {
            milli = number() * 1000;
            if (digits != 2) {
                return false;
            }
            if (skip('.') || skip(',')) {
                milli += Math.round(number() * Math.pow(10, 3 - digits));
            }
        }
        if (at == end) {
            return setTime(hour, minute, milli);
        }
        return setTime(onFullDay(hour), minute, milli) && zone();
    }

    /** The hour of a 24-hour clock, given the AM or PM that may follow. */
    private long onFullDay(long hour) {
        blanks();
        int half = peek() | ' ';
        if (half != 'a' && half != 'p' || hour > 12) {
            return hour;
        }
        at++;
        skip('.');
        boolean complete = skip('m') || skip('M');
        skip('.');
        return complete ? hour % 12 + (half == 'p' ? 12 : 0) : Integer.MAX_VALUE;
    }

    private boolean zone() {
        blanks();
        if (skip('Z')) {
            offsetSeconds = 0;
        } else if (Character.isLetter(peek())) {
            String name = word();
            if (!name.equals("utc") && !name.equals("gmt")) {
                return false;
            }
            offsetSeconds = 0;
        }
        int sign = skip('+') ? 1 : skip('-') ? -1 : 0;
        if (sign != 0) {
            long hours = number();
            if (digits == 0) {
                return false;
            }
            long minutes = digits == 4 ? hours / 100 * 60 + hours % 100 : hours * 60 + (skip(':') ? number() : 0);
            offsetSeconds = (int) (sign * minutes * 60);
            return minutes <= 18 * 60 && isOver();
        }
        return isOver();
    }

    private boolean isOver() {
        periodEnd = skip('/') ? at : 0;
        return at == end || periodEnd > 0;
    }

    private long number() {
        byte[] text = bytes;
        int stop = Math.min(end, at + 15);
        int i = at;
        long value = 0;
        while (i < stop && (char) (text[i] - '0') <= 9) {
            value = value * 10 + text[i++] - '0';
        }
        digits = i - at;
        at = i;
        return value;
    }

    private String word() {
        int from = at;
        while (Character.isLetter(peek())) {
            at++;
        }
        return new String(bytes, from, at - from, StandardCharsets.US_ASCII).toLowerCase(Locale.ROOT);
    }

    private void blanks() {
        while (peek() == ' ') {
            at++;
        }
    }

    private int peek() {
        return at < end ? Math.max(bytes[at], 0) : 0;
    }

    private boolean skip(int character) {
        boolean there = peek() == character;
        at += there ? 1 : 0;
        return there;
    }
}
