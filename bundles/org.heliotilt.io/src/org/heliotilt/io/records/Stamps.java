package org.heliotilt.io.records;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.io.source.Limits;

/**
 * A file's stamps as they are written. Dates become days only once all are known, because only then can day be told
 * from month, and a typical year from a real one.
 */
public final class Stamps {
    /** The non-leap year into which a typical year is moved. */
    public static final int TYPICAL_YEAR = 1990;

    private static final int TYPICAL_LEAP_YEAR = 1992;
    private static final int FIRST_YEAR = 1800;
    private static final int LAST_YEAR = 2200;

    /** Two-digit years from this one on are of the 1900s. */
    private static final int CENTURY_PIVOT = 50;

    /** The order in which a date's numbers are written. */
    enum Order {
        DMY,
        MDY,
        YMD
    }

    /** Successive rows of one date. A first number above 31 is a year, and then the order is not in doubt. */
    private record Run(int from, long line, int first, int second, int third) {
        Optional<LocalDate> date(Order order) {
            boolean yearFirst = first > 31 || order == Order.YMD;
            int year = yearFirst ? first : third;
            int month = yearFirst || order == Order.DMY ? second : first;
            int day = yearFirst ? third : order == Order.DMY ? first : second;
            year = fullYear(year);
            boolean valid = year >= FIRST_YEAR
                    && year <= LAST_YEAR
                    && month >= 1
                    && month <= 12
                    && day >= 1
                    && day <= Month.of(month).length(Year.isLeap(year));
            return valid ? Optional.of(LocalDate.of(year, month, day)) : Optional.empty();
        }

        String written() {
            return first > 31 ? first + "-" + second + "-" + third : first + "/" + second + "/" + third;
        }
    }

    private final Path file;
    private final List<Run> runs = new ArrayList<>();
    private Run run = new Run(0, 0, -1, -1, -1);
    private long[] millis = new long[1024];
    private int size;

    Stamps(Path file) {
        this.file = file;
    }

    /** A year that may be written with two digits. */
    public static int fullYear(int year) {
        return year >= 100 ? year : year + (year >= CENTURY_PIVOT ? 1900 : 2000);
    }

    void expect(int rows) {
        millis = new long[Math.max(1, rows)];
    }

    void add(long line, int first, int second, int third, long millisOfDay) {
        if (size == 0 || third != run.third || second != run.second || first != run.first) {
            run = new Run(size, line, first, second, third);
            runs.add(run);
        }
        if (size == millis.length) {
            Limits.checkRows(file, size + 1L);
            millis = Arrays.copyOf(millis, Math.min(Limits.ROWS, size * 2));
        }
        millis[size++] = millisOfDay;
    }

    int size() {
        return size;
    }

    /** The line of a row, provided that its day has one line for each row. */
    long lineOf(int row) {
        Run found = runs.reversed().stream()
                .filter(each -> each.from <= row)
                .findFirst()
                .orElseThrow();
        return found.line + row - found.from;
    }

    /** The stamps in milliseconds since 1970 on the file's own clock, in the order of the rows. */
    long[] resolve(ReadOptions options, boolean mayBeTypical, List<String> notes) {
        List<LocalDate> dates = unswapped(dates(options), notes);
        if (mayBeTypical && isTypical(dates)) {
            int year = hasLeapDay(dates) ? TYPICAL_LEAP_YEAR : TYPICAL_YEAR;
            notes.add("The months come from different years, and are all dated " + year + ".");
            // Some files write the end of 28 February as 00:00 of a leap day.
            dates = dates.stream()
                    .map(date -> LocalDate.of(year, date.getMonth(), 1).plusDays(date.getDayOfMonth() - 1))
                    .collect(Collectors.toList());
            if (dates.getLast().getDayOfYear() == 1 && dates.size() > 365) {
                dates.set(dates.size() - 1, dates.getLast().plusYears(1));
            }
        }
        long[] resolved = size == millis.length ? millis : Arrays.copyOf(millis, size);
        millis = new long[0];
        for (int i = 0; i < runs.size(); i++) {
            int to = i + 1 < runs.size() ? runs.get(i + 1).from : size;
            shift(resolved, runs.get(i).from, to, dates.get(i).toEpochDay() * Clock.DAY);
        }
        return resolved;
    }

