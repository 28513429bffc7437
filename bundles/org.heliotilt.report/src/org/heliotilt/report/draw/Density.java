package org.heliotilt.report.draw;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.heliotilt.report.figure.Layer;

/** The number of points of a scatter in each small square of a plot. */
final class Density {
    /** More points than this hide one another, and make files large and the screen slow. */
    static final int MOST_DOTS = 3000;

    private static final int SHADES = 64;

    private final int columns;
    private final int rows;
    private final int[] counts;
    private int total;
    private int highest;

    Density(Layer.Points points, Viewport view, double cellSize) {
        Box box = view.box();
        columns = (int) Math.max(1, box.width() / cellSize);
        rows = (int) Math.max(1, box.height() / cellSize);
        counts = new int[columns * rows];
        double[] x = points.x();
        double[] y = points.y();
        for (int i = 0; i < x.length; i++) {
            if (view.shows(x[i], y[i])) {
                int column = Math.min(columns - 1, (int) (view.x().fraction(x[i]) * columns));
                int row = Math.min(rows - 1, (int) (view.y().fraction(y[i]) * rows));
                highest = Math.max(highest, ++counts[(view.downwards() ? row : rows - 1 - row) * columns + column]);
                total++;
            }
        }
    }

    /** Whether too many points are in view to draw each. */
    boolean isCrowded() {
        return total > MOST_DOTS;
    }

    /** The count at the dark end of the logarithmic scale. */
    int top() {
        return Math.max(10, highest);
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
                int colour = shades[(int) Math.round(SHADES * Math.log(counts[cell]) / Math.log(top()))];
                for (int line = 0; line < scale; line++) {
                    int start = (cell / columns * scale + line) * width + cell % columns * scale;
                    Arrays.fill(pixels, start, start + scale, colour);
                }
            }
        }
        return new Pen.Bitmap(width, rows * scale, pixels);
    }
}
