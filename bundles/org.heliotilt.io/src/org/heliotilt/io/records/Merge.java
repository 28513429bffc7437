package org.heliotilt.io.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;

/**
 * Makes one series of several. Records are matched by time and columns by name, so that parts may follow each other,
 * lie side by side, or both. Where two parts have a value, the earlier part's is kept. Parts with a shorter step are
 * first averaged to the longest.
 */
public final class Merge {
    private Merge() {}

    public static Measurements of(List<Measurements> given, List<String> notes) {
        if (given.size() == 1) {
            return given.getFirst();
        }
        TimeAxis coarsest = given.stream()
                .map(Measurements::time)
                .max(Comparator.comparingLong(TimeAxis::stepMillis))
                .orElseThrow();
        List<Measurements> parts = new ArrayList<>();
        for (Measurements part : given) {
            parts.add(toStepOf(coarsest, part, notes));
        }
        long[] starts = new long[parts.stream().mapToInt(Measurements::size).sum()];
        int count = 0;
        for (Measurements part : parts) {
            count = copyStarts(part.time(), starts, count);
        }
        starts = RowOrder.distinct(starts);
        TimeAxis time = coarsest.withStarts(starts);
        if (Steps.crowded(time)
                > parts.size()
                        + parts.stream()
                                .mapToInt(part -> Steps.crowded(part.time()))
                                .sum()) {
            throw new InputException(
                    "The files cover the same period, but their records of " + Clock.span(time.stepMillis())
                            + " begin at different moments, so they cannot be joined. Stamp them alike, or open them one by one.");
        }
        List<int[]> places = new ArrayList<>();
        Map<String, Column> first = new LinkedHashMap<>();
        for (Measurements part : parts) {
            places.add(places(part.time(), starts));
            part.columns().forEach(column -> first.putIfAbsent(column.name(), column));
        }
        List<Column> columns = new ArrayList<>();
        first.values().forEach(column -> columns.add(gather(column, time, parts, places, notes)));
        if (count > starts.length) {
            notes.add("The files are joined by time: " + (count - starts.length)
                    + " records share their time with another file's.");
        }
        return new Measurements(time, columns);
    }

    private static int copyStarts(TimeAxis time, long[] into, int from) {
        for (int i = 0; i < time.size(); i++) {
            into[from + i] = time.startMillis(i);
        }
        return from + time.size();
    }

    private static int[] places(TimeAxis time, long[] starts) {
        int[] places = new int[time.size()];
        int at = places.length == 0 ? 0 : Arrays.binarySearch(starts, time.startMillis(0));
        for (int i = 0; i < places.length; i++) {
            while (starts[at] < time.startMillis(i)) {
                at++;
            }
            places[i] = at;
        }
        return places;
    }

    private static Column gather(
            Column first, TimeAxis time, List<Measurements> parts, List<int[]> places, List<String> notes) {
        double[] values = new double[time.size()];
        Arrays.fill(values, Double.NaN);
        int conflicts = 0;
        for (int p = 0; p < parts.size(); p++) {
            for (Column column : parts.get(p).columns()) {
                if (column.name().equals(first.name())) {
                    conflicts += fill(values, column, places.get(p));
                }
            }
        }
        if (conflicts > 0) {
            notes.add("The files disagree on " + first.name() + " in " + conflicts
                    + " records; the value of the file named first is kept.");
        }
        return first.withValues(values);
    }

    private static int fill(double[] values, Column column, int[] places) {
        int conflicts = 0;
        for (int i = 0; i < places.length; i++) {
            double value = column.get(i);
            if (Double.isNaN(values[places[i]])) {
                values[places[i]] = value;
            } else if (value != values[places[i]] && !Double.isNaN(value)) {
                conflicts++;
            }
        }
        return conflicts;
    }

    private static Measurements toStepOf(TimeAxis target, Measurements part, List<String> notes) {
        TimeAxis time = part.time();
        long step = target.stepMillis();
        if (time.isInstants() != target.isInstants()) {
            throw new InputException("One file holds instants and another holds intervals, so they cannot be merged."
                    + " Give " + ReadingSettings.STAMP + " to read them alike, or open them one by one.");
        }
        if (time.stepMillis() == step) {
            return part;
        }
        if (step % time.stepMillis() != 0) {
            throw new InputException("Records of " + Clock.span(time.stepMillis()) + " cannot be averaged to the "
                    + Clock.span(step) + " of the others. Open each period by itself.");
        }
        long origin = target.middleMillis(0) - step / 2;
        int[] firsts = IntStream.rangeClosed(0, time.size())
                .filter(i -> i == 0
                        || i == time.size()
                        || Math.floorDiv(time.middleMillis(i) - origin, step)
                                != Math.floorDiv(time.middleMillis(i - 1) - origin, step))
                .toArray();
        long[] starts = new long[firsts.length - 1];
        Arrays.setAll(
                starts, k -> target.startMillis(0) + Math.floorDiv(time.middleMillis(firsts[k]) - origin, step) * step);
        int needed = (int) (step / time.stepMillis());
        List<Column> columns = new ArrayList<>();
        for (Column column : part.columns()) {
            double[] values = new double[starts.length];
            Arrays.setAll(
                    values,
                    k -> firsts[k + 1] - firsts[k] < needed ? Double.NaN : reduce(column, firsts[k], firsts[k + 1]));
            columns.add(column.withValues(values));
        }
        notes.add("Records of " + Clock.span(time.stepMillis()) + " are averaged to the " + Clock.span(step)
                + " of the others; an interval with any of them missing is missing.");
        return new Measurements(target.withStarts(starts), columns);
    }

    private static double reduce(Column column, int from, int to) {
        java.util.stream.DoubleStream values = IntStream.range(from, to).mapToDouble(column::get);
        return switch (column.quantity()) {
            case RAIN, SUNSHINE -> values.sum();
            case MIN_TEMPERATURE -> values.min().orElseThrow();
            case MAX_TEMPERATURE -> values.max().orElseThrow();
            case WIND_DIRECTION -> meanBearing(values.map(Math::toRadians).toArray());
            default -> values.sum() / (to - from);
        };
    }

    private static double meanBearing(double[] radians) {
        double east = Arrays.stream(radians).map(Math::sin).sum();
        double north = Arrays.stream(radians).map(Math::cos).sum();
        return (Math.toDegrees(Math.atan2(east, north)) + 360) % 360;
    }
}
