package org.heliotilt.analysis.calibration;

import java.util.List;
import java.util.Optional;
import org.heliotilt.analysis.compare.Interval;

/**
 * One term of a station, as its record shows it. Values are the true ones, not differences.
 *
 * @param column {@code dhi}, {@code dni} or a plane; empty for the site
 * @param period empty for the whole record
 * @param estimate NaN where it is not determined
 * @param interval of 95 %. That of an azimuth may reach below 0 or above 360.
 * @param confoundedWith what it is hard to tell from
 * @param advice what would settle it, or what else a reader must know
 */
public record Term(
        TermKind kind,
        String column,
        Optional<DateRange> period,
        double declared,
        double estimate,
        Interval interval,
        Status status,
        List<String> confoundedWith,
        String advice) {

    /** How a term stands to its declared value. */
    public enum Status {
        AGREES,
        OFF,
        NOT_DETERMINED
    }

    public Term {
        confoundedWith = List.copyOf(confoundedWith);
    }

    /** Such as "the gain of dhi". */
    public String name() {
        return kind.of(column);
    }

    /** {@code all}, or {@code FIRST..LAST}. */
    public String periodText() {
        return period.map(days -> days.first() + ".." + days.last()).orElse("all");
    }

    /** Whether both are the same term, for whatever periods. */
    public boolean isLike(Term other) {
        return kind == other.kind && column.equals(other.column);
    }
}
