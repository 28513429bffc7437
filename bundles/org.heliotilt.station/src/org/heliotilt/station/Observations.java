package org.heliotilt.station;

import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Column;
import org.heliotilt.registry.ModelInfo;

/** A station's records as the models see them that ask for the time, the site or a column. Safe on several threads. */
public final class Observations {
    private final Station station;
    private final Map<String, Optional<Column>> columns = new ConcurrentHashMap<>();

    public Observations(Station station) {
        this.station = station;
    }

    public Observation at(int record) {
        return new Observation() {
            @Override
            public Instant instant() {
                return Instant.ofEpochMilli(station.sun().sunMillis(record));
            }

            @Override
            public SolarMoment moment() {
                return SolarMoment.of(station.sun(), record);
            }

            @Override
            public double value(String column) {
                return valueAt(column, record);
            }
        };
    }

    /** The records that have a value in the column that an input names. Any other input is left to its kind. */
    public IntPredicate knows(String input, IntPredicate otherwise) {
        return ModelInfo.column(input)
                .<IntPredicate>map(name -> record -> !Double.isNaN(valueAt(name, record)))
                .orElse(otherwise);
    }

    /** Whether an input names a column that the station lacks, or that is empty. */
    public boolean lacks(String input) {
        return ModelInfo.column(input).isPresent()
                && IntStream.range(0, station.time().size()).noneMatch(knows(input, record -> true));
    }

    private double valueAt(String name, int record) {
        Optional<Column> column = columns.computeIfAbsent(name, station.measurements()::column);
        return column.isPresent() ? column.get().get(record) : Double.NaN;
    }
}
