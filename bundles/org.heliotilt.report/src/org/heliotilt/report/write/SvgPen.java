package org.heliotilt.report.write;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.HexFormat;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Palette;
import org.heliotilt.report.draw.Pen;
import org.heliotilt.report.text.Cells;

/** Draws as SVG whose text stays text, to be searched and edited. */
final class SvgPen extends PrintPen {
    private final StringBuilder svg = new StringBuilder();

    SvgPen(Typeface typeface) {
        super(typeface);
    }

    @Override
    void begin(Box page, String title) {
        String width = number(page.width());
        String height = number(page.height());
        svg.append(
                "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\"");
        svg.append(
                " width=\"" + width + "pt\" height=\"" + height + "pt\" viewBox=\"0 0 " + width + " " + height + "\"");
        svg.append(" font-family=\"" + Typeface.KIND
                + "\" text-anchor=\"middle\" stroke=\"none\" stroke-linejoin=\"round\">\n");
        svg.append("<title>" + Escapes.html(Escapes.oneLine(title)) + "</title>\n");
        fill(page, Palette.LIGHT.ground());
    }

    @Override
    void finish(OutputStream out) throws IOException {
        out.write(svg.append("</svg>\n").toString().getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public void text(String text, double x, double y, int colour, Pen.Style style) {
        svg.append("<text x=\"" + number(x) + "\" y=\"" + number(y + Typeface.BASELINE * size(style))
                + "\" font-size=\"" + number(size(style)) + "\"");
        if (style.upright()) {
            svg.append(" transform=\"rotate(-90 " + number(x) + " " + number(y) + ")\"");
        }
        svg.append(paint("fill", colour) + ">" + Escapes.html(Escapes.oneLine(text)) + "</text>\n");
    }

    @Override
    public void line(double[] x, double[] y, int colour, double width, boolean dashed) {
        points("polyline", x, y);
        svg.append(" fill=\"none\"" + paint("stroke", colour) + " stroke-width=\"" + number(width) + "\"");
        svg.append(dashed ? " stroke-dasharray=\"" + DASHES[0] + " " + DASHES[1] + "\"/>\n" : "/>\n");
    }

    @Override
    public void polygon(double[] x, double[] y, int colour) {
        points("polygon", x, y);
        svg.append(paint("fill", colour) + " fill-rule=\"evenodd\"/>\n");
    }

    @Override
    public void dot(double x, double y, double radius, int colour) {
        svg.append("<circle cx=\"" + number(x) + "\" cy=\"" + number(y) + "\" r=\"" + number(radius) + "\""
                + paint("fill", colour) + "/>\n");
    }

    @Override
    public void image(Pen.Bitmap bitmap, Box box) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            PngPen.encode(picture(bitmap), png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        svg.append("<image" + place(box) + " preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,");
        svg.append(Base64.getEncoder().encodeToString(png.toByteArray())).append("\"/>\n");
    }

    /** The id follows from the box, so that several figures can stand in one HTML page. */
    @Override
    public void clipped(Box box, Runnable drawing) {
        String id = "clip-" + number(box.x()) + "-" + number(box.y()) + "-" + number(box.width()) + "-"
                + number(box.height());
        svg.append("<clipPath id=\"" + id + "\"><rect" + place(box) + "/></clipPath>\n<g clip-path=\"url(#" + id
                + ")\">\n");
        drawing.run();
        svg.append("</g>\n");
    }

    private void points(String element, double[] x, double[] y) {
        svg.append("<" + element + " points=\"");
        for (int i = 0; i < x.length; i++) {
            svg.append(i == 0 ? "" : " ").append(number(x[i])).append(',').append(number(y[i]));
        }
        svg.append('"');
    }

    private static String place(Box box) {
        return " x=\"" + number(box.x()) + "\" y=\"" + number(box.y()) + "\" width=\"" + number(box.width())
                + "\" height=\"" + number(box.height()) + "\"";
    }

    private static String paint(String attribute, int colour) {
        int alpha = colour >>> 24;
        return " " + attribute + "=\"#" + HexFormat.of().toHexDigits(colour).substring(2) + "\""
                + (alpha == 255 ? "" : " " + attribute + "-opacity=\"" + number(alpha / 255.0) + "\"");
    }

    private static String number(double value) {
        return Cells.exact(Math.rint(value * 100) / 100);
    }
}
