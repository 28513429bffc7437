package org.heliotilt.report.draw;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.text.Cells;
import org.heliotilt.report.text.UnitSymbols;

/**
 * Round places along an axis, with their labels.
 *
 * @param context what the labels of a time axis leave out, such as the year; else empty
 */
public record Ticks(List<Double> values, List<String> labels, String context) {
    private record Step(ChronoUnit unit, int count, String pattern) {
        double millis() {
            return (double) unit.getDuration().toMillis() * count;
        }
    }

    private static final List<Step> CALENDAR = Stream.of(
                    steps(ChronoUnit.SECONDS, "HH:mm:ss", 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.MINUTES, "HH:mm", 1, 2, 5, 10, 15, 30),
                    steps(ChronoUnit.HOURS, "HH:mm", 1, 2, 3, 6, 12),
                    steps(ChronoUnit.DAYS, "d MMM", 1, 2, 7, 14),
                    steps(ChronoUnit.MONTHS, "MMM", 1, 2, 3, 6),
                    steps(ChronoUnit.YEARS, "uuuu", 1, 2, 5, 10, 20, 50, 100))
            .flatMap(List::stream)
            .toList();

    /** At most about {@code most} ticks within the span, but at least two, since one gives no scale. */
    public static Ticks of(Axis axis, Span span, double most) {
        Ticks ticks = spaced(axis, span, most);
        boolean scaled = axis.scale() == Axis.Scale.NUMBER || axis.scale() == Axis.Scale.TIME;
        for (double more = 2.5; scaled && ticks.values().size() < 2 && more < 20; more *= 1.25) {
            ticks = spaced(axis, span, Math.max(most, more));
        }
        return ticks;
    }

    private static Ticks spaced(Axis axis, Span span, double most) {
        double least = span.length() / Math.max(2, most);
        return switch (axis.scale()) {
            case NUMBER ->
                numbers(
                        span,
                        UnitSymbols.typeset(axis.unit()).equals("°") && least > 10
                                ? angleStep(least)
                                : decimalStep(least));
            case TIME -> times(span, least, axis.offset());
            case CATEGORY -> categories(axis.categories(), span, (int) Math.ceil(least));
            case HIDDEN -> new Ticks(List.of(), List.of(), "");
        };
    }

    /** A value as the axis would name it, with the digits that a span of this length can tell apart. */
    static String describe(Axis axis, Span span, double value) {
        long index = Math.round(value);
        String unit = UnitSymbols.typeset(axis.unit());
        return switch (axis.scale()) {
            case TIME ->
                format(
                        clock(value, axis.offset()),
                        span.length() < 3_600_000 ? "uuuu-MM-dd HH:mm:ss" : "uuuu-MM-dd HH:mm");
            case CATEGORY ->
                index >= 0 && index < axis.categories().size()
                        ? axis.categories().get((int) index)
                        : "";
            case NUMBER, HIDDEN ->
                (number(value, decimals(span.length() / 1000)) + (unit.equals("°") ? "" : " ") + unit).strip();
        };
    }

    /** The first of 1, 2, 5, 10, 20 and so on that is not less. */
    static double decimalStep(double least) {
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double ratio = least / power - 1e-9;
        return power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
    }

    private static double angleStep(double least) {
        return Stream.of(15.0, 30.0, 45.0, 90.0, 180.0)
                .filter(step -> step >= least)
                .findFirst()
                .orElse(decimalStep(least));
    }

    private static int decimals(double step) {
        return (int) Math.max(0, -Math.floor(Math.log10(step) + 1e-9));
    }

    private static String number(double value, int decimals) {
        return Cells.fixed(value, decimals).replace('-', '−');
    }

    private static Ticks numbers(Span span, double step) {
        List<Double> values = new ArrayList<>();
        for (long i = (long) Math.ceil(span.min() / step - 1e-9); i <= span.max() / step + 1e-9; i++) {
            values.add(i * step);
        }
        return new Ticks(
                values,
                values.stream().map(value -> number(value, decimals(step))).toList(),
                "");
    }

    private static Ticks categories(List<String> names, Span span, int every) {
        List<Double> values = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (int i = 0; i < names.size(); i += every) {
            if (span.contains(i)) {
                values.add((double) i);
                labels.add(names.get(i));
            }
        }
        return new Ticks(values, labels, "");
    }

    private static Ticks times(Span span, double least, ZoneOffset offset) {
        Step step = CALENDAR.stream()
                .filter(one -> one.millis() >= least)
                .findFirst()
                .orElse(CALENDAR.getLast());
        LocalDateTime first = clock(span.min(), offset);
        LocalDateTime last = clock(span.max() - 1, offset);
        boolean withinDay = step.unit().isTimeBased();
        List<Double> values = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (LocalDateTime time = start(first, step); ; time = time.plus(step.count(), step.unit())) {
            double millis = time.toInstant(offset).toEpochMilli();
            if (millis > span.max()) {
                break;
            }
            if (millis >= span.min()) {
                boolean newDay = withinDay && time.toLocalTime().toSecondOfDay() == 0;
                boolean newYear = step.unit() == ChronoUnit.MONTHS && time.getMonthValue() == 1;
                values.add(millis);
                labels.add(format(time, newDay ? "d MMM" : newYear ? "uuuu" : step.pattern()));
            }
        }
        String from = format(first, withinDay ? "d MMM uuuu" : "uuuu");
        String to = format(last, withinDay ? "d MMM uuuu" : "uuuu");
        return new Ticks(
                values, labels, step.unit() == ChronoUnit.YEARS ? "" : from.equals(to) ? from : from + " to " + to);
    }

    /** A round time at or before the given one. Steps of days count from a Monday. */
    private static LocalDateTime start(LocalDateTime time, Step step) {
        LocalDate day = time.toLocalDate();
        return switch (step.unit()) {
            case YEARS ->
                LocalDate.of(day.getYear() - Math.floorMod(day.getYear(), step.count()), 1, 1)
                        .atStartOfDay();
            case MONTHS -> day.withDayOfYear(1).atStartOfDay();
            case DAYS ->
                day.minusDays(Math.floorMod(day.toEpochDay() + 3, step.count())).atStartOfDay();
            case HOURS -> day.atStartOfDay();
            default -> time.truncatedTo(ChronoUnit.HOURS);
        };
    }

    private static List<Step> steps(ChronoUnit unit, String pattern, int... counts) {
        return Arrays.stream(counts)
                .mapToObj(count -> new Step(unit, count, pattern))
                .toList();
    }

    private static LocalDateTime clock(double millis, ZoneOffset offset) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(Math.round(millis)), offset);
    }

    private static String format(LocalDateTime time, String pattern) {
        return DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).format(time);
    }
}
