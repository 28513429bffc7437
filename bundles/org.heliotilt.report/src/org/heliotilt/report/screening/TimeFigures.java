package org.heliotilt.report.screening;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.Station;
import org.heliotilt.station.screening.ClearSkyCurve;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.SuspectPeriod;

/** A column over time, with its flags. */
public final class TimeFigures {

    /** The clear sky is smooth, and a carpet has few pixels to a day, so both need a point only this often. */
    private static final long COARSE_MILLIS = 300_000;

    /** Wild values would flatten everything else, so they are drawn at the edge of this range, in W/m2. */
    private static final Span SUNLIGHT = new Span(-40, 1600);

    /** Room for the dots at that edge. */
    private static final double EDGE = 20;

    private TimeFigures() {}

    /** A column with its clear sky, flags and suspect periods. A component comes with the other two. */
    public static Figure series(Screening screening, Settings settings, Column column, Stretch stretch) {
        Station station = screening.station();
        TimeAxis time = station.time();
        int[] points = points(time, stretch, 1);
        double[] x = times(time, points);
        List<Column> drawn = new ArrayList<>(screening.columns());
        drawn.removeIf(other -> !Screening.isComponent(other)
                || !Screening.isComponent(column)
                || other.name().equals(column.name()));
        drawn.add(column);
        List<Layer> layers = new ArrayList<>(periods(screening, drawn, stretch));
        ClearSkyCurve.usual(station, settings, column).ifPresent(clear -> {
            int[] coarse = points(time, stretch, (int) Math.max(1, COARSE_MILLIS / time.stepMillis()));
            layers.add(new Layer.Line(
                    "Clear sky", Ink.FAINT, Layer.Stroke.DASHED, times(time, coarse), values(coarse, clear)));
        });
        for (Column one : drawn) {
            layers.add(new Layer.Line(one.name(), ink(one), Layer.Stroke.SOLID, x, values(points, shown(one))));
        }
        layers.addAll(flagged(screening, column, stretch));
        Axis y = Axis.number(
                drawn.size() > 1 ? "Irradiance" : column.name(),
                column.quantity().unit());
        return new Figure(
                "",
                timeAxis(station, stretch),
                Screening.isShortwave(column) ? y.over(SUNLIGHT.min() - EDGE, Double.NaN) : y,
                layers);
    }

    /** What an edit would put into some records of a column, to be laid over the series. */
    public static Layer preview(Station mended, String column, Stretch stretch) {
        TimeAxis time = mended.time();
        int[] points =
                points(time, new Stretch(Math.max(0, stretch.from() - 1), Math.min(time.size(), stretch.to() + 1)), 1);
        return new Layer.Line(
                "Preview",
                Ink.STRONG,
                points.length < 100 ? Layer.Stroke.MARKED : Layer.Stroke.SOLID,
                times(time, points),
                values(points, shown(mended.measurements().column(column).orElseThrow())));
    }

    /** Day by hour: the column's mean values. */
    public static Figure valueCarpet(Station station, Column column, Stretch stretch) {
        String label = Axis.number(column.name(), column.quantity().unit()).heading();
        return carpet(station, stretch, shown(column), label, List.of());
    }

    /** Day by hour: the worst standing of the column's values. Missing ones are blank. */
    public static Figure flagCarpet(Screening screening, Column column, Stretch stretch) {
        return carpet(
                screening.station(),
                stretch,
                record -> Double.isNaN(column.get(record))
                        ? Double.NaN
                        : Standing.of(screening.rules(), screening.flags(column.name(), record))
                                .ordinal(),
                column.name(),
                Arrays.stream(Standing.values()).map(Standing::title).toList());
    }

    /** The clock of the time series: the file's, as in the tables, but without summer time. */
    public static ZoneOffset clock(TimeAxis time) {
        return time.zone().getRules().getStandardOffset(Instant.ofEpochMilli(time.startMillis(0)));
    }

    /** The band of a selected interval. */
    public static Layer selection(Span span) {
        return new Layer.Spans("Selection", Ink.FAINT, new double[] {span.min()}, new double[] {span.max()});
    }

    /** The same figure with one more layer in front. */
    public static Figure with(Figure figure, Layer layer) {
        return new Figure(
                figure.title(),
                figure.x(),
                figure.y(),
                Stream.concat(figure.layers().stream(), Stream.of(layer)).toList());
    }

    /** The same figure under a title. */
    public static Figure titled(String title, Figure figure) {
        return new Figure(title, figure.x(), figure.y(), figure.layers());
    }

