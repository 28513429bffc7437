package org.heliotilt.report.figure;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Something drawn in a figure. Arrays are neither copied nor changed, and NaN leaves a gap. */
public sealed interface Layer {
    /** The entry in the legend, empty for none. */
    @NonNullByDefault({}) // The compiler gives implicit record accessors no nullness of their own.
    String label();

    /** How a line is drawn. */
    enum Stroke {
        SOLID,
        DASHED,
        /** Solid, with a dot on each point. */
        MARKED
    }

    /** The colours of a raster. */
    enum Ramp {
        SEQUENTIAL,
        /** For differences: neutral at 0. */
        DIVERGING,
        /** The values are the indices of the raster's classes. */
        CLASSES
    }

    /** Points joined in the order given. Renderers thin out a long line with rising x without losing its peaks. */
    record Line(String label, Ink ink, Stroke stroke, double[] x, double[] y) implements Layer {}

    /** A scatter. Renderers draw many thousands of points as a density. */
    record Points(String label, Ink ink, double[] x, double[] y) implements Layer {
        /** More points than this hide one another, and make files large and the screen slow. */
        public static final int MOST_DOTS = 3000;
    }

    /** Upright bars from 0, {@code width} wide in units of x. */
    record Bars(String label, Ink ink, double[] x, double[] y, double width) implements Layer {}

    /** Values with intervals. If {@code alongX}, {@code low} and {@code high} bound x, else y. */
    record Intervals(String label, Ink ink, double[] x, double[] y, double[] low, double[] high, boolean alongX)
            implements Layer {}

    /** A translucent polygon. */
    record Area(String label, Ink ink, double[] x, double[] y) implements Layer {}

    /** Translucent bands of the full height, each between two values of x. */
    record Spans(String label, Ink ink, double[] from, double[] to) implements Layer {}

    /** Words centred on a place in the figure. */
    record Text(String text, Ink ink, double x, double y) implements Layer {
        @Override
        public String label() {
            return "";
        }
    }

    /**
     * A heat map with a colour bar.
     *
     * @param label the title of the colour bar, with its unit
     * @param values {@code values[row][column]}: equal cells, rows from y0 to y1 and columns from x0 to x1
     * @param classes the names of the values 0, 1, 2 and so on for {@link Ramp#CLASSES}, else empty
     */
    record Raster(
            String label,
            Ramp ramp,
            double x0,
            double x1,
            double y0,
            double y1,
            double[][] values,
            List<String> classes)
            implements Layer {}
}
