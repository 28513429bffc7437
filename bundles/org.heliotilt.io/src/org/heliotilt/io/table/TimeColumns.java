package org.heliotilt.io.table;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ColumnNames;
import org.heliotilt.io.records.Stamps;
import org.heliotilt.io.source.Numbers;
import org.heliotilt.io.source.Rows;

/** Where a table keeps its time: in one column, in a date and a time of day, or in a column for each part. */
final class TimeColumns {
    private static final int ABSENT = -1;
    private static final int SERIAL_OF_2010 = 40_179;
    private static final int SERIAL_REACH = 40 * 365;
    private static final Set<String> TIME_WORDS = Set.of(
            "time",
            "timestamp",
            "datetime",
            "date",
            "datum",
            "zeit",
            "uhrzeit",
            "zeitstempel",
            "fecha",
            "hora",
            "heure",
            "start",
            "utc",
            "epoch",
            "unix",
            "hhmm",
            "yyyymmdd",
            "est",
            "cst",
            "mst",
            "pst",
            "akst",
            "hst",
            "lst");
    private static final Pattern ZONE_IN_NAME =
            Pattern.compile("(?i)(?<![a-z])((UTC|GMT)(\\s*[-+]\\d\\d?(:?\\d\\d)?)?|[ECMPH]ST|AKST)(?![a-z])");

    private final List<String> names;
    private int date = ABSENT;
    private int end = ABSENT;
    private int clock = ABSENT;
    private int year = ABSENT;
    private int month = ABSENT;
    private int day = ABSENT;
    private int dayOfYear = ABSENT;
    private int hour = ABSENT;
    private int minute = ABSENT;
    private int second = ABSENT;
    private boolean dateIsNumber;
    private boolean yearLast;
    private boolean clockIsFraction;

    /** Reads serial days and fractions, apart from the data so as not to bear on its decimal mark. */
    private final Numbers numbers = new Numbers(Numbers.EITHER);

    private TimeColumns(List<String> names) {
        this.names = names;
    }

    /** Finds the time from the header and the first rows; {@code named} is the user's list of columns, or empty. */
    static Optional<TimeColumns> find(List<String> names, List<List<String>> sample, String named) {
        TimeColumns time = new TimeColumns(names);
        List<String> row = sample.getFirst();
        List<Integer> chosen = time.indices(named);
        time.date = chosen.isEmpty() ? time.dateColumn(row) : chosen.getFirst();
        time.findParts();
        if (time.date == time.year || time.date != ABSENT && !reads(cell(row, time.date), true)) {
            time.date = ABSENT;
        }
        if (time.date == ABSENT && !time.hasParts()) {
            return chosen.size() >= 2 && time.takeInOrder(chosen, sample) ? Optional.of(time) : Optional.empty();
        }
        time.dateIsNumber = time.date != ABSENT && !reads(cell(row, time.date), false);
        time.yearLast = time.date != ABSENT && cell(row, time.date).matches("\\d\\d?\\D.*");
        time.findClock(sample, chosen);
        return Optional.of(time);
    }

    /** The columns of a list that the user gave. */
    List<Integer> indices(String named) {
        List<String> wanted =
                named.isEmpty() ? List.of() : names.contains(named) ? List.of(named) : List.of(named.split(","));
        return wanted.stream()
                .flatMap(name -> IntStream.range(0, names.size())
                        .filter(i -> names.get(i).equalsIgnoreCase(name.strip()))
                        .limit(1)
                        .boxed())
                .toList();
    }

    private boolean hasParts() {
        return year != ABSENT && (dayOfYear != ABSENT || month != ABSENT && day != ABSENT);
    }

