package org.heliotilt.report.write;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import org.apache.pdfbox.util.Matrix;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Palette;
import org.heliotilt.report.draw.Pen;

/** Draws a PDF page of the figure's own size, with the font embedded and no date. */
final class PdfPen extends PrintPen {
    private interface Drawing {
        void run() throws IOException;
    }

    private static final int ROUND = 1;

    private final PDDocument document = new PDDocument();
    private final PDPage page = new PDPage();
    private final PDPageContentStream content;
    private final PDFont font;
    private final Map<Integer, PDExtendedGraphicsState> opacities = new HashMap<>();

    PdfPen(Typeface typeface) throws IOException {
        super(typeface);
        document.addPage(page);
        content = new PDPageContentStream(document, page);
        try (InputStream in = Typeface.open()) {
            font = PDType0Font.load(document, in);
        }
    }

    @Override
    void begin(Box size, String title) throws IOException {
        document.getDocumentInformation().setTitle(title);
        document.getDocumentInformation().setCreator("Heliotilt");
        document.setDocumentId(0L); // Else the library takes the time of day.
        page.setMediaBox(new PDRectangle((float) size.width(), (float) size.height()));
        content.transform(new Matrix(1, 0, 0, -1, 0, (float) size.height()));
        content.setLineJoinStyle(ROUND);
    }

    @Override
    void finish(OutputStream out) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (document) {
            content.close();
            document.save(bytes);
        }
        bytes.writeTo(out);
    }

    @Override
    public void text(String text, double x, double y, int colour, Pen.Style style) {
        if (typeface.borrows(text)) {
            draw(colour, () -> fill(outline(text, x, y, style)));
            return;
        }
        float half = (float) width(text, style) / 2;
        float drop = (float) (Typeface.BASELINE * size(style));
        draw(colour, () -> {
            content.beginText();
            content.setFont(font, (float) size(style));
            content.setTextMatrix(
                    style.upright()
                            ? new Matrix(0, -1, -1, 0, (float) x + drop, (float) y + half)
                            : new Matrix(1, 0, 0, -1, (float) x - half, (float) y + drop));
            content.showText(typeface.printable(text));
            content.endText();
        });
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        draw(colour, () -> {
            content.setLineWidth((float) width);
            if (dashed) {
                content.setLineDashPattern(DASHES, 0);
            }
            path(x, y);
            content.stroke();
        });
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        draw(colour, () -> {
            path(x, y);
            content.fillEvenOdd();
        });
    }

    /** A line of no length with round ends is the shortest way to say a disc. */
    @Override
    public void dot(double x, double y, double radius, int colour) {
        draw(colour, () -> {
            content.setLineCapStyle(ROUND);
            content.setLineWidth((float) (2 * radius));
            path(new double[] {x, x + 0.01}, new double[] {y, y});
            content.stroke();
        });
    }

    @Override
    public void image(Pen.Bitmap bitmap, Box box) {
        draw(
                Palette.LIGHT.text(),
                () -> content.drawImage(
                        LosslessFactory.createFromImage(document, picture(bitmap)),
                        new Matrix((float) box.width(), 0, 0, (float) -box.height(), (float) box.x(), (float)
                                box.bottom())));
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
        draw(Palette.LIGHT.text(), () -> {
            content.addRect((float) box.x(), (float) box.y(), (float) box.width(), (float) box.height());
            content.clip();
            drawing.run();
        });
    }

    private void fill(Shape shape) throws IOException {
        float[] point = new float[6];
        for (PathIterator path = shape.getPathIterator(null, 0.01); !path.isDone(); path.next()) {
            switch (path.currentSegment(point)) {
                case PathIterator.SEG_MOVETO -> content.moveTo(point[0], point[1]);
                case PathIterator.SEG_LINETO -> content.lineTo(point[0], point[1]);
                default -> content.closePath();
            }
        }
        content.fill();
    }

    private void path(double[] x, double[] y) throws IOException {
        content.moveTo((float) x[0], (float) y[0]);
        for (int i = 1; i < x.length; i++) {
            content.lineTo((float) x[i], (float) y[i]);
        }
    }

    private void draw(int colour, Drawing drawing) {
        float red = (colour >> 16 & 0xFF) / 255f;
        float green = (colour >> 8 & 0xFF) / 255f;
        float blue = (colour & 0xFF) / 255f;
        try {
            content.saveGraphicsState();
            content.setStrokingColor(red, green, blue);
            content.setNonStrokingColor(red, green, blue);
            if (colour >>> 24 != 0xFF) {
                content.setGraphicsStateParameters(opacities.computeIfAbsent(colour >>> 24, PdfPen::opacity));
            }
            drawing.run();
            content.restoreGraphicsState();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PDExtendedGraphicsState opacity(int alpha) {
        PDExtendedGraphicsState state = new PDExtendedGraphicsState();
        state.setStrokingAlphaConstant(alpha / 255f);
        state.setNonStrokingAlphaConstant(alpha / 255f);
        return state;
    }
}
