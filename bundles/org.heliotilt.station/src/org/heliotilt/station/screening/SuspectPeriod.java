package org.heliotilt.station.screening;

import java.util.List;

/**
 * A stretch of dense flags: one event for a person to review.
 *
 * @param from its first record
 * @param to the record after its last
 * @param columns the sensors that are likely at fault
 * @param flag the flag that points to the cause
 * @param flagged how many of its records carry a flag of their own
 */
public record SuspectPeriod(int from, int to, List<String> columns, String cause, Flag flag, int flagged) {
    public SuspectPeriod {
        columns = List.copyOf(columns);
    }
}
