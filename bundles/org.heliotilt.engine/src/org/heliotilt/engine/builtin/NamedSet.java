package org.heliotilt.engine.builtin;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.engine.job.Host;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.registry.PerezSet;

/** The Perez set that a word stands for: a file, or the id of a published set. */
public record NamedSet(String name, PerezCoefficients coefficients, Optional<Path> file) {
    /** Warns of a published set's caveat. */
    public static NamedSet of(String word, Host host) {
        if (isFile(word)) {
            Path file = Path.of(word);
            return new NamedSet(PerezFile.idOf(file), PerezFile.read(file).coefficients(), Optional.of(file));
        }
        PerezSet set = host.catalog().perezSet(word);
        if (!set.caveat().isEmpty()) {
            host.warn(set.id() + ": " + set.caveat());
        }
        return new NamedSet(set.id(), set.coefficients(), Optional.empty());
    }

    static boolean isFile(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(PerezFile.EXTENSION);
    }
}
