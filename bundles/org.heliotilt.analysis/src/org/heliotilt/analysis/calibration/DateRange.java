package org.heliotilt.analysis.calibration;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Optional;

/** Whole days, both ends included. */
public record DateRange(LocalDate first, LocalDate last) {
    /** Reads {@code 2024-06-01..2024-06-30}, where either end may be left open, or one date. Empty for other text. */
    public static Optional<DateRange> parse(String text) {
        String[] ends = text.split("\\.\\.", -1);
        try {
            LocalDate first = ends[0].isEmpty() ? LocalDate.MIN : LocalDate.parse(ends[0]);
            LocalDate last = ends[ends.length - 1].isEmpty() ? LocalDate.MAX : LocalDate.parse(ends[ends.length - 1]);
            return ends.length > 2 || last.isBefore(first) ? Optional.empty() : Optional.of(new DateRange(first, last));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }

    public boolean contains(LocalDate date) {
        return !date.isBefore(first) && !date.isAfter(last);
    }
}
