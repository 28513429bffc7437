package org.heliotilt.report.write;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.report.figure.Figure;

/** The forms in which figures can be written. The same figures always give the same bytes. */
public enum FigureFormat {
    /** Without an XML declaration, so that it can also stand inside an HTML page. */
    SVG,
    PDF,
    /** At 300 dots per inch. */
    PNG;

    static {
        // Java2D would otherwise look for a display, and on macOS contend with SWT for the main thread.
        System.setProperty("java.awt.headless", "true");
    }

    /** The format that the extension of a file stands for. */
    public static Optional<FigureFormat> of(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(format -> name.endsWith("." + format.extension()))
                .findFirst();
    }

    /** The extension, without a dot. */
    public String extension() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Draws the figures as the panels of one sheet, and leaves the stream open.
     *
     * @throws InputException if there is no figure
     */
    public void write(List<Figure> figures, OutputStream out) throws IOException {
        if (figures.isEmpty()) {
            throw new InputException("There is nothing to plot. Choose data and models that give a result.");
        }
        try (Typeface typeface = new Typeface()) {
            PrintPen pen =
                    switch (this) {
                        case SVG -> new SvgPen(typeface);
                        case PDF -> new PdfPen(typeface);
                        case PNG -> new PngPen(typeface);
                    };
            Sheet.draw(figures, pen);
            pen.finish(out);
        }
        out.flush();
    }

    /**
     * Writes a file whole or not at all.
     *
     * @throws InputException if it cannot be written
     */
    public void save(List<Figure> figures, Path file) {
        AtomicFile.write(file, out -> write(figures, out));
    }
}
