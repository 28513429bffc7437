package org.heliotilt.report.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.heliotilt.report.figure.Layer;

/** The number of points of a scatter in each small square of a plot. */
final class Density {

    private static final int SHADES = 64;

    private final int columns;
    private final int rows;
    private final int[] counts;
    private final int top;
    private int total;

    Density(Layer.Points points, Viewport view, double cellSize) {
        Box box = view.box();
        columns = (int) Math.max(1, box.width() / cellSize);
        rows = (int) Math.max(1, box.height() / cellSize);
        counts = new int[columns * rows];
        top = top(points);
        double[] x = points.x();
        double[] y = points.y();
        for (int i = 0; i < x.length; i++) {
            if (view.shows(x[i], y[i])) {
                int column = Math.min(columns - 1, (int) (view.x().fraction(x[i]) * columns));
                int row = Math.min(rows - 1, (int) (view.y().fraction(y[i]) * rows));
                counts[(view.downwards() ? row : rows - 1 - row) * columns + column]++;
                total++;
            }
        }
    }

    /** Whether too many points are in view to draw each. */
    boolean isCrowded() {
        return total > Layer.Points.MOST_DOTS;
    }

    /**
     * The count from which a cell has the darkest shade of the logarithmic scale. It follows from the number of points alone, so
     * panels of the same records have one scale, at any zoom.
     */
    static int top(Layer.Points points) {
        return (int) Ticks.decimalStep(Math.max(10, points.x().length / 100.0));
    }

    /** A single point is faint but plain to see; the fullest cell is darker than the ink. */
    static int shade(int ink, Palette palette, double fraction) {
        return fraction < 0.55
                ? Palette.faded(ink, 0.3 + 0.7 * fraction / 0.55)
                : Palette.mix(ink, palette.text(), 0.85 * (fraction - 0.55) / 0.45);
    }

    /** Each cell is {@code scale} pixels wide, so that no viewer blurs it. */
    Pen.Bitmap bitmap(int ink, Palette palette, int scale) {
        int[] shades = IntStream.rangeClosed(0, SHADES)
                .map(i -> shade(ink, palette, (double) i / SHADES))
                .toArray();
        int width = columns * scale;
        int[] pixels = new int[width * rows * scale];
        for (int cell = 0; cell < counts.length; cell++) {
            if (counts[cell] > 0) {
                int colour = shades[(int) Math.round(SHADES * Math.log(Math.min(top, counts[cell])) / Math.log(top))];
                for (int line = 0; line < scale; line++) {
                    int start = (cell / columns * scale + line) * width + cell % columns * scale;
                    Arrays.fill(pixels, start, start + scale, colour);
                }
            }
        }
        return new Pen.Bitmap(width, rows * scale, pixels);
    }
}
