package org.heliotilt.core.series;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A station's columns over one time axis. No two columns have the same name. */
public record Measurements(TimeAxis time, List<Column> columns) {
    /** Checks that every column has a value for every record. */
    public Measurements {
        columns = List.copyOf(columns);
        Set<String> names = new HashSet<>();
        for (Column column : columns) {
            if (column.size() != time.size()) {
                throw new IllegalArgumentException("Column " + column.name() + " has " + column.size() + " values for "
                        + time.size() + " records");
            }
            if (!names.add(column.name())) {
                throw new IllegalArgumentException("Two columns are called " + column.name());
            }
        }
    }

    /** The number of records. */
    public int size() {
        return time.size();
    }

    /** The first column of a quantity. */
    public Optional<Column> column(Quantity quantity) {
        return columns.stream().filter(column -> column.quantity() == quantity).findFirst();
    }

    /** The column with this name, else with this header, else with either in another letter case. */
    public Optional<Column> column(String name) {
        return columns.stream()
                .filter(column -> column.name().equals(name))
                .findFirst()
                .or(() -> columns.stream()
                        .filter(column -> column.header().equals(name))
                        .findFirst())
                .or(() -> columns.stream()
                        .filter(column -> column.name().equalsIgnoreCase(name)
                                || column.header().equalsIgnoreCase(name))
                        .findFirst());
    }
}
