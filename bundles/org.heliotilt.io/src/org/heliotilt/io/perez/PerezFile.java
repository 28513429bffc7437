package org.heliotilt.io.perez;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.setting.Settings;

/**
 * A set of Perez coefficients with all that is needed to judge it and to fit it again. It is immutable, so undo is a
 * matter of keeping the one before.
 *
 * @param startName the id of the published set, or the name of the file, that {@code start} was taken from
 * @param studies the studies whose data it is fitted to and scored on; the file holds them relative to itself
 * @param settings how it is to be fitted
 * @param provenance what the last fit saw: sites, periods, planes, checksums. Empty if there has been none.
 */
public record PerezFile(
        PerezCoefficients coefficients,
        String startName,
        PerezCoefficients start,
        List<Path> studies,
        Settings settings,
        Settings provenance)
        implements FitFile<PerezFile> {
    /** How the name of a coefficient file ends. */
    public static final String EXTENSION = ".perez";

    public PerezFile {
        studies = List.copyOf(studies);
        if (coefficients.form() != start.form()) {
            throw new IllegalArgumentException("A set and its starting set must have the same form");
        }
    }

    /** An unchanged copy of a starting set. */
    public static PerezFile startingFrom(String name, PerezCoefficients start) {
        return new PerezFile(start, name, start, List.of(), Settings.EMPTY, Settings.EMPTY);
    }

    /** Reads a file, or throws {@link InputException} with the line at fault. Its studies are not opened. */
    public static PerezFile read(Path file) {
        return new PerezParser(file).parse();
    }

    /** A coefficient as it is written in a file or typed: a finite number with a decimal point. */
    public static OptionalDouble parseCoefficient(String text) {
        // A table pasted from a paper has the typographic minus, or a dash in its place.
        String plain = text.replace('\u2212', '-').replace('\u2013', '-');
        return plain.matches("[-+]?(\\d{1,9}\\.?|\\d{0,9}\\.\\d+)([eE](-\\d{1,3}|\\+?0{0,2}\\d))?")
                ? OptionalDouble.of(Double.parseDouble(plain) + 0.0)
                : OptionalDouble.empty();
    }

    /** A file's name without its extension, which is its id as a model. */
    public static String idOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    /** Throws {@link InputException} if saving under this name could destroy a file of another kind or version. */
    public static void checkTarget(Path file) {
        FitText.checkTarget(file, PerezParser.MARK, EXTENSION);
    }

    @Override
    public void write(Path file) {
        checkTarget(file);
        String text = PerezPrinter.print(this, file.toAbsolutePath().normalize().getParent());
        AtomicFile.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
    }

    /** With coefficients that were typed in. A record of an earlier fit stays, marked as edited. */
    public PerezFile edited(PerezCoefficients other) {
        if (other.equals(coefficients)) {
            return this;
        }
        Settings marked = provenance.values().isEmpty()
                ? provenance
                : provenance.with(EDITED, "the coefficients were changed after this fit");
        return new PerezFile(other, startName, start, studies, settings, marked);
    }

    /** With the outcome of a fit. */
    public PerezFile fitted(PerezCoefficients other, Settings otherProvenance) {
        return new PerezFile(other, startName, start, studies, settings, otherProvenance);
    }

    /** Begins again from another set, with the same studies and settings. */
    public PerezFile restarted(String name, PerezCoefficients other) {
        return new PerezFile(other, name, other, studies, settings, Settings.EMPTY);
    }

    @Override
    public PerezFile withStudies(List<Path> other) {
        return new PerezFile(coefficients, startName, start, other, settings, provenance);
    }

    @Override
    public PerezFile withSettings(Settings other) {
        return new PerezFile(coefficients, startName, start, studies, other, provenance);
    }

    @Override
    public List<Path> studies() {
        return studies;
    }

    @Override
    public Settings settings() {
        return settings;
    }

    @Override
    public Settings provenance() {
        return provenance;
    }

    @Override
    public String startName() {
        return startName;
    }

    @Override
    public Object values() {
        return coefficients;
    }
}
