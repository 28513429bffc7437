package org.heliotilt.report.draw;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Layer;

/** Draws the layers of a figure into a viewport. What is costly to work out is kept for the next drawing. */
public final class Marks {
    /** The width of a line and the radius of a dot, in ems. */
    public static final double LINE = 0.14;

    public static final double DOT = 0.27;

    /** The distance between the markers that tell plain lines apart, in ems. */
    private static final double MARKER_PITCH = 5;

    private static final double DENSITY_CELL = 0.22;

    private final Viewport view;
    private final Palette palette;
    private final Inks inks;
    private final double em;
    private final Map<Layer, Density> densities = new IdentityHashMap<>();
    private final Map<Layer, Pen.Bitmap> bitmaps = new IdentityHashMap<>();

    /** The places that are taken by words, or by a single point such as an optimum. */
    private final Map<Layer, Box> labels = new IdentityHashMap<>();

    Marks(Figure figure, Viewport view, Palette palette, double em) {
        inks = new Inks(figure, palette);
        this.view = view;
        this.palette = palette;
        this.em = em;
        for (Layer layer : figure.layers()) {
            if (layer instanceof Layer.Points point && point.x().length == 1) {
                labels.put(layer, new Box(view.left(point.x()[0]) - em / 2, view.top(point.y()[0]) - em / 2, em, em));
            }
        }
    }

    public int colour(Layer layer) {
        return inks.colour(layer);
    }

    public void paint(Pen pen, Layer layer) {
        int colour = colour(layer);
        switch (layer) {
            case Layer.Line line -> line(pen, line, colour);
            case Layer.Points points -> points(pen, points, colour);
            case Layer.Bars bars -> bars(pen, bars, colour);
            case Layer.Intervals intervals -> intervals(pen, intervals, colour);
            case Layer.Spans spans -> spans(pen, spans, colour);
            case Layer.Area area -> {
                for (Thinning.Run run : Thinning.pieces(area.x(), area.y())) {
                    pen.polygon(lefts(run), tops(run), colour);
                }
            }
            case Layer.Text text -> text(pen, text, colour);
            case Layer.Raster raster ->
                pen.image(
                        bitmaps.computeIfAbsent(
                                layer, key -> new HeatMap(raster).bitmap(view, palette, pen.resolution())),
                        view.box());
        }
    }

    /** The visible runs of a line, thinned for a device with this many dots to a unit of length. */
    public List<Thinning.Run> runs(Layer.Line line, double resolution) {
        return Thinning.runs(
                line.x(), line.y(), view.x(), (int) Math.max(1, view.box().width() * resolution));
    }

    /** Whether a line has so many points in view that it should be thin and bare of dots. */
    public boolean isCrowded(List<Thinning.Run> runs) {
        return runs.stream().mapToInt(run -> run.x().length).sum() > view.box().width();
    }

    Density density(Layer.Points points) {
        return densities.computeIfAbsent(points, key -> new Density(points, view, DENSITY_CELL * em));
    }

    private void line(Pen pen, Layer.Line line, int colour) {
        List<Thinning.Run> runs = runs(line, pen.resolution());
        boolean crowded = isCrowded(runs);
        double width = (crowded ? LINE / 2 : LINE) * em;
        for (Thinning.Run run : runs) {
            double[] x = lefts(run);
            double[] y = tops(run);
            if (x.length > 1) {
                pen.line(x, y, colour, width, line.stroke() == Layer.Stroke.DASHED);
            } else {
                pen.dot(x[0], y[0], width, colour);
            }
        }
        markers(pen, line, runs);
    }

    /** Draws the markers of a line: on every point if it is marked, and now and then if it is one among several. */
    public void markers(Pen pen, Layer.Line line, List<Thinning.Run> runs) {
        boolean every = line.stroke() == Layer.Stroke.MARKED && !isCrowded(runs);
        if (!every && !inks.isOneOfSeveral(line)) {
            return;
        }
        // Each model starts an em later, or lines that agree would hide each other's markers.
        double last = view.box().x() - (MARKER_PITCH - inks.turn(line) % MARKER_PITCH) * em;
        for (Thinning.Run run : runs) {
            double[] x = lefts(run);
            double[] y = tops(run);
            for (int i = 0; i < x.length; i++) {
                if (every || x[i] - last >= MARKER_PITCH * em) {
                    inks.marker(pen, line, x[i], y[i], DOT * em, colour(line));
                    last = x[i];
                }
            }
        }
    }

