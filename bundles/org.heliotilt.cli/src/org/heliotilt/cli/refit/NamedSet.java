package org.heliotilt.cli.refit;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.Terminal;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.registry.PerezSet;

/** The Perez set that a word on the command line stands for: a file, or the id of a published set. */
record NamedSet(String name, PerezCoefficients coefficients, Optional<Path> file) {
    /** Warns of a published set's caveat. */
    static NamedSet of(String word, Terminal terminal) {
        if (isFile(word)) {
            Path file = Path.of(word);
            return new NamedSet(PerezFile.idOf(file), PerezFile.read(file).coefficients(), Optional.of(file));
        }
        PerezSet set = Loader.catalog(terminal).perezSet(word);
        if (!set.caveat().isEmpty()) {
            terminal.say("warning: " + set.id() + ": " + set.caveat());
        }
        return new NamedSet(set.id(), set.coefficients(), Optional.empty());
    }

    static boolean isFile(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(PerezFile.EXTENSION);
    }
}