    private static Figure carpet(
            Station station, Stretch stretch, IntToDoubleFunction value, String label, List<String> classes) {
        Days days = station.days();
        LocalDate first = days.date(days.dayOf(stretch.from()));
        int width = (int) (days.date(days.dayOf(stretch.to() - 1)).toEpochDay() - first.toEpochDay()) + 1;
        int height = (int) Math.max(
                1, TimeAxis.DAY_MILLIS / Math.max(COARSE_MILLIS, station.time().stepMillis()));
        double[][] cells = new double[height][width];
        Arrays.stream(cells).forEach(row -> Arrays.fill(row, Double.NaN));
        for (int day = days.dayOf(stretch.from()); day <= days.dayOf(stretch.to() - 1); day++) {
            int place = (int) (days.date(day).toEpochDay() - first.toEpochDay());
            int[] counts = new int[height];
            for (int record = days.from(day); record < days.to(day); record++) {
                int row = (int) (days.hourOf(record) / 24 * height + 1e-9);
                double next = value.applyAsDouble(record);
                if (!Double.isNaN(next)) {
                    double old = counts[row]++ == 0 ? next : cells[row][place];
                    cells[row][place] = classes.isEmpty() ? old + (next - old) / counts[row] : Math.max(old, next);
                }
            }
        }
        double start = first.atStartOfDay().toInstant(days.offset()).toEpochMilli();
        Layer.Ramp ramp = classes.isEmpty() ? Layer.Ramp.SEQUENTIAL : Layer.Ramp.CLASSES;
        return new Figure(
                "",
                Axis.time(days.offset()),
                Axis.number("Hour of the day", "").over(0, 24),
                List.of(new Layer.Raster(
                        label, ramp, start, start + (double) width * TimeAxis.DAY_MILLIS, 0, 24, cells, classes)));
    }

    /** Each component keeps its colour, and none has that of a flag. */
    private static Ink ink(Column column) {
        return switch (column.quantity()) {
            case DNI -> new Ink.Series(7);
            case DHI -> new Ink.Series(8);
            default -> Standing.FIT.ink();
        };
    }

    private static Axis timeAxis(Station station, Stretch stretch) {
        TimeAxis time = station.time();
        return Axis.time(clock(time))
                .over(time.startMillis(stretch.from()), time.startMillis(stretch.to() - 1) + time.stepMillis());
    }

    private static List<Layer> periods(Screening screening, List<Column> columns, Stretch stretch) {
        TimeAxis time = screening.station().time();
        List<SuspectPeriod> periods = ScreeningTables.periodsIn(screening, stretch).stream()
                .filter(period -> columns.stream().map(Column::name).anyMatch(period.columns()::contains))
                .toList();
        return periods.isEmpty()
                ? List.of()
                : List.of(new Layer.Spans(
                        Standing.SUSPECT.title(),
                        Standing.SUSPECT.ink(),
                        periods.stream()
                                .mapToDouble(period -> time.startMillis(period.from()))
                                .toArray(),
                        periods.stream()
                                .mapToDouble(period -> time.endMillis(period.to() - 1))
                                .toArray()));
    }

    /** Dots on the values that have flags of their own. */
    private static List<Layer> flagged(Screening screening, Column column, Stretch stretch) {
        Map<Standing, BitSet> groups = new TreeMap<>();
        screening.unfit(column.name(), Purpose.CALIBRATION).stream()
                .filter(record ->
                        record >= stretch.from() && record < stretch.to() && !Double.isNaN(column.get(record)))
                .forEach(record -> groups.computeIfAbsent(
                                Standing.of(
                                        screening.rules(),
                                        screening.flags(column.name(), record) & ~Flag.SUSPECT_PERIOD.bit()),
                                standing -> new BitSet())
                        .set(record));
        groups.remove(Standing.FIT);
        TimeAxis time = screening.station().time();
        List<Layer> layers = new ArrayList<>();
        groups.forEach((standing, records) -> {
            int[] points = records.stream()
                    .flatMap(record -> time.followsPrevious(record) && records.get(record - 1)
                            ? IntStream.of(record)
                            : IntStream.of(~record, record))
                    .toArray();
            layers.add(new Layer.Line(
                    standing.title(),
                    standing.ink(),
                    Layer.Stroke.MARKED,
                    times(time, points),
                    values(points, shown(column))));
        });
        return layers;
    }

    private static IntToDoubleFunction shown(Column column) {
        return Screening.isShortwave(column)
                ? record -> Math.clamp(column.get(record), SUNLIGHT.min(), SUNLIGHT.max())
                : column::get;
    }

    /** The records to draw. Before one that follows a gap stands its complement, where the line is to break. */
    private static int[] points(TimeAxis time, Stretch stretch, int stride) {
        IntStream.Builder points = IntStream.builder();
        for (int record = stretch.from(); record < stretch.to(); record++) {
            if (record > stretch.from() && !time.followsPrevious(record)) {
                points.add(~record).add(record);
            } else if (record % stride == 0) {
                points.add(record);
            }
        }
        return points.build().toArray();
    }

    private static double[] times(TimeAxis time, int[] points) {
        return Arrays.stream(points)
                .mapToDouble(point -> point < 0 ? time.middleMillis(~point) - 1 : time.middleMillis(point))
                .toArray();
    }

    private static double[] values(int[] points, IntToDoubleFunction value) {
        return Arrays.stream(points)
                .mapToDouble(point -> point < 0 ? Double.NaN : value.applyAsDouble(point))
                .toArray();
    }
}