    /** Takes nameless columns as the year, then month and day or the day of the year, then the time of day. */
    private boolean takeInOrder(List<Integer> chosen, List<List<String>> sample) {
        boolean months = chosen.size() > 2
                && sample.stream()
                        .allMatch(row -> cell(row, chosen.get(1)).matches("0?[1-9]|1[0-2]")
                                && cell(row, chosen.get(2)).matches("0?[1-9]|[12]\\d|3[01]"));
        // Days of January with hours from 1 to 24 look alike, but no month ends on the 24th.
        for (int i = 1; months && i < sample.size(); i++) {
            months = cell(sample.get(i), chosen.get(1)).equals(cell(sample.get(i - 1), chosen.get(1)))
                    || !cell(sample.get(i - 1), chosen.get(2)).matches("2[34]");
        }
        year = chosen.getFirst();
        month = months ? chosen.get(1) : ABSENT;
        day = months ? chosen.get(2) : ABSENT;
        dayOfYear = months ? ABSENT : chosen.get(1);
        List<Integer> rest = chosen.subList(months ? 3 : 2, chosen.size());
        hour = rest.size() > 1 ? rest.get(0) : ABSENT;
        minute = rest.size() > 1 ? rest.get(1) : ABSENT;
        second = rest.size() > 2 ? rest.get(2) : ABSENT;
        if (rest.size() == 1) {
            clock = rest.getFirst();
            classifyClock(sample);
        }
        return cell(sample.getFirst(), year).matches("(19|20)?\\d\\d");
    }

    private int dateColumn(List<String> row) {
        for (int i = 0; i < names.size(); i++) {
            String text = cell(row, i);
            boolean isNumber = text.matches("[\\d]+([.,]\\d+)?");
            if (reads(text, isTimeName(names.get(i))) && (!isNumber || i == 0 || isTimeName(names.get(i)))) {
                return i;
            }
        }
        return ABSENT;
    }

    private void findParts() {
        year = named("year", "yyyy", "yr", "jahr");
        month = named("month", "mo", "mon", "monat");
        day = named("day", "dd", "dy", "tag");
        dayOfYear = named("doy", "dayofyear", "julianday", "jday", "yday");
        hour = named("hour", "hh", "hr", "stunde", "hourending");
        minute = named("minute", "min", "mn", "mi");
        second = named("second", "sec", "ss");
        if (month == ABSENT && dayOfYear == ABSENT) {
            month = named("mm");
            dayOfYear = month == ABSENT ? day : ABSENT;
        } else if (minute == ABSENT && hour != ABSENT) {
            minute = named("mm");
        }
    }

    private void findClock(List<List<String>> sample, List<Integer> chosen) {
        if (date != ABSENT && sample.stream().anyMatch(row -> hasTime(cell(row, date)))) {
            hour = minute = second = ABSENT;
            boolean paired = date + 1 < names.size() && has(date, "start") && has(date + 1, "end");
            end = paired ? date + 1 : ABSENT;
            if (chosen.size() < 2
                    && sample.stream().anyMatch(row -> !cell(row, date).matches(".* 0?0:00(:00)?"))) {
                return;
            }
        }
        for (int i = 0; i < names.size() && clock == ABSENT; i++) {
            String text = cell(sample.getFirst(), i);
            boolean number = text.matches("\\d{1,4}(\\.0+)?|[01][.,]\\d+(?i:E-\\d+)?")
                    && isTimeName(names.get(i))
                    && hour == ABSENT;
            if (i != date && (text.matches("\\d\\d?:\\d\\d.*") || number || chosen.size() == 2 && chosen.get(1) == i)) {
                clock = i;
            }
        }
        if (clock != ABSENT) {
            classifyClock(sample);
        }
    }

    /** A time of day that is a bare number may be a fraction of a day, hours, or hours and minutes run together. */
    private void classifyClock(List<List<String>> sample) {
        int column = clock;
        clockIsFraction = sample.stream().anyMatch(row -> cell(row, column).matches("\\d[.,]\\d*[1-9].*"))
                && sample.stream()
                        .noneMatch(row -> cell(row, column).matches("([2-9]|\\d\\d+)([.,]\\d*)?|1[.,]\\d*[1-9].*"));
        boolean hours = !clockIsFraction
                && !ZONE_IN_NAME.matcher(names.get(clock)).matches()
                && !has(clock, "hhmm")
                && sample.stream().allMatch(row -> cell(row, column).matches("(1?\\d|2[0-4])([.,]\\d+)?"));
        hour = hours ? clock : ABSENT;
        clock = hours ? ABSENT : clock;
    }

