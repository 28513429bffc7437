package org.heliotilt.station.findings;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;

/**
 * Something that looks wrong with the data.
 *
 * @param columns the columns concerned, empty if it concerns the station
 * @param evidence sentences on what was seen
 * @param size how large the fault is, in {@code sizeUnit}
 * @param remedy sentences on what to do
 * @param fix the change to the study that mends it, where a setting can
 */
public record Finding(
        Kind kind,
        List<String> columns,
        String evidence,
        double size,
        String sizeUnit,
        String remedy,
        Optional<UnaryOperator<Study>> fix) {
    /** The kinds of finding, the gravest first. */
    public enum Kind {
        LOCATION,
        UNIT,
        SWAPPED_COLUMNS,
        UNUSED_COLUMN,
        CLOCK_OFFSET,
        COLUMN_LAG,
        SHADOW_BAND,
        UNUSED_ALBEDO,
        ALBEDO,
        MOVING_PLANE,
        PLANE_ORIENTATION,
        REFERENCE_CELL,
        SENSOR_GAIN,
        CLOSURE,
        SHADE,
        COVERAGE,
        DERIVED_COMPONENT;

        /** The name in output, such as {@code clock-offset}. */
        public String id() {
            return Settings.idOf(this);
        }

        /** The name for people, such as "Clock offset". */
        public String title() {
            return name().charAt(0) + id().substring(1).replace('-', ' ');
        }
    }

    public Finding {
        columns = List.copyOf(columns);
    }

    /** A finding that no setting mends. */
    Finding(Kind kind, List<String> columns, String evidence, double size, String sizeUnit, String remedy) {
        this(kind, columns, evidence, size, sizeUnit, remedy, Optional.empty());
    }

    Finding fixedBy(UnaryOperator<Study> change) {
        return new Finding(kind, columns, evidence, size, sizeUnit, remedy, Optional.of(change));
    }

    /** The columns with commas between them. */
    public String column() {
        return String.join(", ", columns);
    }
}
