package org.heliotilt.report.draw;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Layer;

/** A figure laid out in a panel, over given ranges of its axes. The screen and the files share it, so they look alike. */
public final class Plot {
    /** The width of axes and grid lines, in ems. */
    static final double HAIRLINE = 0.06;

    private static final double PADDING = 0.6;
    private static final double TITLE_ROW = 1.5;

    private final Figure figure;
    private final Box panel;
    private final Palette palette;
    private final List<String> title;
    private final Legend legend;
    private final boolean legendBeside;
    private final Box legendBox;
    private final Axes axes;
    private final Viewport view;
    private final Marks marks;
    private final @Nullable ColourBar bar;

    /** Lays the figure out with its own colour bar. The pen only measures text. */
    public Plot(Figure figure, Span x, Span y, Box panel, Palette palette, Pen pen) {
        this(figure, x, y, panel, palette, pen, true);
    }

    /** The same, with or without the colour bar of a density; see {@link #sharedBarWidth}. */
    public Plot(Figure figure, Span x, Span y, Box panel, Palette palette, Pen pen, boolean counts) {
        this.figure = figure;
        this.panel = panel;
        this.palette = palette;
        double em = pen.em();
        double padding = PADDING * em;
        title = titleLines(figure.title(), panel.width() - 2 * padding, pen);
        double top = panel.y() + padding + (title.size() * TITLE_ROW + 0.3) * em;
        double height = panel.bottom() - padding - top;
        double width = panel.width() - 2 * padding;

        legend = new Legend(figure, palette);
        legendBeside = legend.size() > 0
                && legend.size() * Legend.ROW * em <= height
                && legend.columnWidth(pen) < Math.min(0.35 * width, width - (figure.square() ? 1.3 : 2.2) * height);
        int legendRows = legendBeside
                ? legend.size()
                : Math.min(legend.rows(pen, width), (int) (0.45 * height / (Legend.ROW * em)));
        double legendHeight = legendRows * Legend.ROW * em;
        ColourBar mapBar = mapBar(height / (3 * em));
        Layer.Points crowd = mapBar == null && counts ? soleCrowd(figure) : null;
        double barWidth = mapBar != null
                ? mapBar.width(pen)
                : crowd != null ? ColourBar.ofCounts(crowd, 0, palette).width(pen) : padding;
        Box room = new Box(
                panel.x() + padding,
                top,
                width - barWidth - (legendBeside ? legend.columnWidth(pen) : 0),
                height - (legendBeside || legendRows == 0 ? 0 : legendHeight + 0.4 * em));

        Box guess = inner(room, new Axes(figure, x, y, room, panel, pen), x, y);
        axes = new Axes(figure, x, y, guess, panel, pen);
        Box box = inner(room, axes, x, y);
        view = new Viewport(x, y, figure.y().scale() == Axis.Scale.CATEGORY, box);
        marks = new Marks(figure, view, palette, em);
        bar = crowd != null && marks.density(crowd).isCrowded()
                ? ColourBar.ofCounts(crowd, marks.colour(crowd), palette)
                : mapBar;
        legendBox = legendBeside
                ? new Box(box.right() + barWidth, box.y(), legend.columnWidth(pen), legendHeight)
                : new Box(room.x(), box.bottom() + axes.bottom() + 0.4 * em, width, legendHeight);
    }

    /** The height that a panel of this width needs to show every category and legend entry, and a plot of the given height. */
    public static double height(Figure figure, double width, double plotHeight, Pen pen) {
        double em = pen.em();
        double legend = new Legend(figure, Palette.LIGHT).rows(pen, width - 2 * PADDING * em) * Legend.ROW * em;
        List<String> names = figure.x().categories();
        double turned = names.size() * (pen.widest(names) + em) > 0.8 * width ? pen.widest(names) : 0;
        return Math.max(Math.max(plotHeight, figure.y().categories().size() * 1.3 * em), 1.3 * legend)
                + legend
                + turned
                + 7 * em;
    }

