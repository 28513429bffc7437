package org.heliotilt.ui.chart;

import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.Transform;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Pen;

/** Draws on a control, in the coordinates of the panel that holds it. */
final class SwtPen implements Pen {
    /** Beyond this the graphics systems lose lines, and nothing so far off can be seen. */
    private static final int FARTHEST = 4_000_000;

    private final GC gc;
    private final Point origin;
    private final Font plain;
    private final Font title;
    private final Map<Pen.Bitmap, Image> images;
    private final double em;

    /**
     * Wraps a graphics context.
     *
     * @param origin where its control lies in the panel
     * @param images a cache that the caller disposes of
     */
    SwtPen(GC gc, Point origin, Map<Pen.Bitmap, Image> images) {
        this.gc = gc;
        this.origin = origin;
        this.images = images;
        plain = JFaceResources.getDialogFont();
        title = JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT);
        gc.setFont(plain);
        gc.setAntialias(SWT.ON);
        em = 0.78 * gc.stringExtent("Mg").y;
    }

    static Color colour(int argb) {
        return new Color(argb >> 16 & 0xFF, argb >> 8 & 0xFF, argb & 0xFF);
    }

    @Override
    public double em() {
        return em;
    }

    @Override
    public double resolution() {
        return 1;
    }

    @Override
    public double width(String text, Pen.Style style) {
        gc.setFont(font(style));
        return gc.stringExtent(text).x;
    }

    @Override
    public void text(String text, double x, double y, int colour, Pen.Style style) {
        use(colour);
        gc.setFont(font(style));
        Point size = gc.stringExtent(text);
        if (style.upright()) {
            Transform turn = new Transform(gc.getDevice(), 0, -1, 1, 0, left(x), top(y));
            gc.setTransform(turn);
            gc.drawString(text, -size.x / 2, -size.y / 2, true);
            gc.setTransform(null);
            turn.dispose();
        } else {
            gc.drawString(text, left(x) - size.x / 2, top(y) - size.y / 2, true);
        }
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        use(colour);
        gc.setLineWidth((int) Math.max(1, Math.round(width)));
        gc.setLineStyle(dashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
        gc.drawPolyline(points(x, y));
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        use(colour);
        gc.fillPolygon(points(x, y));
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        use(colour);
        int size = (int) Math.max(2, Math.round(2 * radius));
        gc.fillOval(left(x) - size / 2, top(y) - size / 2, size, size);
    }

    @Override
    public void image(Pen.Bitmap bitmap, Box box) {
        gc.setAlpha(255);
        gc.setInterpolation(SWT.NONE);
        gc.drawImage(
                images.computeIfAbsent(bitmap, this::toImage),
                0,
                0,
                bitmap.width(),
                bitmap.height(),
                left(box.x()),
                top(box.y()),
                (int) Math.round(box.width()),
                (int) Math.round(box.height()));
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        Rectangle before = gc.getClipping();
        gc.setClipping(
                before.intersection(new Rectangle(left(box.x()), top(box.y()), (int) box.width(), (int) box.height())));
        drawing.run();
        gc.setClipping(before);
    }

    private Font font(Pen.Style style) {
        if (style.scale() == 1) {
            return style.title() ? title : plain;
        }
        FontData data = plain.getFontData()[0];
        data.setHeight((int) Math.round(data.getHeight() * style.scale()));
        String key = "org.heliotilt.ui.chart." + data;
        if (!JFaceResources.getFontRegistry().hasValueFor(key)) {
            JFaceResources.getFontRegistry().put(key, new FontData[] {data});
        }
        return JFaceResources.getFont(key);
    }

    private Image toImage(Pen.Bitmap bitmap) {
        int[] pixels = bitmap.pixels();
        ImageData data = new ImageData(bitmap.width(), bitmap.height(), 32, new PaletteData(0xFF0000, 0xFF00, 0xFF));
        data.setPixels(0, 0, pixels.length, pixels, 0);
        data.alphaData = new byte[pixels.length];
        for (int i = 0; i < pixels.length; i++) {
            data.alphaData[i] = (byte) (pixels[i] >>> 24);
        }
        return new Image(gc.getDevice(), data);
    }

    private void use(int argb) {
        gc.setForeground(colour(argb));
        gc.setBackground(colour(argb));
        gc.setAlpha(argb >>> 24);
    }

    private int[] points(double[] x, double[] y) {
        int[] points = new int[2 * x.length];
        for (int i = 0; i < x.length; i++) {
            points[2 * i] = left(x[i]);
            points[2 * i + 1] = top(y[i]);
        }
        return points;
    }

    private int left(double x) {
        return Math.clamp(Math.round(x), -FARTHEST, FARTHEST) - origin.x;
    }

    private int top(double y) {
        return Math.clamp(Math.round(y), -FARTHEST, FARTHEST) - origin.y;
    }
}
