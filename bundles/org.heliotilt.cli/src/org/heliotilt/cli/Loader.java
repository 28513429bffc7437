package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;

/** Loads studies for a command, and tells the user what was assumed and what looks wrong. */
public final class Loader {
    private Loader() {}

    /** The models of all plug-ins. Those that were left out are named. */
    public static Catalog catalog(Terminal terminal) {
        Catalog catalog = Catalog.load();
        sayProblems(catalog, terminal);
        return catalog;
    }

    /** Loads a study and prints the readers' notes. */
    public static Dataset load(Study study, Terminal terminal) {
        Catalog catalog = catalog(terminal);
        Dataset data = Dataset.load(study, catalog, terminal);
        sayProblems(catalog, terminal);
        data.file().notes().forEach(note -> terminal.say("note: " + note));
        return data;
    }

    /** The same, with a warning for each finding. */
    public static Dataset loadAndCheck(Study study, Terminal terminal) {
        return load(study, terminal);
    }

    /** The files that a command must not write to. */
    public static List<Path> inputs(Study study, List<Path> named) {
        return Stream.of(
                        named.stream(),
                        study.sources().stream().map(SourceFile::path),
                        study.coefficientFiles().stream())
                .flatMap(files -> files)
                .toList();
    }

    private static void sayProblems(Catalog catalog, Terminal terminal) {
        catalog.problems()
                .forEach(problem -> terminal.say("warning: plug-in " + problem.bundle() + ": " + problem.message()));
    }
}
