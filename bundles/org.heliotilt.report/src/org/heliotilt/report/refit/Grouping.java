package org.heliotilt.report.refit;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.refit.Errors;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.io.text.Phrases;

/** The classes by which two sets' errors are shown side by side. */
public enum Grouping {
    PLANE("Plane"),
    BIN("Bin"),
    MONTH("Month");

    record Group(String name, ErrorSums before, ErrorSums after) {}

    private final String title;

    Grouping(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    /** Those that hold readings. */
    List<Group> groups(Readings readings, Errors before, Errors after) {
        Stream<Group> all =
                switch (this) {
                    case PLANE ->
                        readings.sensors().stream()
                                .map(sensor -> new Group(sensor.name(), before.of(sensor), after.of(sensor)));
                    case BIN ->
                        IntStream.range(0, PerezForm.BINS.rows())
                                .mapToObj(
                                        bin -> new Group(String.valueOf(bin + 1), before.ofBin(bin), after.ofBin(bin)));
                    case MONTH ->
                        Arrays.stream(Month.values())
                                .map(month -> new Group(Phrases.shortMonth(month), before.of(month), after.of(month)));
                };
        return all.filter(group -> group.after().count() > 0).toList();
    }
}
