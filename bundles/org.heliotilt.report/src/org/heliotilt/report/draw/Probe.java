package org.heliotilt.report.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** Puts into words the data under the pointer. */
public final class Probe {
    /** How near the pointer must be, in pixels. */
    private static final double REACH = 14;

    private static final int MOST_LINES = 12;

    private record Hit(Layer layer, double x, double y, int index, double distance) {}

    private final Figure figure;
    private final Viewport view;
    private final Map<Layer, HeatMap> maps = new IdentityHashMap<>();

    public Probe(Plot plot) {
        figure = plot.figure();
        view = plot.view();
    }

    /** A few lines of text for a place in data coordinates, or nothing. */
    public String at(double x, double y) {
        List<Hit> hits = new ArrayList<>();
        List<String> regions = new ArrayList<>();
        boolean onMap = false;
        for (Layer layer : figure.layers()) {
            switch (layer) {
                case Layer.Line guide
                when guide.label().isEmpty() && guide.ink().equals(Ink.FAINT) -> {}
                case Layer.Line line -> nearest(layer, line.x(), line.y(), x, y).ifPresent(hits::add);
                case Layer.Points points ->
                    nearest(layer, points.x(), points.y(), x, y).ifPresent(hits::add);
                case Layer.Intervals rows
                when rows.alongX() && figure.y().scale() == Axis.Scale.CATEGORY ->
                    inRow(rows, y).ifPresent(hits::add);
                case Layer.Intervals intervals ->
                    nearest(layer, intervals.x(), intervals.y(), x, y).ifPresent(hits::add);
                case Layer.Bars bars ->
                    IntStream.range(0, bars.x().length)
                            .filter(i -> Math.abs(bars.x()[i] - x) <= bars.width() / 2 && Double.isFinite(bars.y()[i]))
                            .findFirst()
                            .ifPresent(i -> hits.add(new Hit(layer, bars.x()[i], bars.y()[i], i, REACH)));
                case Layer.Spans spans -> {
                    if (IntStream.range(0, spans.from().length)
                            .anyMatch(i -> x >= spans.from()[i] && x <= spans.to()[i])) {
                        regions.add(spans.label());
                    }
                }
                case Layer.Raster raster -> {
                    regions.add(cell(raster, x, y));
                    onMap |= !regions.getLast().isEmpty();
                }
                default -> {}
            }
        }
        return words(
                hits,
                regions,
                onMap ? List.of(named(figure.x(), view.x(), x), named(figure.y(), view.y(), y)) : List.of());
    }

    /** Only on a heat map is the place of the pointer itself a datum. */
    private String words(List<Hit> hits, List<String> regions, List<String> place) {
        boolean byTime = figure.x().scale() == Axis.Scale.TIME;
        hits.sort(Comparator.comparingDouble(Hit::distance));
        List<String> lines = new ArrayList<>();
        if (hits.isEmpty()) {
            lines.addAll(place);
        } else if (byTime) {
            double time = hits.getFirst().x();
            lines.add(Ticks.describe(figure.x(), view.x(), time));
            hits.stream().limit(MOST_LINES).forEach(hit -> lines.add(atTime(hit, time)));
        } else {
            Hit hit = hits.getFirst();
            boolean row = figure.y().scale() == Axis.Scale.CATEGORY;
            lines.addAll(List.of(
                    row ? Ticks.describe(figure.y(), view.y(), hit.y()) : "",
                    hit.layer().label(),
                    named(figure.x(), view.x(), hit.x()),
                    row ? "" : named(figure.y(), view.y(), hit.y()),
                    interval(hit)));
        }
        lines.addAll(regions);
        return String.join("\n", lines.stream().filter(line -> !line.isEmpty()).toList());
    }

    /** Along time every series is read at the pointer's time, however far above or below it lies. */
    private Optional<Hit> nearest(Layer layer, double[] xs, double[] ys, double x, double y) {
        boolean byTime = figure.x().scale() == Axis.Scale.TIME;
        double perX = view.box().width() / view.x().length();
        double perY = byTime ? 0 : view.box().height() / view.y().length();
        double least = REACH * REACH;
        int best = -1;
        for (int i = 0; i < xs.length; i++) {
            double dx = (xs[i] - x) * perX;
            double dy = (ys[i] - y) * perY;
            if (dx * dx + dy * dy < least) {
                least = dx * dx + dy * dy;
                best = i;
            }
        }
        return best < 0 ? Optional.empty() : Optional.of(new Hit(layer, xs[best], ys[best], best, Math.sqrt(least)));
    }

    /** The whole of a named row stands for its value. */
    private static Optional<Hit> inRow(Layer.Intervals rows, double y) {
        return IntStream.range(0, rows.y().length)
                .filter(i -> Math.abs(rows.y()[i] - y) <= 0.5 && Double.isFinite(rows.x()[i]))
                .mapToObj(i -> new Hit(rows, rows.x()[i], rows.y()[i], i, Math.abs(rows.y()[i] - y)))
                .findFirst();
    }

    private String atTime(Hit hit, double time) {
        String label =
                hit.layer().label().isEmpty() ? figure.y().label() : hit.layer().label();
        return label + ": " + Ticks.describe(figure.y(), view.y(), hit.y())
                + (hit.x() == time ? "" : " at " + Ticks.describe(figure.x(), view.x(), hit.x()));
    }

    private String interval(Hit hit) {
        if (hit.layer() instanceof Layer.Intervals intervals
                && Double.isFinite(intervals.low()[hit.index()] + intervals.high()[hit.index()])) {
            Axis axis = intervals.alongX() ? figure.x() : figure.y();
            Span span = intervals.alongX() ? view.x() : view.y();
            return "Interval: " + Ticks.describe(axis, span, intervals.low()[hit.index()]) + " to "
                    + Ticks.describe(axis, span, intervals.high()[hit.index()]);
        }
        return "";
    }

    private String cell(Layer.Raster raster, double x, double y) {
        HeatMap map = maps.computeIfAbsent(raster, key -> new HeatMap(raster));
        double value = map.valueAt(x, y);
        Axis scale = raster.ramp() == Layer.Ramp.CLASSES
                ? Axis.categories(raster.label(), raster.classes())
                : Axis.number(raster.label(), "");
        return Double.isFinite(value) ? named(scale, map.range(), value) : "";
    }

    private static String named(Axis axis, Span span, double value) {
        if (axis.scale() == Axis.Scale.HIDDEN) {
            return "";
        }
        return (axis.label().isEmpty() ? "" : axis.label() + ": ") + Ticks.describe(axis, span, value);
    }
}