    private static String cell(List<String> row, int index) {
        return index < row.size() ? row.get(index) : "";
    }

    static boolean isTimeName(String name) {
        return ColumnNames.words(name).stream().anyMatch(TIME_WORDS::contains);
    }

    /** Whether a text is a date; a bare number counts only if {@code orNumber}. */
    static boolean reads(String text, boolean orNumber) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ParsedStamp moment = new ParsedStamp();
        return moment.readDate(bytes, 0, bytes.length)
                || orNumber && moment.setNumber(new Numbers(Numbers.EITHER).parse(bytes, 0, bytes.length));
    }

    private boolean hasTime(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        ParsedStamp moment = new ParsedStamp();
        return (moment.readDate(bytes, 0, bytes.length) || moment.setNumber(numbers.parse(bytes, 0, bytes.length)))
                && moment.hasTime;
    }

    private boolean has(int column, String word) {
        return ColumnNames.words(names.get(column)).contains(word);
    }

    private int named(String... choices) {
        for (int i = 0; i < names.size(); i++) {
            String name = String.join("", ColumnNames.words(names.get(i).replaceAll("\\s*[(\\[].*", "")));
            if (Arrays.asList(choices).contains(name)) {
                return i;
            }
        }
        return ABSENT;
    }

    /** The columns that hold the time, in the order of the table. */
    List<Integer> columns() {
        IntStream used = date == ABSENT
                ? IntStream.of(year, month, day, dayOfYear, clock, hour, minute, second)
                : IntStream.of(
                        date, end, clock, hour, hour == ABSENT ? ABSENT : minute, hour == ABSENT ? ABSENT : second);
        return used.filter(column -> column != ABSENT)
                .distinct()
                .sorted()
                .boxed()
                .toList();
    }

    /** What the names of the columns say: a zone as in {@code time(UTC)}, a stamp as in {@code period_end}. */
    Clock complete(Clock known) {
        Clock found = known;
        for (int column : columns()) {
            Matcher zone = ZONE_IN_NAME.matcher(names.get(column));
            if (found.zone().isEmpty() && zone.find()) {
                found = found.inZone(Clock.parseZone(zone.group(1)));
            }
            if (found.stamp().isEmpty() && (has(column, "start") || has(column, "end") || has(column, "ending"))) {
                found = found.marking(has(column, "start") ? Stamp.START : Stamp.END);
            }
        }
        return found;
    }

    /** The order of day and month, if the column's name spells it out. */
    Optional<String> dateOrder() {
        String name = date == ABSENT ? "" : names.get(date).toLowerCase(Locale.ROOT);
        return name.matches(".*mm.dd.yy.*")
                ? Optional.of("mdy")
                : name.matches(".*dd.mm.yy.*") ? Optional.of("dmy") : Optional.empty();
    }

    /** Whether any of these rows gives a time of day. */
    boolean hasTimeOfDay(List<List<String>> sample) {
        return clock != ABSENT
                || hour != ABSENT
                || date != ABSENT && sample.stream().anyMatch(row -> hasTime(cell(row, date)));
    }

    /** Whether the time has hours but no column for minutes. */
    boolean lacksMinutes() {
        return hour != ABSENT && minute == ABSENT;
    }

    /** The length of this row's record, where the table gives its start and its end. */
    OptionalLong length(Rows rows, ParsedStamp start) {
        ParsedStamp stop = new ParsedStamp();
        boolean given = end == ABSENT
                ? start.periodEnd > 0 && stop.readDate(rows.buffer(), start.periodEnd, rows.end(date))
                : stop.readDate(rows.buffer(), rows.start(end), rows.end(end));
        if (!given || start.sinceEpoch().isEmpty() || stop.sinceEpoch().isEmpty()) {
            return OptionalLong.empty();
        }
        long offsets = (start.offsetSeconds - (long) stop.offsetSeconds) * 1000;
        long length = stop.sinceEpoch().getAsLong() - start.sinceEpoch().getAsLong() + offsets;
        if (length > Clock.DAY + Clock.HOUR) {
            throw rows.error(
                    "The record covers " + Math.round((double) length / Clock.DAY)
                            + " days, and the longest that can be read is one.",
                    "Fetch days or shorter steps. " + TableReading.monthlyMeans());
        }
        return length >= 0 && length <= Clock.DAY ? OptionalLong.of(length) : OptionalLong.empty();
    }

    /** The column that alone holds the date and the time as text, if one does. */
    OptionalInt soleColumn() {
        return date != ABSENT && clock == ABSENT && hour == ABSENT && !dateIsNumber
                ? OptionalInt.of(date)
                : OptionalInt.empty();
    }

    /** Reads a row's time; false if it has none. */
    boolean read(Rows rows, ParsedStamp moment) {
        boolean dated = date == ABSENT ? readParts(rows, moment) : readDate(rows, moment);
        if (!dated || clock == ABSENT && hour == ABSENT) {
            return dated;
        }
        if (clock == ABSENT) {
            double hours = number(rows, hour);
            double minutes = minute == ABSENT ? 0 : number(rows, minute);
            double seconds = second == ABSENT ? 0 : number(rows, second);
            moment.millis = Math.round((hours * 60 + minutes) * 60 + seconds) * 1000;
            moment.hasTime = true;
            return hours >= 0 && minutes >= 0 && minutes <= 60 && seconds >= 0 && moment.millis <= Clock.DAY;
        }
        if (clockIsFraction) {
            double fraction = number(rows, clock);
            moment.millis = Math.round(fraction * 86_400) * 1000;
            moment.hasTime = true;
            return fraction >= 0 && fraction <= 1;
        }
        return moment.readTime(rows.buffer(), rows.start(clock), rows.end(clock))
                || moment.setHoursAndMinutes(number(rows, clock))
                || moment.readEndOfDay(rows.buffer(), rows.start(clock), rows.end(clock));
    }

    /** A spreadsheet keeps as text the dates that it cannot read, so one column may have both forms. */
    private boolean readDate(Rows rows, ParsedStamp moment) {
        if (dateIsNumber) {
            return moment.setNumber(number(rows, date))
                    || moment.readDate(rows.buffer(), rows.start(date), rows.end(date));
        }
        return moment.readDate(rows.buffer(), rows.start(date), rows.end(date))
                || yearLast
                        && Math.abs(number(rows, date) - SERIAL_OF_2010) < SERIAL_REACH
                        && moment.setNumber(number(rows, date));
    }

    private boolean readParts(Rows rows, ParsedStamp moment) {
        double years = number(rows, year);
        moment.millis = 0;
        moment.hasTime = false;
        moment.offsetSeconds = ParsedStamp.NO_OFFSET;
        if (!(years >= 0 && years <= 9999)) {
            return false;
        }
        moment.first = Stamps.fullYear((int) years);
        if (month != ABSENT && day != ABSENT) {
            moment.second = (int) number(rows, month);
            moment.third = (int) number(rows, day);
            return moment.second > 0 && moment.third > 0;
        }
        double days = number(rows, dayOfYear);
        if (!(days >= 1 && days < java.time.Year.of(moment.first).length() + 1)) {
            return false;
        }
        moment.setDate(LocalDate.ofYearDay(moment.first, (int) days));
        moment.millis = Math.round(days % 1 * 86_400) * 1000;
        moment.hasTime = moment.millis != 0;
        return true;
    }

    private double number(Rows rows, int column) {
        return numbers.parse(rows.buffer(), rows.start(column), rows.end(column));
    }
}