    private void points(Pen pen, Layer.Points points, int colour) {
        if (points.x().length > Layer.Points.MOST_DOTS && density(points).isCrowded()) {
            int scale = (int) Math.ceil(DENSITY_CELL * em * pen.resolution());
            pen.image(
                    bitmaps.computeIfAbsent(points, key -> density(points).bitmap(colour, palette, scale)), view.box());
            return;
        }
        boolean few = points.x().length <= 100;
        for (int i = 0; i < points.x().length; i++) {
            if (view.shows(points.x()[i], points.y()[i])) {
                inks.marker(
                        pen,
                        points,
                        view.left(points.x()[i]),
                        view.top(points.y()[i]),
                        (few ? DOT : 0.6 * DOT) * em,
                        few ? colour : Palette.faded(colour, 0.6));
            }
        }
    }

    private void bars(Pen pen, Layer.Bars bars, int colour) {
        for (int i = 0; i < bars.x().length; i++) {
            double x = bars.x()[i];
            if (Double.isFinite(bars.y()[i])) {
                band(pen, x - bars.width() / 2, x + bars.width() / 2, view.top(0), view.top(bars.y()[i]), colour);
            }
        }
    }

    /** Bands that touch on the device are drawn as one, so that thousands of them are neither slow nor darker. */
    private void spans(Pen pen, Layer.Spans spans, int colour) {
        double dot = view.x().length() / view.box().width() / pen.resolution();
        for (int i = 0; i < spans.from().length; i++) {
            double from = spans.from()[i];
            double to = spans.to()[i];
            while (i + 1 < spans.from().length && spans.from()[i + 1] >= from && spans.from()[i + 1] <= to + dot) {
                to = Math.max(to, spans.to()[++i]);
            }
            band(pen, from, to, view.box().y(), view.box().bottom(), colour);
        }
    }

    private void band(Pen pen, double from, double to, double y0, double y1, int colour) {
        if (to >= view.x().min() && from <= view.x().max()) {
            double left = view.left(Math.max(from, view.x().min()));
            double right = Math.max(view.left(Math.min(to, view.x().max())), left + 1 / pen.resolution());
            pen.fill(Box.between(left, y0, right, y1), colour);
        }
    }

    private void intervals(Pen pen, Layer.Intervals intervals, int colour) {
        double width = 0.8 * LINE * em;
        double cap = DOT * em;
        for (int i = 0; i < intervals.x().length; i++) {
            double x = view.left(intervals.x()[i]);
            double y = view.top(intervals.y()[i]);
            if (!Double.isFinite(x + y)) {
                continue;
            }
            double low = intervals.alongX()
                    ? view.left(intervals.low()[i])
                    : view.top(intervals.low()[i]);
            double high = intervals.alongX()
                    ? view.left(intervals.high()[i])
                    : view.top(intervals.high()[i]);
            if (Double.isFinite(low + high)) {
                double[] along = {low, low, low, high, high, high};
                double centre = intervals.alongX() ? y : x;
                double[] across = {centre - cap, centre + cap, centre, centre, centre - cap, centre + cap};
                pen.line(
                        intervals.alongX() ? along : across, intervals.alongX() ? across : along, colour, width, false);
            }
            pen.dot(x, y, DOT * em, colour);
        }
    }

    private double[] lefts(Thinning.Run run) {
        return Arrays.stream(run.x()).map(view::left).toArray();
    }

    private double[] tops(Thinning.Run run) {
        return Arrays.stream(run.y()).map(view::top).toArray();
    }

    private void text(Pen pen, Layer.Text text, int colour) {
        if (!view.shows(text.x(), text.y())) {
            return;
        }
        double half =
                Math.min(pen.width(text.text(), Pen.Style.PLAIN), view.box().width()) / 2;
        double x = Math.max(
                view.box().x() + half, Math.min(view.left(text.x()), view.box().right() - half));
        double y = view.top(text.y());
        if (!bitmaps.isEmpty()) {
            // No one colour can be read on all those of a heat map, so words get a ground, which must hide nothing.
            Box box = new Box(x - half - 0.15 * em, y - 0.55 * em, 2 * half + 0.3 * em, 1.1 * em);
            if (!labels.containsKey(text)
                    && labels.values().stream()
                            .anyMatch(other -> other.x() < box.right()
                                    && box.x() < other.right()
                                    && other.y() < box.bottom()
                                    && box.y() < other.bottom())) {
                return;
            }
            labels.put(text, box);
            pen.segment(box.x(), y, box.right(), y, Palette.faded(palette.ground(), 0.85), box.height());
        }
        pen.text(text.text(), x, y, colour, Pen.Style.PLAIN);
    }
}
