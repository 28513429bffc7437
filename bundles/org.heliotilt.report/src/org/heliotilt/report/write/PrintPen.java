package org.heliotilt.report.write;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Pen;

/** What the pens of all file formats share. Lengths are in points. */
abstract class PrintPen implements Pen {
    static final double DOTS_PER_INCH = 300;

    /** The lengths of a dash and of the gap after it. */
    static final float[] DASHES = {4, 2.5f};

    private static final double LETTER_SIZE = 9;

    final Typeface typeface;

    PrintPen(Typeface typeface) {
        this.typeface = typeface;
    }

    /** Starts a white page. */
    abstract void begin(Box page, String title) throws IOException;

    /** Writes the page and leaves the stream open. */
    abstract void finish(OutputStream out) throws IOException;

    @Override
    public double em() {
        return LETTER_SIZE;
    }

    @Override
    public double resolution() {
        return DOTS_PER_INCH / 72;
    }

    @Override
    public double width(String text, Pen.Style style) {
        return typeface.width(text, size(style));
    }

    static double size(Pen.Style style) {
        return style.title() ? LETTER_SIZE + 1.5 : LETTER_SIZE * style.scale();
    }

    static BufferedImage picture(Pen.Bitmap bitmap) {
        BufferedImage picture = new BufferedImage(bitmap.width(), bitmap.height(), BufferedImage.TYPE_INT_ARGB);
        picture.setRGB(0, 0, bitmap.width(), bitmap.height(), bitmap.pixels(), 0, bitmap.width());
        return picture;
    }

    /** The shapes of a text's letters, centred on a place. */
    Shape outline(String text, double x, double y, Pen.Style style) {
        AffineTransform place = AffineTransform.getTranslateInstance(x, y);
        place.quadrantRotate(style.upright() ? -1 : 0);
        place.translate(-width(text, style) / 2, Typeface.BASELINE * size(style));
        return typeface.outline(text, size(style)).createTransformedShape(place);
    }
}
