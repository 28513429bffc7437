package org.heliotilt.engine.job;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.station.edits.OtherStations;

/** The one guard on all that a command or the window writes. Inputs are never changed, and no output takes another's place. */
public final class Outputs {
    private Outputs() {}

    /** Every file that a study reads: its data, its Perez sets, and what its edits copy from. */
    public static List<Path> inputsOf(Study study) {
        Set<Path> found = new LinkedHashSet<>();
        gather(study, found);
        return List.copyOf(found);
    }

    /** A file, and if it is a study, all that it reads. */
    public static List<Path> reading(Path file) {
        Set<Path> found = new LinkedHashSet<>();
        gather(file, found);
        return List.copyOf(found);
    }

    /** Refuses outputs that are inputs, that share a name, or that cannot be written. */
    public static void check(List<Path> outputs, List<Path> inputs) {
        for (int i = 0; i < outputs.size(); i++) {
            Path output = outputs.get(i);
            if (inputs.stream().anyMatch(input -> Files.exists(input) && same(output, input))) {
                throw new UsageException(
                        "'" + output + "' is an input, and inputs are never changed. Choose another name.");
            }
            boolean device = Files.exists(output) && !Files.isRegularFile(output);
            if (!device && outputs.subList(0, i).stream().anyMatch(other -> same(output, other))) {
                throw new UsageException("'" + output
                        + "' is named for two outputs, and one would be lost. Give each a name of its own.");
            }
            requireWritable(output);
        }
    }

    /** The same for tables, figures and reports, which never take the place of a study or a Perez set either. */
    public static void checkResults(List<Path> outputs, List<Path> inputs) {
        check(outputs, inputs);
        outputs.forEach(Outputs::requireNoWork);
    }

    private static void requireNoWork(Path output) {
        if (Files.exists(output) && (isWork(output) || isWork(resolved(output)))) {
            throw new UsageException("'" + output
                    + "' is a study or a Perez set, and a result never takes the place of one. Choose another name.");
        }
    }

    /** Copies a file that is about to be replaced to a free name beside it, such as {@code roof.previous.study}. */
    public static Optional<Path> keepPrevious(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        for (int number = 1; ; number++) {
            Path copy = file.resolveSibling(String.valueOf(file.getFileName())
                    .replaceFirst("(\\.\\w+)?$", ".previous" + (number == 1 ? "" : "-" + number) + "$1"));
            if (!Files.exists(copy, LinkOption.NOFOLLOW_LINKS)) {
                AtomicFile.write(copy, out -> Files.copy(file, out));
                return Optional.of(copy);
            }
        }
    }

    private static void gather(Study study, Set<Path> found) {
        study.sources().forEach(source -> found.add(source.path()));
        found.addAll(study.coefficientFiles());
        OtherStations.filesOf(study).forEach(other -> gather(other, found));
    }

    private static void gather(Path file, Set<Path> found) {
        if (found.add(resolved(file)) && StudyFile.isStudy(file) && Files.exists(file)) {
            gather(StudyFile.read(file), found);
        }
    }

    private static boolean isWork(Path file) {
        return StudyFile.isStudy(file) || FitFile.isOne(file);
    }

    private static void requireWritable(Path output) {
        Path folder = resolved(output).getParent();
        if (folder == null || Files.isDirectory(output)) {
            throw InputException.in(output, "This is a folder.", "Give the name of a file.");
        }
        boolean device = Files.exists(output) && !Files.isRegularFile(output);
        if (!device && !Files.isDirectory(folder)) {
            throw InputException.in(output, "Its folder does not exist.", "Create the folder or choose another.");
        }
        if (Files.exists(output) && !Files.isWritable(output) || !device && !Files.isWritable(folder)) {
            throw InputException.in(output, "Writing is not permitted here.", "Choose another place.");
        }
    }

    /** Through links of both kinds, and for files that do not exist yet. */
    private static boolean same(Path one, Path other) {
        try {
            return Files.exists(one) && Files.exists(other)
                    ? Files.isSameFile(one, other)
                    : resolved(one).equals(resolved(other));
        } catch (IOException e) {
            throw new InputException(one + ": It cannot be reached. Choose another name.", e);
        }
    }

    private static Path resolved(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.toRealPath();
        } catch (IOException e) {
            Path folder = absolute.getParent();
            return folder == null ? absolute : resolved(folder).resolve(absolute.getFileName());
        }
    }
}
