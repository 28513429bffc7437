package org.heliotilt.station.edits;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;

/** The neighbours' files that edits copy from. A relative path starts at the folder of the study's first data file. */
public final class OtherStations {
    private final Study study;
    private final Catalog catalog;
    private final Map<String, Measurements> read = new HashMap<>();

    OtherStations(Study study, Catalog catalog) {
        this.study = study;
        this.catalog = catalog;
    }

    /** How an edit names a file, so that it is still found when all files move together. */
    public static String nameFor(Study study, Path file) {
        Path folder = folder(study);
        Path absolute = file.toAbsolutePath().normalize();
        return (absolute.getRoot().equals(folder.getRoot()) ? folder.relativize(absolute) : absolute)
                .toString()
                .replace(file.getFileSystem().getSeparator(), "/");
    }

    /** The files that a study's edits copy from. */
    public static List<Path> filesOf(Study study) {
        return study.edits().stream()
                .map(edit -> edit.arguments().get(EditKinds.FILE))
                .filter(Objects::nonNull)
                .map(name -> fileOf(study, name))
                .toList();
    }

    private static Path fileOf(Study study, String name) {
        try {
            return folder(study).resolve(name);
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is no file name. Give a study or a data file.", e);
        }
    }

    /** For each time span, the mean of the neighbour's records in it, else its one record around it. */
    IntToDoubleFunction values(String file, String name, TimeAxis time) {
        Measurements other = read.computeIfAbsent(file, this::load);
        Column column = EditedStation.column(other, name);
        TimeAxis theirs = other.time();
        long half = Math.max(time.stepMillis(), theirs.stepMillis()) / 2;
        long expected = Math.max(1, time.stepMillis() / theirs.stepMillis());
        return record -> {
            int from = theirs.firstFrom(time.middleMillis(record) - half);
            int to = theirs.firstFrom(time.middleMillis(record) + half);
            return to - from < expected
                    ? Double.NaN
                    : IntStream.range(from, to).mapToDouble(column::get).sum() / (to - from);
        };
    }

    /** A study brings its own options. A bare file is read with this study's zone and kind of stamp. */
    private Measurements load(String name) {
        Path file = fileOf(study, name);
        Study other = StudyFile.isStudy(file)
                ? StudyFile.read(file)
                : Study.EMPTY
                        .withSources(List.of(new SourceFile(file, "")))
                        .withReading(ReadOptions.ZONE, study.reading().text(ReadOptions.ZONE, ""))
                        .withReading(ReadOptions.STAMP, study.reading().text(ReadOptions.STAMP, ""));
        return Corrections.apply(StudyLoader.load(other, catalog.readers(), Progress.NONE), other)
                .measurements();
    }

    private static Path folder(Study study) {
        return study.sources().isEmpty()
                ? Path.of("").toAbsolutePath()
                : study.sources().getFirst().path().toAbsolutePath().normalize().getParent();
    }
}
