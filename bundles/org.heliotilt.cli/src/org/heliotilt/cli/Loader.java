package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.Findings;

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
        Dataset data = Dataset.of(study, read(study, catalog, terminal), catalog);
        data.file().notes().forEach(note -> terminal.say("note: " + note));
        terminal.ended("sun");
        return data;
    }

    /** Reads a study's files, which needs no site, and prints the readers' notes. */
    public static StationFile read(Study study, Catalog catalog, Terminal terminal) {
        Map<String, StationReader> readers = catalog.readers();
        try {
            terminal.ended("catalogue");
            StationFile file = StudyLoader.load(study, readers, terminal);
            terminal.ended("reading");
            file.notes().forEach(note -> terminal.say("note: " + note));
            return file;
        } finally {
            // A reader's failure is known only once it has been asked.
            sayProblems(catalog, terminal);
        }
    }

    /** The same, with a warning for each finding. */
    public static Dataset loadAndCheck(Study study, Terminal terminal) {
        Dataset data = load(study, terminal);
        try {
            Findings.of(data, data.catalog(), terminal)
                    .forEach(finding -> terminal.say("warning: " + FindingsReport.line(finding)));
        } catch (RuntimeException e) {
            terminal.say("warning: the data could not be checked: " + e.getMessage());
        }
        terminal.ended("findings");
        return data;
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
