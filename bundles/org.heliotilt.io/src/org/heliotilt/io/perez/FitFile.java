package org.heliotilt.io.perez;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.heliotilt.core.setting.Settings;

/**
 * A saved fit of any model, with all that is needed to judge it and to make it again. Immutable.
 *
 * @param <F> the kind of file itself
 */
public sealed interface FitFile<F extends FitFile<F>> permits PerezFile, ModelFile {
    /** The entry of the provenance which says that the coefficients are no longer those of the fit. */
    String EDITED = "edited";

    /** Reads a file of the kind that its name shows, or throws an InputException. */
    static FitFile<?> read(Path file) {
        return ModelFile.isOne(file) ? ModelFile.read(file) : PerezFile.read(file);
    }

    /** Whether a name is that of a saved fit. */
    static boolean isOne(Path file) {
        return ModelFile.isOne(file) || file.toString().toLowerCase(Locale.ROOT).endsWith(PerezFile.EXTENSION);
    }

    /** What the fit started from. */
    String startName();

    /** The numbers that make the model, to be compared with those of another file. */
    Object values();

    /** The studies whose data it is fitted to and scored on. */
    List<Path> studies();

    /** How it is to be fitted. */
    Settings settings();

    /** What the last fit saw. Empty if there has been none. */
    Settings provenance();

    F withStudies(List<Path> other);

    F withSettings(Settings other);

    /** Saves all at once, or throws an InputException and leaves the file as it was. */
    void write(Path file);

    /** Where it comes from, in a phrase. */
    default String origin() {
        List<String> data = IntStream.iterate(1, study -> study + 1)
                .mapToObj(study -> provenance().under("data" + study + "."))
                .takeWhile(entries -> !entries.values().isEmpty())
                .map(entries -> entries.text("name", "") + " (" + entries.text("period", "no days") + ")")
                .toList();
        return data.isEmpty()
                ? "Edited from " + startName()
                : "Refitted from " + startName() + " with " + String.join(" and ", data);
    }
}
