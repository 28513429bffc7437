package org.heliotilt.report.draw;

import java.util.ArrayList;
import java.util.List;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Layer;

/** The key to a figure's layers. It stands outside the plot, so it never covers data. */
final class Legend {
    /** The height of a row and the room for a symbol, in ems. */
    static final double ROW = 1.35;

    private static final double SYMBOL = 2.2;
    private static final double GAP = 1.1;

    private record Entry(String label, int colour, Layer layer) {}

    private final List<Entry> entries = new ArrayList<>();

    private final Inks inks;

    Legend(Figure figure, Palette palette) {
        inks = new Inks(figure, palette);
        for (Layer layer : figure.layers()) {
            if (layer instanceof Layer.Raster raster) {
                for (int i = 0; i < raster.classes().size(); i++) {
                    add(new Entry(raster.classes().get(i), palette.series(i), layer));
                }
            } else {
                add(new Entry(layer.label(), inks.colour(layer), layer));
            }
        }
    }

    private void add(Entry entry) {
        if (!entry.label().isEmpty()
                && entries.stream()
                        .noneMatch(other -> other.label().equals(entry.label()) && other.colour() == entry.colour())) {
            entries.add(entry);
        }
    }

    int size() {
        return entries.size();
    }

    /** The width as a single column. */
    double columnWidth(Pen pen) {
        return (SYMBOL + GAP) * pen.em()
                + pen.widest(entries.stream().map(Entry::label).toList());
    }

    /** The rows that it takes in a given width. */
    int rows(Pen pen, double width) {
        return Math.ceilDiv(size(), columns(pen, width));
    }

    /** Fills the box row by row, and counts the entries for which there is no room. */
    void paint(Pen pen, Box box, boolean oneColumn, Palette palette) {
        double em = pen.em();
        int columns = oneColumn ? 1 : columns(pen, box.width());
        int places = columns * (int) Math.round(box.height() / (ROW * em));
        boolean oneRow = columns == size() && !oneColumn;
        double pitch = Math.min(columnWidth(pen), box.width() + GAP * em);
        double start = box.centreX() - ((oneRow ? rowWidth(pen) : columns * pitch) - GAP * em) / 2;
        double x = start;
        for (int i = 0; i < Math.min(size(), places); i++) {
            Entry entry = entries.get(i);
            double y = box.y() + (i / columns + 0.5) * ROW * em;
            x = i % columns == 0 ? start : x;
            String label = pen.fitted(entry.label(), pitch - (SYMBOL + GAP) * em, Pen.Style.PLAIN);
            if (i == places - 1 && size() > places) {
                label = "and " + (size() - i) + " more";
            } else {
                symbol(pen, entry, new Box(x, y - 0.4 * em, (SYMBOL - 0.4) * em, 0.8 * em));
            }
            double width = pen.width(label, Pen.Style.PLAIN);
            pen.text(label, x + SYMBOL * em + width / 2, y, palette.text(), Pen.Style.PLAIN);
            x += oneRow ? (SYMBOL + GAP) * em + width : pitch;
        }
    }

    private double rowWidth(Pen pen) {
        return entries.stream()
                .mapToDouble(entry -> (SYMBOL + GAP) * pen.em() + pen.width(entry.label(), Pen.Style.PLAIN))
                .sum();
    }

    private int columns(Pen pen, double width) {
        double room = width + GAP * pen.em();
        return Math.max(1, rowWidth(pen) <= room ? size() : (int) (room / columnWidth(pen)));
    }

    private void symbol(Pen pen, Entry entry, Box box) {
        double em = pen.em();
        Layer layer = entry.layer();
        boolean dashed = layer instanceof Layer.Line line && line.stroke() == Layer.Stroke.DASHED;
        boolean lined = layer instanceof Layer.Line || layer instanceof Layer.Intervals;
        boolean dotted = lined && inks.isOneOfSeveral(layer)
                || layer instanceof Layer.Points
                || layer instanceof Layer.Intervals
                || layer instanceof Layer.Line line && line.stroke() == Layer.Stroke.MARKED;
        if (lined) {
            pen.line(
                    new double[] {box.x(), box.right()},
                    new double[] {box.centreY(), box.centreY()},
                    entry.colour(),
                    Marks.LINE * em,
                    dashed);
        }
        if (dotted) {
            inks.marker(pen, layer, box.centreX(), box.centreY(), Marks.DOT * em, entry.colour());
        }
        if (!lined && !dotted) {
            pen.fill(box, entry.colour());
        }
    }
}
