package org.heliotilt.station.findings;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.heliotilt.core.Plane;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.edits.Corrections;

/** Changes to a study's corrections. Findings are made on corrected data, so each adds to what is there. */
final class Fixes {
    private Fixes() {}

    static UnaryOperator<Study> adding(String option, double minutes) {
        return study -> {
            double sum = study.reading().number(option, 0) + minutes;
            return study.withReading(option, sum == 0 ? "" : Tally.plain(sum, 9));
        };
    }

    static UnaryOperator<Study> scaling(List<String> columns, double factor) {
        return study -> {
            Study changed = study;
            for (String column : columns) {
                String option = Corrections.SCALE_COLUMN + column;
                String product = Tally.plain(study.reading().number(option, 1) * factor, 9);
                changed = changed.withReading(option, product.equals("1") ? "" : product);
            }
            return changed;
        };
    }

    /** The value that a shift must have to move by so many minutes more. */
    static String total(Sample sample, String option, double minutes) {
        return Tally.plain(sample.reading().number(option, 0) + minutes, 6);
    }

    /** The options that scale these columns by a further factor. */
    static String scaleOptions(Sample sample, List<String> columns, double factor) {
        return columns.stream()
                .map(column -> ReadingSettings.SCALE.as(column + "="
                        + Tally.plain(factor * sample.reading().number(Corrections.SCALE_COLUMN + column, 1), 6)))
                .collect(Collectors.joining(" "));
    }

    static UnaryOperator<Study> turning(Map<String, Plane> planes) {
        return changing(planes.keySet(), plane -> plane.withPlane(Objects.requireNonNull(planes.get(plane.column()))));
    }

    /** Changes the planes of some columns. */
    static UnaryOperator<Study> changing(Set<String> columns, UnaryOperator<StudyPlane> change) {
        return study -> study.withPlanes(study.planes().stream()
                .map(plane -> columns.contains(plane.column()) ? change.apply(plane) : plane)
                .toList());
    }
}
