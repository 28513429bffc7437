package org.heliotilt.report.figure;

import java.util.List;

/**
 * A chart, described once for the screen and for print.
 *
 * @param layers drawn in order, the first at the back; those with a label appear in the legend
 * @param square whether a unit is as long on one axis as on the other
 */
public record Figure(String title, Axis x, Axis y, List<Layer> layers, boolean square) {
    public Figure {
        layers = List.copyOf(layers);
    }

    public Figure(String title, Axis x, Axis y, List<Layer> layers) {
        this(title, x, y, layers, false);
    }

    /** Whether all run along time, so that they are best stacked and zoomed together. */
    public static boolean shareTime(List<Figure> figures) {
        return figures.stream().allMatch(figure -> figure.x().scale() == Axis.Scale.TIME);
    }
}
