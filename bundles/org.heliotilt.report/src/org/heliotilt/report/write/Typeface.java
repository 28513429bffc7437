package org.heliotilt.report.write;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/** Liberation Sans, which comes with PDFBox. Figures use no font of the computer, so they are the same everywhere. */
final class Typeface implements AutoCloseable {
    /** Fonts with the same letter widths. */
    static final String KIND = "'Liberation Sans', Arial, Helvetica, sans-serif";

    /** How far the baseline lies below the middle of a line, as a share of the size. */
    static final double BASELINE = 0.35;

    private final TrueTypeFont font;
    private final CmapLookup glyphs;

    Typeface() throws IOException {
        try (InputStream in = open()) {
            font = new TTFParser().parse(new RandomAccessReadBuffer(in));
        }
        glyphs = font.getUnicodeCmapLookup();
    }

    static InputStream open() {
        return PDDocument.class.getResourceAsStream("/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf");
    }

    /** The text with a question mark for each character that the font lacks. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder();
        Escapes.oneLine(text).codePoints().forEach(c -> printable.appendCodePoint(glyphs.getGlyphId(c) == 0 ? '?' : c));
        return printable.toString();
    }

    double width(String text, double size) {
        try {
            double width = 0;
            for (int c : printable(text).codePoints().toArray()) {
                width += font.getAdvanceWidth(glyphs.getGlyphId(c));
            }
            return width * size / font.getUnitsPerEm();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The shapes of the letters, from the origin along the baseline, with y running down. */
    Path2D outline(String text, double size) {
        try {
            double scale = size / font.getUnitsPerEm();
            AffineTransform place = AffineTransform.getScaleInstance(scale, -scale);
            Path2D outline = new Path2D.Double();
            for (int c : printable(text).codePoints().toArray()) {
                GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(c));
                if (glyph != null) {
                    outline.append(glyph.getPath().getPathIterator(place), false);
                }
                place.translate(font.getAdvanceWidth(glyphs.getGlyphId(c)), 0);
            }
            return outline;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        font.close();
    }
}
