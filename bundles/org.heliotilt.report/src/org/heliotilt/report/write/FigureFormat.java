package org.heliotilt.report.write;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Layer;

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

    /** A sentence on the letters in the figures' names that this format cannot draw, if there are any. */
    public Optional<String> warning(List<Figure> figures) {
        String words = figures.stream()
                .flatMap(figure -> Stream.of(
                                Stream.of(
                                        figure.title(),
                                        figure.x().label(),
                                        figure.y().label()),
                                figure.x().categories().stream(),
                                figure.y().categories().stream(),
                                figure.layers().stream().map(Layer::label))
                        .flatMap(texts -> texts))
                .collect(Collectors.joining());
        if (this == SVG || words.chars().allMatch(c -> c < 0x100)) {
            return Optional.empty();
        }
        try (Typeface typeface = new Typeface()) {
            String lacking = words.codePoints()
                    .distinct()
                    .filter(c -> c != '?')
                    .mapToObj(Character::toString)
                    .filter(letter -> typeface.printable(letter).equals("?"))
                    .collect(Collectors.joining(" "));
            return lacking.isEmpty()
                    ? Optional.empty()
                    : Optional.of("The font of " + this + " figures lacks " + lacking
                            + ", and shows ? instead. SVG keeps all letters.");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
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
