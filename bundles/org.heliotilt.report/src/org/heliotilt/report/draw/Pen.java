package org.heliotilt.report.draw;

import java.util.List;

/** The few strokes from which every figure is drawn, on screen or to a file. Colours are ARGB. */
public interface Pen {
    /**
     * How text is set.
     *
     * @param scale its size as a multiple of the plain size
     * @param upright whether it is turned to read from bottom to top
     */
    record Style(double scale, boolean title, boolean upright) {
        public static final Style PLAIN = new Style(1, false, false);
        public static final Style TITLE = new Style(1, true, false);
        public static final Style UPRIGHT = new Style(1, false, true);
    }

    /** ARGB pixels, row by row from the top. */
    record Bitmap(int width, int height, int[] pixels) {}

    /** The height of plain letters, from which all other sizes follow. */
    double em();

    /** How many dots the device has to a unit of length. */
    double resolution();

    double width(String text, Style style);

    /** Draws one line of text centred on a place. */
    void text(String text, double x, double y, int colour, Style style);

    void line(double[] x, double[] y, int colour, double width, boolean dashed);

    void polygon(double[] x, double[] y, int colour);

    void dot(double x, double y, double radius, int colour);

    void image(Bitmap bitmap, Box box);

    /** Runs drawing that must not leave the box. */
    void clipped(Box box, Runnable drawing);

    default void segment(double x0, double y0, double x1, double y1, int colour, double width) {
        line(new double[] {x0, x1}, new double[] {y0, y1}, colour, width, false);
    }

    default void fill(Box box, int colour) {
        polygon(
                new double[] {box.x(), box.right(), box.right(), box.x()},
                new double[] {box.y(), box.y(), box.bottom(), box.bottom()},
                colour);
    }

    default void outline(Box box, int colour, double width) {
        line(
                new double[] {box.x(), box.right(), box.right(), box.x(), box.x()},
                new double[] {box.y(), box.y(), box.bottom(), box.bottom(), box.y()},
                colour,
                width,
                false);
    }

    /** The width of the widest of some plain texts. */
    default double widest(List<String> texts) {
        return widest(texts, Style.PLAIN);
    }

    default double widest(List<String> texts, Style style) {
        return texts.stream().mapToDouble(text -> width(text, style)).max().orElse(0);
    }

    /** The text, cut short with an ellipsis if it is wider than the room. A unit or a mark in brackets at its end is kept. */
    default String fitted(String text, double room, Style style) {
        int bracket = text.endsWith(")") ? text.lastIndexOf(" (") : -1;
        String tail =
                bracket > 0 && width("Mm…" + text.substring(bracket), style) <= room ? text.substring(bracket) : "";
        String fitted = text;
        for (int end = text.length() - tail.length() - 1; end > 0 && width(fitted, style) > room + 1e-6; end--) {
            fitted = text.substring(0, end).stripTrailing() + "…" + tail;
        }
        return fitted;
    }
}