    /**
     * If the figures are densities on one scale, one of them draws the colour bar for all, in a panel that is wider by this much.
     * Otherwise it is 0, and each draws its own.
     */
    public static double sharedBarWidth(List<Figure> figures, Pen pen) {
        Layer.Points first = figures.size() < 2 ? null : soleCrowd(figures.getFirst());
        if (first == null) {
            return 0;
        }
        for (Figure figure : figures) {
            Layer.Points crowd = soleCrowd(figure);
            if (crowd == null || !crowd.ink().equals(first.ink()) || Density.top(crowd) != Density.top(first)) {
                return 0;
            }
        }
        return ColourBar.ofCounts(first, 0, Palette.LIGHT).width(pen) - PADDING * pen.em();
    }

    public Figure figure() {
        return figure;
    }

    public Viewport view() {
        return view;
    }

    public Marks marks() {
        return marks;
    }

    /** Draws everything. */
    public void paint(Pen pen) {
        paintGrid(pen);
        pen.clipped(view.box(), () -> figure.layers().forEach(layer -> marks.paint(pen, layer)));
        paintFrame(pen);
    }

    public void paintGrid(Pen pen) {
        axes.paintGrid(pen, view, palette);
    }

    public void paintOutline(Pen pen) {
        if (figure.x().scale() != Axis.Scale.HIDDEN || figure.y().scale() != Axis.Scale.HIDDEN) {
            pen.outline(view.box(), palette.faint(), HAIRLINE * pen.em());
        }
    }

    /** Draws what surrounds the data: title, axes, legend and colour bar. */
    public void paintFrame(Pen pen) {
        double em = pen.em();
        Box box = view.box();
        for (int i = 0; i < title.size(); i++) {
            double half = pen.width(title.get(i), Pen.Style.TITLE) / 2 + PADDING * em;
            double x = Math.max(panel.x() + half, Math.min(box.centreX(), panel.right() - half));
            pen.text(
                    title.get(i),
                    x,
                    box.y() - ((title.size() - i - 0.5) * TITLE_ROW + 0.3) * em,
                    palette.text(),
                    Pen.Style.TITLE);
        }
        paintOutline(pen);
        axes.paint(pen, view, panel, palette);
        legend.paint(pen, legendBox, legendBeside, palette);
        ColourBar scale = bar;
        if (scale != null) {
            scale.paint(pen, box, palette);
        }
    }

    /** Whole units, so that on screen the frame falls on pixels. */
    private Box inner(Box room, Axes around, Span x, Span y) {
        double width = Math.max(2, room.width() - around.left());
        double height = Math.max(2, room.height() - around.bottom());
        double scale = Math.min(width / x.length(), height / y.length());
        double usedWidth = figure.square() ? Math.max(2, scale * x.length()) : width;
        double usedHeight = figure.square() ? Math.max(2, scale * y.length()) : height;
        return new Box(
                Math.rint(room.x() + around.left() + (width - usedWidth) / 2),
                Math.rint(room.y() + (height - usedHeight) / 2),
                Math.rint(usedWidth),
                Math.rint(usedHeight));
    }

    private @Nullable ColourBar mapBar(double mostTicks) {
        for (Layer layer : figure.layers()) {
            if (layer instanceof Layer.Raster raster && raster.ramp() != Layer.Ramp.CLASSES) {
                return ColourBar.of(raster, new HeatMap(raster).range(), Math.max(4, mostTicks));
            }
        }
        return null;
    }

    /** The one scatter that is large enough for a density. Several have no common scale. */
    private static Layer.@Nullable Points soleCrowd(Figure figure) {
        List<Layer> crowds = figure.layers().stream()
                .filter(layer -> layer instanceof Layer.Points points && points.x().length > Layer.Points.MOST_DOTS)
                .toList();
        return crowds.size() == 1 ? (Layer.Points) crowds.getFirst() : null;
    }

    private static List<String> titleLines(String title, double width, Pen pen) {
        if (pen.width(title, Pen.Style.TITLE) <= width) {
            return title.isEmpty() ? List.of() : List.of(title);
        }
        String first = pen.fitted(title, width, Pen.Style.TITLE);
        int cut = first.lastIndexOf(' ');
        return cut < 0
                ? List.of(first)
                : List.of(title.substring(0, cut), pen.fitted(title.substring(cut + 1), width, Pen.Style.TITLE));
    }
}
