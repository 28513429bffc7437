package org.heliotilt.report.horizontal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;

/** Some records along time, as lines that break at the gaps and as the first columns of a table. */
final class Timeline {
    static final Field START = Field.time("start", "Start");
    static final Field END = Field.time("end", "End");

    /** The flag of a result whose input lies outside the model's valid range. */
    static final String OUT_OF_RANGE = "out-of-range";

    /** The records, with {@code -record - 1} before each one that follows a gap. */
    private final int[] points;

    private final double[] millis;

    Timeline(TimeAxis time, int[] records) {
        points = Arrays.stream(records)
                .flatMap(record ->
                        time.followsPrevious(record) ? IntStream.of(record) : IntStream.of(-record - 1, record))
                .toArray();
        millis = Arrays.stream(points)
                .mapToDouble(point -> point < 0 ? time.middleMillis(-point - 1) - 1 : time.middleMillis(point))
                .toArray();
    }

    Layer line(String label, Ink ink, IntToDoubleFunction value) {
        return new Layer.Line(
                label,
                ink,
                Layer.Stroke.SOLID,
                millis,
                Arrays.stream(points)
                        .parallel()
                        .mapToDouble(point -> point < 0 ? Double.NaN : value.applyAsDouble(point))
                        .toArray());
    }

    /** The first and the last record of each unbroken run among some records. */
    static List<int[]> runs(TimeAxis time, int[] records) {
        List<int[]> runs = new ArrayList<>();
        for (int record : records) {
            if (!runs.isEmpty() && runs.getLast()[1] == record - 1 && time.followsPrevious(record)) {
                runs.getLast()[1] = record;
            } else {
                runs.add(new int[] {record, record});
            }
        }
        return runs;
    }

    /** Bands over some records. */
    static Layer bands(String label, Ink ink, TimeAxis time, int[] records) {
        List<int[]> runs = runs(time, records);
        double half = time.stepMillis() / 2.0;
        return new Layer.Spans(
                label,
                ink,
                runs.stream()
                        .mapToDouble(run -> time.middleMillis(run[0]) - half)
                        .toArray(),
                runs.stream()
                        .mapToDouble(run -> time.middleMillis(run[1]) + half)
                        .toArray());
    }

    /** The column of GHI, DNI or DHI. */
    static Field watts(Quantity quantity) {
        return Field.number(quantity.id(), quantity.id().toUpperCase(Locale.ROOT), quantity.unit(), 2);
    }

    static Axis axis(Quantity quantity) {
        return Axis.number(quantity.id().toUpperCase(Locale.ROOT), quantity.unit());
    }
}
