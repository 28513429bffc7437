package org.heliotilt.report.draw;

import java.util.List;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.text.UnitSymbols;

/** The ticks, labels and headings of a plot's two axes, fitted to the room. */
final class Axes {
    /** Names shrink to this share of the plain size, about 7 points, before any is left out. */
    private static final double SMALLEST = 0.7;

    /** The least distance between names, in their own ems. */
    private static final double PITCH = 0.85;

    /** The most of a panel's width that the names of its rows may take. Longer ones shrink a little, and are then cut. */
    private static final double NAMES_SHARE = 0.48;

    private final Figure figure;
    private final Ticks across;
    private final Ticks up;

    /** Names along x are turned if they would not fit side by side. */
    private final Pen.Style acrossStyle;

    private final Pen.Style upStyle;

    private final double acrossRoom;
    private final double upRoom;
    private final double em;

    /**
     * Chooses the ticks for a plot of the given size.
     *
     * @param panel the room for the plot and all around it
     */
    Axes(Figure figure, Span x, Span y, Box plot, Box panel, Pen pen) {
        this.figure = figure;
        em = pen.em();
        boolean names = figure.x().scale() == Axis.Scale.CATEGORY;
        Ticks ticks = Ticks.of(figure.x(), x, plot.width() / ((names ? SMALLEST * PITCH : 3.6) * em));
        if (!names && isTight(ticks, x, plot, pen)) {
            ticks = Ticks.of(figure.x(), x, plot.width() / (pen.widest(ticks.labels()) + 1.5 * em));
        }
        across = ticks;
        boolean turned = names && isTight(ticks, x, plot, pen);
        boolean rows = figure.y().scale() == Axis.Scale.CATEGORY;
        up = Ticks.of(figure.y(), y, plot.height() / ((rows ? SMALLEST * PITCH : 2) * em));
        acrossStyle = turned ? shrunk(plot.width() / x.length(), true) : Pen.Style.PLAIN;
        double narrowed = NAMES_SHARE * panel.width() / Math.max(1, pen.widest(up.labels()));
        upStyle = rows
                ? shrunk(Math.min(plot.height() / y.length(), 1.1 * em * Math.max(0.8, narrowed)), false)
                : Pen.Style.PLAIN;
        acrossRoom = turned ? Math.min(pen.widest(across.labels(), acrossStyle), 0.35 * panel.height()) : 1.1 * em;
        upRoom = Math.max(
                pen.width("0000", Pen.Style.PLAIN),
                Math.min(pen.widest(up.labels(), upStyle), NAMES_SHARE * panel.width()));
    }

    private Pen.Style shrunk(double pitch, boolean upright) {
        return new Pen.Style(Math.clamp(pitch / (1.1 * em), SMALLEST, 1), false, upright);
    }

    private static boolean isTight(Ticks ticks, Span x, Box plot, Pen pen) {
        List<Double> values = ticks.values();
        return values.size() > 1
                && (values.get(1) - values.get(0)) / x.length() * plot.width()
                        < pen.widest(ticks.labels()) + 0.6 * pen.em();
    }

    /** The room needed to the left of the plot. */
    double left() {
        return figure.y().scale() == Axis.Scale.HIDDEN
                ? 0
                : upRoom + (figure.y().heading().isEmpty() ? 0.5 : 2.1) * em;
    }

    /** The room needed below the plot. */
    double bottom() {
        return figure.x().scale() == Axis.Scale.HIDDEN
                ? 0
                : acrossRoom + (figure.x().heading().isEmpty() ? 0.5 : 1.95) * em;
    }

    void paintGrid(Pen pen, Viewport view, Palette palette) {
        Box box = view.box();
        if (figure.x().scale() != Axis.Scale.CATEGORY) {
            across.values()
                    .forEach(x -> pen.segment(
                            view.left(x), box.y(), view.left(x), box.bottom(), palette.grid(), Plot.HAIRLINE * em));
        }
        up.values()
                .forEach(y -> pen.segment(
                        box.x(), view.top(y), box.right(), view.top(y), palette.grid(), Plot.HAIRLINE * em));
    }

    void paint(Pen pen, Viewport view, Box panel, Palette palette) {
        Box box = view.box();
        double hair = Plot.HAIRLINE * em;
        for (int i = 0; i < across.values().size(); i++) {
            double x = view.left(across.values().get(i));
            String label = acrossStyle.upright()
                    ? pen.fitted(across.labels().get(i), acrossRoom, acrossStyle)
                    : across.labels().get(i);
            double width = pen.width(label, acrossStyle);
            pen.segment(x, box.bottom(), x, box.bottom() + 0.3 * em, palette.faint(), hair);
            if (acrossStyle.upright()) {
                pen.text(label, x, box.bottom() + 0.5 * em + width / 2, palette.text(), acrossStyle);
            } else {
                pen.text(
                        label,
                        Math.min(x, panel.right() - width / 2),
                        box.bottom() + em,
                        palette.text(),
                        Pen.Style.PLAIN);
            }
        }
        for (int i = 0; i < up.values().size(); i++) {
            double y = view.top(up.values().get(i));
            String label = pen.fitted(up.labels().get(i), upRoom, upStyle);
            pen.segment(box.x() - 0.3 * em, y, box.x(), y, palette.faint(), hair);
            pen.text(label, box.x() - 0.5 * em - pen.width(label, upStyle) / 2, y, palette.text(), upStyle);
        }
        if (figure.x().scale() != Axis.Scale.HIDDEN) {
            String heading = UnitSymbols.typeset(figure.x().heading())
                    + (across.context().isEmpty() ? "" : ", " + across.context());
            double room = 2 * Math.min(panel.right() - box.centreX(), box.centreX() - panel.x());
            pen.text(
                    pen.fitted(heading, room, Pen.Style.PLAIN),
                    box.centreX(),
                    box.bottom() + bottom() - 0.6 * em,
                    palette.text(),
                    Pen.Style.PLAIN);
        }
        if (figure.y().scale() != Axis.Scale.HIDDEN) {
            String heading =
                    pen.fitted(UnitSymbols.typeset(figure.y().heading()), panel.bottom() - box.y(), Pen.Style.PLAIN);
            double y = Math.max(box.centreY(), box.y() + pen.width(heading, Pen.Style.PLAIN) / 2);
            pen.text(heading, box.x() - left() + 0.6 * em, y, palette.text(), Pen.Style.UPRIGHT);
        }
    }
}