    /**
     * A spreadsheet that expects the other order exchanges day and month up to the 12th, and leaves the later days as
     * text. That shows as two forms of date, of which one leaps about the year.
     */
    private List<LocalDate> unswapped(List<LocalDate> dates, List<String> notes) {
        List<LocalDate> swapped = new ArrayList<>();
        for (int i = 0; i < dates.size(); i++) {
            LocalDate date = dates.get(i);
            boolean converted = runs.get(i).first > 31;
            if (converted == date.getDayOfMonth() > 12) {
                return dates;
            }
            swapped.add(converted ? LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()) : date);
        }
        if (runs.stream().allMatch(each -> each.first > 31) || daysTravelled(swapped) >= daysTravelled(dates)) {
            return dates;
        }
        notes.add("A spreadsheet has swapped day and month in the dates up to the 12th; they are swapped back.");
        return swapped;
    }

    private static long daysTravelled(List<LocalDate> dates) {
        return IntStream.range(1, dates.size())
                .mapToLong(i ->
                        Math.abs(dates.get(i).toEpochDay() - dates.get(i - 1).toEpochDay()))
                .sum();
    }

    private boolean hasLeapDay(List<LocalDate> dates) {
        return IntStream.range(0, runs.size() - 1)
                .anyMatch(i -> dates.get(i).getMonthValue() == 2
                        && dates.get(i).getDayOfMonth() == 29
                        && runs.get(i + 1).from - runs.get(i).from > 1);
    }

    private static void shift(long[] times, int from, int to, long by) {
        for (int row = from; row < to; row++) {
            times[row] += by;
        }
    }

    /** A typical year changes its year other than at New Year, and has no day of the year twice. */
    private static boolean isTypical(List<LocalDate> dates) {
        boolean jumps = false;
        for (int i = 1; i < dates.size(); i++) {
            LocalDate before = dates.get(i - 1);
            LocalDate date = dates.get(i);
            if (date.getMonthValue() < before.getMonthValue() && (i < dates.size() - 1 || date.getDayOfYear() > 1)) {
                return false;
            }
            jumps |= date.getYear() != before.getYear() && !date.equals(before.plusDays(1));
        }
        return jumps;
    }

    private List<LocalDate> dates(ReadOptions options) {
        Map<List<LocalDate>, Order> readings = new LinkedHashMap<>();
        int furthest = 0;
        boolean yearsFirst = runs.stream().allMatch(each -> each.first > 31);
        for (Order order : yearsFirst ? List.of(Order.YMD) : orders(options)) {
            List<LocalDate> dates = new ArrayList<>();
            for (Run each : runs) {
                Optional<LocalDate> date = each.date(order);
                if (date.isEmpty()) {
                    break;
                }
                dates.add(date.get());
            }
            if (dates.size() == runs.size()) {
                readings.putIfAbsent(dates, order);
            } else {
                furthest = Math.max(furthest, dates.size());
            }
        }
        if (readings.isEmpty()) {
            Run bad = runs.get(furthest);
            throw InputException.at(
                    file,
                    bad.line,
                    bad.written() + (yearsFirst ? " is not a date." : " is not a date in the order of the others."),
                    yearsFirst
                            ? "Mend the line."
                            : "Write all dates alike, and check " + ReadingSettings.DATE_ORDER + " if you gave it.");
        }
        if (readings.size() > 1) {
            throw doubt(readings);
        }
        return readings.keySet().iterator().next();
    }

    private InputException doubt(Map<List<LocalDate>, Order> readings) {
        int at = IntStream.range(0, runs.size())
                .filter(i -> readings.keySet().stream()
                                .map(dates -> dates.get(i))
                                .distinct()
                                .count()
                        > 1)
                .findFirst()
                .orElseThrow();
        String choices = readings.entrySet().stream()
                .map(reading ->
                        ReadingSettings.DATE_ORDER.as(reading.getValue().name().toLowerCase(Locale.ROOT)) + " for "
                                + reading.getKey().get(at))
                .collect(Collectors.joining(" or "));
        return InputException.at(
                file,
                runs.get(at).line,
                "The date " + runs.get(at).written()
                        + " can be read in more than one way, and no other date tells which.",
                "Give " + choices + ".");
    }

    private static List<Order> orders(ReadOptions options) {
        Optional<String> given = options.get(ReadOptions.DATE_ORDER);
        List<Order> orders = Arrays.stream(Order.values())
                .filter(order -> given.isEmpty() || order.name().equalsIgnoreCase(given.get()))
                .toList();
        if (orders.isEmpty()) {
            throw new InputException(
                    ReadingSettings.DATE_ORDER + " cannot be '" + given.orElse("") + "'. Choose dmy, mdy or ymd.");
        }
        return orders;
    }
}
