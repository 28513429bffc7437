package org.heliotilt.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.ColumnRoles;
import org.heliotilt.io.records.HorizontalBeam;
import org.heliotilt.io.records.Merge;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;

/** Reads the files of a study into one series. */
public final class StudyLoader {
    private static final String TASK = "Reading";

    /** Files whose sites lie further apart than about 10 km are of different stations. */
    private static final double SAME_SITE_DEG = 0.1;

    private StudyLoader() {}

    /**
     * Reads and merges. The column of every measured plane is {@link Quantity#TILTED}. The notes say all that
     * was assumed, and which files have changed since they were added.
     *
     * @param readers by id, in the order in which they are asked
     * @throws InputException if a file is gone, damaged or leaves something open
     */
    public static StationFile load(Study study, Map<String, StationReader> readers, Progress progress) {
        if (study.sources().isEmpty()) {
            throw new InputException("The study has no data files. Add one.");
        }
        study.sources().forEach(SourceFile::checkPresent);
        try {
            List<String> notes = new ArrayList<>();
            List<StationFile> files = readAll(study, readers, progress, notes);
            Optional<Site> site = commonSite(study, files);
            Measurements merged =
                    Merge.of(files.stream().map(StationFile::measurements).toList(), notes);
            Measurements measurements =
                    HorizontalBeam.complete(withNamedColumns(merged, study), study.readOptions(), notes);
            return new StationFile(
                    measurements,
                    first(files, StationFile::name, String::isEmpty),
                    site,
                    first(files, StationFile::surface, String::isEmpty),
                    first(files, StationFile::horizon, List::isEmpty),
                    notes.stream().distinct().toList());
        } catch (OutOfMemoryError e) {
            throw new InputException(
                    "The data do not fit into the " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB that Java may use. Open a shorter period, or raise -Xmx.",
                    e);
        }
    }

    private static <T> T first(List<StationFile> files, Function<StationFile, T> part, Predicate<T> isEmpty) {
        return files.stream().map(part).filter(isEmpty.negate()).findFirst().orElse(part.apply(files.getFirst()));
    }

    private static List<StationFile> readAll(
            Study study, Map<String, StationReader> readers, Progress progress, List<String> notes) {
        List<SourceFile> sources = study.sources();
        ReadOptions options = study.readOptions();
        double total = Math.max(
                1,
                sources.stream()
                        .mapToLong(source -> source.path().toFile().length())
                        .sum());
        AtomicLongArray done = new AtomicLongArray(sources.size());
        ExecutorService threads =
                Executors.newFixedThreadPool(Math.max(2, Runtime.getRuntime().availableProcessors()));
        try {
            List<Future<StationFile>> reading = new ArrayList<>();
            for (SourceFile source : sources) {
                int index = reading.size();
                reading.add(threads.submit(() -> StationFiles.read(source.path(), options, readers, position -> {
                    progress.checkCancelled();
                    done.set(index, position);
                    progress.report(
                            TASK,
                            Math.min(
                                    1,
                                    IntStream.range(0, done.length())
                                                    .mapToLong(done::get)
                                                    .sum()
                                            / total));
                })));
            }
            List<Future<Boolean>> changed = sources.stream()
                    .map(source -> threads.submit(source::hasChanged))
                    .toList();
            List<StationFile> files = new ArrayList<>();
            for (int i = 0; i < sources.size(); i++) {
                files.add(result(reading.get(i)));
                if (result(changed.get(i))) {
                    notes.add(sources.get(i).path().getFileName()
                            + " has changed since it was added to the study, so results may differ from earlier ones.");
                }
            }
            gatherNotes(sources, files, notes);
            return files;
        } finally {
            threads.shutdownNow();
        }
    }

    private static <T> T result(Future<T> future) {
        try {
            return future.get();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException e) {
            switch (e.getCause()) {
                case InputException input -> throw input;
                case CancellationException cancelled -> throw cancelled;
                case OutOfMemoryError full -> throw full;
                default ->
                    throw new InputException(
                            "A reader failed (" + e.getCause() + "). Check the file, or choose another with "
                                    + ReadingSettings.READER + ".",
                            e);
            }
        }
    }

    /** A note that holds for all files is given once; any other names its file. */
    private static void gatherNotes(List<SourceFile> sources, List<StationFile> files, List<String> notes) {
        for (int i = 0; i < files.size(); i++) {
            for (String note : files.get(i).notes()) {
                boolean common = files.stream().allMatch(file -> file.notes().contains(note));
                notes.add(common ? note : sources.get(i).path().getFileName() + ": " + note);
            }
        }
    }

    private static Optional<Site> commonSite(Study study, List<StationFile> files) {
        Optional<Site> first = first(files, StationFile::site, Optional::isEmpty);
        for (int i = 0; i < files.size() && !Study.LATITUDE.isIn(study.settings()); i++) {
            Optional<Site> site = files.get(i).site();
            if (site.isPresent()
                    && Math.hypot(
                                    site.get().latitudeDeg() - first.get().latitudeDeg(),
                                    site.get().longitudeDeg() - first.get().longitudeDeg())
                            > SAME_SITE_DEG) {
                throw InputException.in(
                        study.sources().get(i).path(),
                        "It is of another site than the files before it.",
                        "Open each station by itself, or give " + Study.LATITUDE + " and " + Study.LONGITUDE
                                + " if they do belong together.");
            }
        }
        return first;
    }

    /** Checks that every column that the user named is there, and marks the planes for readers that did not. */
    private static Measurements withNamedColumns(Measurements read, Study study) {
        List<Column> columns = new ArrayList<>(read.columns());
        for (StudyPlane plane : study.measuredPlanes()) {
            Column column = column(read, plane.column(), Study.PLANES.toString());
            if (column.quantity() != Quantity.TILTED) {
                columns.set(read.columns().indexOf(column), column.as(Quantity.TILTED));
            }
        }
        for (Quantity quantity : Quantity.values()) {
            String name = study.reading().text(quantity.id(), ColumnRoles.NONE);
            if (!quantity.repeats()
                    && !name.equals(ColumnRoles.NONE)
                    && read.column(quantity).isEmpty()) {
                Column column = column(read, name, quantity.id());
                columns.set(read.columns().indexOf(column), column.as(quantity));
            }
        }
        return new Measurements(read.time(), columns);
    }

    private static Column column(Measurements read, String name, String use) {
        return read.column(name)
                .orElseThrow(() -> new InputException("There is no column '" + name + "' for " + use + ". Choose from: "
                        + read.columns().stream().map(Column::header).collect(Collectors.joining(", ")) + "."));
    }
}
