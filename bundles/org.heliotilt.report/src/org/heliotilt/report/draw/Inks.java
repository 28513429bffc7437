package org.heliotilt.report.draw;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** The colours and markers of one figure. A model keeps its usual colour unless the figure has already used that. */
final class Inks {
    /** The corners of each marker but the first, which is a disc, and the angle of one of them in degrees. */
    private static final int[][] SHAPES = {{4, 45}, {3, 270}, {4, 0}, {3, 90}, {3, 0}};

    private final Palette palette;
    private final Map<Ink, Integer> places = new HashMap<>();
    private final List<Ink> keyed;

    Inks(Figure figure, Palette palette) {
        this.palette = palette;
        Set<Integer> taken = new HashSet<>();
        List<Ink> inks = figure.layers().stream().map(Inks::of).distinct().toList();
        for (Ink ink : inks) {
            if (ink instanceof Ink.Series one) {
                taken.add(one.index());
            }
        }
        for (Ink ink : inks) {
            if (ink instanceof Ink.OfModel model) {
                int usual = ModelColours.index(model.id()) % Palette.HUES;
                int place = taken.contains(usual) ? 0 : usual;
                while (!taken.add(place)) {
                    place++;
                }
                places.put(ink, place);
            }
        }
        // On a measured series, a marker would be taken for a flagged value.
        boolean series = figure.x().scale() != Axis.Scale.TIME;
        keyed = figure.layers().stream()
                .filter(layer -> layer instanceof Layer.Line || layer instanceof Layer.Points)
                .filter(layer -> of(layer) instanceof Ink.OfModel
                        || series
                                && of(layer) instanceof Ink.Series
                                && !layer.label().isEmpty())
                .map(Inks::of)
                .distinct()
                .toList();
    }

    static Ink of(Layer layer) {
        return switch (layer) {
            case Layer.Line line -> line.ink();
            case Layer.Points points -> points.ink();
            case Layer.Bars bars -> bars.ink();
            case Layer.Intervals intervals -> intervals.ink();
            case Layer.Text text -> text.ink();
            case Layer.Area area -> area.ink();
            case Layer.Spans spans -> spans.ink();
            case Layer.Raster raster -> Ink.FAINT;
        };
    }

    int colour(Layer layer) {
        Ink ink = of(layer);
        int colour = places.containsKey(ink) ? palette.series(places.getOrDefault(ink, 0)) : palette.of(ink);
        return layer instanceof Layer.Area
                ? Palette.faded(colour, 0.3)
                : layer instanceof Layer.Spans ? Palette.faded(colour, 0.25) : colour;
    }

    /** Whether a layer is of one among several models or series, which must also be told apart without colour. */
    boolean isOneOfSeveral(Layer layer) {
        return keyed.size() > 1 && keyed.contains(of(layer));
    }

    /** The place of a layer's ink among the several. */
    int turn(Layer layer) {
        return Math.max(0, keyed.indexOf(of(layer)));
    }

    /** Draws a layer's marker, with about the area of a disc of this radius. */
    void marker(Pen pen, Layer layer, double x, double y, double radius, int colour) {
        int shape = turn(layer) % (SHAPES.length + 1);
        if (shape == 0) {
            pen.dot(x, y, radius, colour);
            return;
        }
        int corners = SHAPES[shape - 1][0];
        double reach = radius * (corners == 3 ? 1.6 : 1.35);
        double[] xs = new double[corners];
        double[] ys = new double[corners];
        for (int i = 0; i < corners; i++) {
            double angle = Math.toRadians(SHAPES[shape - 1][1] + 360.0 * i / corners);
            xs[i] = x + reach * Math.cos(angle);
            ys[i] = y + reach * Math.sin(angle);
        }
        pen.polygon(xs, ys, colour);
    }
}
