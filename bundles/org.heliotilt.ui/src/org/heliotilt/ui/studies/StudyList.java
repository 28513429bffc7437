package org.heliotilt.ui.studies;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;

/** Remembers the open studies from one start to the next, and provides the sample for the first. */
public final class StudyList {
    /** The names of the samples. */
    public static final String SIMULATED = "demo";

    public static final String MEASURED = "hambanthota";

    private static final int MOST_RECENT = 10;

    private StudyList() {}

    /** Opens the studies of the last time, else the sample if it is wanted. One that has gone or is damaged is logged and left out. */
    public static void restore(boolean sampleWanted) {
        try {
            if (!Files.exists(list())) {
                if (sampleWanted) {
                    openSample(SIMULATED);
                }
                return;
            }
            for (String line : Files.readAllLines(list())) {
                reopen(Path.of(line));
            }
        } catch (IOException | InputException e) {
            ILog.of(StudyList.class).warn("The studies could not be restored", e);
        }
    }

    /** Opens the user's own copy of a sample, because the product's folder may be read-only. */
    public static void openSample(String sample) {
        Path source = Path.of(System.getProperty("heliotilt.samples", "samples"));
        Path copies = folder().resolve("samples");
        try {
            Files.createDirectories(copies);
            for (String name : List.of(sample + ".csv", sample + ".study")) {
                if (!Files.exists(copies.resolve(name))) {
                    Files.write(copies.resolve(name), Files.readAllBytes(source.resolve(name)));
                }
            }
        } catch (IOException e) {
            throw new InputException("The sample could not be copied from " + source + " to " + copies + ": " + e, e);
        }
        Studies.get().open(copies.resolve(sample + ".study"));
    }

    /** The selected study is written once more at the end, so that it is opened last. */
    static void remember() {
        String lines = Stream.concat(Studies.get().all().stream(), Studies.get().selected().stream())
                .map(study -> study.file() + "\n")
                .collect(Collectors.joining());
        String recent = Stream.concat(Studies.get().selected().stream().map(OpenStudy::file), recent().stream())
                .distinct()
                .limit(MOST_RECENT)
                .map(file -> file + "\n")
                .collect(Collectors.joining());
        try {
            AtomicFile.write(list(), out -> out.write(lines.getBytes(StandardCharsets.UTF_8)));
            AtomicFile.write(recentList(), out -> out.write(recent.getBytes(StandardCharsets.UTF_8)));
        } catch (InputException e) {
            ILog.of(StudyList.class).warn("The open studies could not be remembered", e);
        }
    }

    /** The studies that were selected last, the latest first. Some may no longer exist. */
    public static List<Path> recent() {
        try {
            return Files.exists(recentList())
                    ? Files.readAllLines(recentList()).stream().map(Path::of).toList()
                    : List.of();
        } catch (IOException | InvalidPathException e) {
            ILog.of(StudyList.class).warn("The recent studies could not be read", e);
            return List.of();
        }
    }

    private static Path recentList() {
        return folder().resolve("recent-studies.txt");
    }

    private static void reopen(Path file) {
        try {
            Studies.get().open(file);
        } catch (InputException e) {
            ILog.of(StudyList.class).warn("A study could not be opened again", e);
        }
    }

    private static Path list() {
        return folder().resolve("open-studies.txt");
    }

    private static Path folder() {
        return Platform.getLocation().toPath();
    }
}
