package org.heliotilt.report.write;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Palette;
import org.heliotilt.report.draw.Pen;

/** Draws pixels at the resolution that journals ask for. */
final class PngPen extends PrintPen {
    private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB);
    private Graphics2D graphics = image.createGraphics();

    PngPen(Typeface typeface) {
        super(typeface);
    }

    /** Writes a PNG that states its resolution, so that it is placed at its true size. */
    static void encode(BufferedImage picture, OutputStream out) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(picture), null);
        IIOMetadataNode size = new IIOMetadataNode("pHYs");
        String perMetre = Long.toString(Math.round(DOTS_PER_INCH / 0.0254));
        size.setAttribute("pixelsPerUnitXAxis", perMetre);
        size.setAttribute("pixelsPerUnitYAxis", perMetre);
        size.setAttribute("unitSpecifier", "meter");
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        root.appendChild(size);
        metadata.mergeTree(metadata.getNativeMetadataFormatName(), root);
        try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
            writer.setOutput(stream);
            writer.write(new IIOImage(picture, null, metadata));
        } finally {
            writer.dispose();
        }
    }

    @Override
    void begin(Box page, String title) {
        image = new BufferedImage(
                (int) (page.width() * resolution()), (int) (page.height() * resolution()), BufferedImage.TYPE_INT_RGB);
        graphics = image.createGraphics();
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(resolution(), resolution());
        fill(page, Palette.LIGHT.ground());
    }

    @Override
    void finish(OutputStream out) throws IOException {
        graphics.dispose();
        encode(image, out);
    }

    @Override
    public void text(String text, double x, double y, int colour, Pen.Style style) {

        graphics.setColor(new Color(colour, true));
        graphics.fill(outline(text, x, y, style));
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        graphics.setColor(new Color(colour, true));
        graphics.setStroke(new BasicStroke(
                (float) width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashed ? DASHES : null, 0));
        graphics.draw(path(x, y));
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(path(x, y));
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        graphics.setColor(new Color(colour, true));
        graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
    }

    @Override
    public void image(Pen.Bitmap bitmap, Box box) {
        graphics.drawImage(
                picture(bitmap),
                new AffineTransform(
                        box.width() / bitmap.width(), 0, 0, box.height() / bitmap.height(), box.x(), box.y()),
                null);
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        graphics.setClip(new Rectangle2D.Double(box.x(), box.y(), box.width(), box.height()));
        drawing.run();
        graphics.setClip(null);
    }

    private static Path2D path(double[] x, double[] y) {
        Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD, x.length);
        path.moveTo(x[0], y[0]);
        for (int i = 1; i < x.length; i++) {
            path.lineTo(x[i], y[i]);
        }
        return path;
    }
}
