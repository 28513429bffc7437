package org.heliotilt.report.write;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;

/**
 * Liberation Sans, which comes with PDFBox, so figures are the same everywhere. Only the Chinese, Japanese and Korean
 * letters, which it lacks, come from a font of the computer; each is one em wide.
 */
final class Typeface implements AutoCloseable {
    /** Fonts with the same letter widths. */
    static final String KIND = "'Liberation Sans', Arial, Helvetica, sans-serif";

    /** How far the baseline lies below the middle of a line, as a share of the size. */
    static final double BASELINE = 0.35;

    /** The East Asian scripts and their punctuation begin here. */
    private static final int FIRST_WIDE = 0x2E80;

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

    /** The text with a question mark for each character that no font has. */
    String printable(String text) {
        StringBuilder printable = new StringBuilder();
        Escapes.oneLine(text)
                .codePoints()
                .forEach(c -> printable.appendCodePoint(
                        glyphs.getGlyphId(c) == 0 && borrowed(c).isEmpty() ? '?' : c));
        return printable.toString();
    }

    /** Whether a text needs a font of the computer. */
    boolean borrows(String text) {
        return text.codePoints().anyMatch(this::isWide);
    }

    private boolean isWide(int letter) {
        return letter >= FIRST_WIDE && glyphs.getGlyphId(letter) == 0;
    }

    /** The shape of a wide letter at a size of 1, with y running down. */
    private Optional<Shape> borrowed(int letter) {
        if (!isWide(letter)) {
            return Optional.empty();
        }
        try {
            Font other = new Font(Font.SANS_SERIF, Font.PLAIN, 1000);
            return other.canDisplay(letter)
                    ? Optional.of(AffineTransform.getScaleInstance(0.001, 0.001)
                            .createTransformedShape(other.createGlyphVector(
                                            new FontRenderContext(null, true, true), Character.toString(letter))
                                    .getOutline()))
                    : Optional.empty();
        } catch (LinkageError | InternalError | RuntimeException e) {
            return Optional.empty(); // A server may have no fonts at all. FigureFormat.warning then names the letter.
        }
    }

    private double advance(int letter) throws IOException {
        return isWide(letter)
                ? font.getUnitsPerEm()
                : font.getAdvanceWidth(glyphs.getGlyphId(glyphs.getGlyphId(letter) == 0 ? '?' : letter));
    }

    double width(String text, double size) {
        try {
            double width = 0;
            for (int c : Escapes.oneLine(text).codePoints().toArray()) {
                width += advance(c);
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
            for (int c : Escapes.oneLine(text).codePoints().toArray()) {
                Optional<Shape> borrowed = borrowed(c);
                GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(glyphs.getGlyphId(c) == 0 ? '?' : c));
                if (borrowed.isPresent()) {
                    outline.append(
                            borrowed.get()
                                    .getPathIterator(new AffineTransform(size, 0, 0, size, place.getTranslateX(), 0)),
                            false);
                } else if (glyph != null) {
                    outline.append(glyph.getPath().getPathIterator(place), false);
                }
                place.translate(advance(c), 0);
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
