package org.heliotilt.report.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleToIntFunction;
import java.util.stream.IntStream;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.text.UnitSymbols;

/**
 * The scale of a heat map or a density, drawn beside the plot.
 *
 * @param range the values at its ends
 * @param colours by the fraction of its height
 */
record ColourBar(String title, Span range, Ticks ticks, DoubleToIntFunction colours) {
    private static final int STEPS = 256;

    static ColourBar of(Layer.Raster raster, Span range, double mostTicks) {
        return new ColourBar(
                UnitSymbols.typeset(raster.label()),
                range,
                Ticks.of(Axis.number("", ""), range, mostTicks),
                fraction -> Palette.ramp(raster.ramp(), fraction));
    }

    /** A logarithmic scale of counts from 1. */
    static ColourBar ofCounts(Layer.Points points, int ink, Palette palette) {
        int top = Density.top(points);
        List<Double> values = new ArrayList<>();
        List<String> labels = new ArrayList<>();
        for (long count = 1; 2 * count < top; count *= 10) {
            values.add(Math.log10(count));
            labels.add(Long.toString(count));
        }
        values.add(Math.log10(top));
        labels.add(top + "+");
        return new ColourBar(
                "Points per cell",
                new Span(0, Math.log10(top)),
                new Ticks(values, labels, ""),
                fraction -> Density.shade(ink, palette, fraction));
    }

    /** The room that it needs to the right of the plot. */
    double width(Pen pen) {
        return 3.9 * pen.em() + pen.widest(ticks.labels());
    }

    void paint(Pen pen, Box plot, Palette palette) {
        double em = pen.em();
        Box bar = new Box(plot.right() + 0.9 * em, plot.y(), em, plot.height());
        int[] pixels = IntStream.range(0, STEPS)
                .map(i -> colours.applyAsInt(1 - i / (STEPS - 1.0)))
                .toArray();
        pen.image(new Pen.Bitmap(1, STEPS, pixels), bar);
        pen.outline(bar, palette.faint(), Plot.HAIRLINE * em);
        for (int i = 0; i < ticks.values().size(); i++) {
            double y = bar.bottom() - range.fraction(ticks.values().get(i)) * bar.height();
            String label = ticks.labels().get(i);
            pen.segment(bar.right(), y, bar.right() + 0.25 * em, y, palette.faint(), Plot.HAIRLINE * em);
            pen.text(
                    label,
                    bar.right() + 0.45 * em + pen.width(label, Pen.Style.PLAIN) / 2,
                    y,
                    palette.text(),
                    Pen.Style.PLAIN);
        }
        pen.text(
                pen.fitted(title, plot.height() + 3 * em, Pen.Style.PLAIN),
                plot.right() + width(pen) - 0.6 * em,
                plot.centreY(),
                palette.text(),
                Pen.Style.UPRIGHT);
    }
}
