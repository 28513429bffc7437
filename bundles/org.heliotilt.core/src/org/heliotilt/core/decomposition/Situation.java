package org.heliotilt.core.decomposition;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/**
 * A reading among its neighbours.
 *
 * @param previous the record one step before, if it is sunlit and has a GHI
 * @param next the record one step after, on the same terms
 * @param dailyClearness the clearness index KT of the whole day, NaN if it is not known; the input {@code daily_clearness}
 * @param stepMinutes the distance between records, and the length of each if they are means
 */
public record Situation(
        Reading now, Optional<Reading> previous, Optional<Reading> next, double dailyClearness, double stepMinutes) {
    /** A reading without neighbours, in a day of unknown clearness. */
    public static Situation alone(Reading now, double stepMinutes) {
        return new Situation(now, Optional.empty(), Optional.empty(), Double.NaN, stepMinutes);
    }

    /** The clearness index kt of this record, from 0 to 1. */
    public double clearnessIndex() {
        return now.clearnessIndex();
    }

    /** The mean of a value over the neighbours, if there are any. */
    public OptionalDouble meanOfNeighbours(ToDoubleFunction<Reading> value) {
        if (previous.isPresent() && next.isPresent()) {
            return OptionalDouble.of((value.applyAsDouble(previous.get()) + value.applyAsDouble(next.get())) / 2);
        }
        Optional<Reading> only = previous.isPresent() ? previous : next;
        return only.isPresent() ? OptionalDouble.of(value.applyAsDouble(only.get())) : OptionalDouble.empty();
    }

    /** None, one or both of the neighbours, in time order. */
    public List<Reading> neighbours() {
        return Stream.concat(previous.stream(), next.stream()).toList();
    }
}
