package org.heliotilt.testing;

import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;

/** Studies and datasets for tests. */
public final class TestStudies {
    private TestStudies() {}

    /** A study of some files. Options are pairs as on the command line; those not about the site go to the reader. */
    public static Study of(List<Path> files, String options) {
        Study study = Study.EMPTY.withSources(
                files.stream().map(file -> new SourceFile(file, "")).toList());
        String[] words = options.split(" ");
        for (int i = 0; i + 1 < words.length; i += 2) {
            String value = words[i + 1];
            study = switch (words[i]) {
                case "--lat" -> study.withSetting(Study.LATITUDE, value);
                case "--lon" -> study.withSetting(Study.LONGITUDE, value);
                case "--elevation" -> study.withSetting(Study.ELEVATION, value);
                case "--albedo" -> study.withSetting(Study.ALBEDO, value);
                case "--plane" ->
                    study.withPlanes(Stream.concat(study.planes().stream(), Stream.of(StudyPlane.parse(value)))
                            .toList());
                default -> study.withReading(words[i].substring(2), value);
            };
        }
        return study;
    }

    public static Study unscreened(Study study) {
        return study.withSetting(Study.SCREENING, "false");
    }

    public static Dataset load(Study study) {
        return Dataset.load(study, Catalog.load(), Progress.NONE);
    }

    /** A dataset of columns that the test has made, with options as for {@link #of}. */
    public static Dataset inMemory(String options, TimeAxis time, Column... columns) {
        return Dataset.of(
                of(List.of(), options),
                new StationFile(new Measurements(time, List.of(columns)), List.of()),
                Catalog.load());
    }

    /** So many intervals without a gap, from an ISO time with an offset. */
    public static TimeAxis intervals(String start, Duration step, int count) {
        OffsetDateTime first = OffsetDateTime.parse(start);
        long from = first.toInstant().toEpochMilli();
        return TimeAxis.ofIntervals(
                LongStream.range(0, count).map(i -> from + i * step.toMillis()).toArray(),
                step.toMillis(),
                first.getOffset());
    }

    /** A column with a value for each record. */
    public static Column column(String header, Quantity quantity, int size, IntToDoubleFunction value) {
        return new Column(
                header, quantity, IntStream.range(0, size).mapToDouble(value).toArray());
    }
}
