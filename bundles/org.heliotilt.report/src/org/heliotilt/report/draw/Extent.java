package org.heliotilt.report.draw;

import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Layer;

/** The ranges of a figure's axes: those that it fixes, else those that show all of its data. */
public final class Extent {
    private static final double MARGIN = 0.04;
    private static final double HOUR = 3_600_000;
    private static final Span EVERYWHERE = new Span(-1e300, 1e300);

    private double min = Double.POSITIVE_INFINITY;
    private double max = Double.NEGATIVE_INFINITY;
    private double mapMin = Double.POSITIVE_INFINITY;
    private double mapMax = Double.NEGATIVE_INFINITY;

    private Extent() {}

    public static Span x(Figure figure) {
        Extent extent = new Extent();
        for (Layer layer : figure.layers()) {
            switch (layer) {
                case Layer.Line line -> extent.add(line.x(), 0);
                case Layer.Points points -> extent.add(points.x(), 0);
                case Layer.Area area -> extent.add(area.x(), 0);
                case Layer.Bars bars -> extent.add(bars.x(), -bars.width() / 2).add(bars.x(), bars.width() / 2);
                case Layer.Spans spans -> extent.add(spans.from(), 0).add(spans.to(), 0);
                case Layer.Text text -> extent.add(text.x());
                case Layer.Raster raster -> extent.addMap(raster.x0(), raster.x1());
                case Layer.Intervals intervals -> {
                    extent.add(intervals.x(), 0);
                    if (intervals.alongX()) {
                        extent.add(intervals.low(), 0).add(intervals.high(), 0);
                    }
                }
            }
        }
        return extent.span(figure.x());
    }

    public static Span y(Figure figure) {
        return y(figure, EVERYWHERE);
    }

    /** The range of y for the data within a range of x. */
    public static Span y(Figure figure, Span x) {
        Extent extent = new Extent();
        for (Layer layer : figure.layers()) {
            switch (layer) {
                case Layer.Line line -> extent.add(line.x(), line.y(), x);
                case Layer.Points points -> extent.add(points.x(), points.y(), x);
                case Layer.Area area -> extent.add(area.y(), 0);
                case Layer.Bars bars -> extent.add(bars.x(), bars.y(), x).add(0);
                case Layer.Spans spans -> {}
                case Layer.Text text -> extent.add(text.y());
                case Layer.Raster raster -> extent.addMap(raster.y0(), raster.y1());
                case Layer.Intervals intervals -> {
                    extent.add(intervals.x(), intervals.y(), x);
                    if (!intervals.alongX()) {
                        extent.add(intervals.x(), intervals.low(), x).add(intervals.x(), intervals.high(), x);
                    }
                }
            }
        }
        return extent.span(figure.y());
    }

    private void add(double value) {
        if (Double.isFinite(value)) {
            min = value < min ? value : min;
            max = value > max ? value : max;
        }
    }

    private Extent add(double[] values, double shift) {
        for (double value : values) {
            add(value + shift);
        }
        return this;
    }

    private Extent add(double[] x, double[] y, Span visible) {
        for (int i = 0; i < x.length; i++) {
            if (visible.contains(x[i])) {
                add(y[i]);
            }
        }
        return this;
    }

    private void addMap(double from, double to) {
        add(from);
        add(to);
        mapMin = Math.min(mapMin, Math.min(from, to));
        mapMax = Math.max(mapMax, Math.max(from, to));
    }

    /** Leaves a margin, except at zero, at the edge of a map and along time. */
    private Span span(Axis axis) {
        boolean time = axis.scale() == Axis.Scale.TIME;
        double low = fixedOr(axis.min(), fixedOr(min, 0));
        double high = fixedOr(axis.max(), fixedOr(max, 1));
        if (!(high - low > 1e-12 * Math.abs(low))) {
            double room = time ? HOUR : Math.max(1, Math.abs(low) * 0.1);
            double centre = fixedOr(axis.min(), high);
            return new Span(Double.isFinite(axis.min()) ? centre : centre - room, centre + room);
        }
        double margin = time ? 0 : MARGIN * (high - low);
        return new Span(
                fixedOr(axis.min(), low == 0 || low == mapMin ? low : low - margin),
                fixedOr(axis.max(), high == mapMax ? high : high + margin));
    }

    private static double fixedOr(double value, double otherwise) {
        return Double.isFinite(value) ? value : otherwise;
    }
}
