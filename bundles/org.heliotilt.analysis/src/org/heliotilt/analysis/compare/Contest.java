package org.heliotilt.analysis.compare;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.data.NotRun;
import org.heliotilt.analysis.data.Parallel;
import org.heliotilt.analysis.data.Selection;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;

/**
 * What is compared with what. Each kind of model builds one, and the same engine scores them all.
 *
 * @param quantity the name of what is measured
 * @param time the records that the targets count; those of {@code data}, or its days
 * @param notes the sentences that a reader of the result needs
 */
public record Contest(
        Dataset data,
        String quantity,
        String unit,
        TimeAxis time,
        Days days,
        List<Target> targets,
        List<Entrant> entrants,
        Predictor predictor,
        List<NotRun> notRun,
        List<String> notes) {
    /** The name of all targets pooled. */
    public static final String POOLED = "all";

    /** Runs the models. It is called from several threads, each with records of its own. */
    @FunctionalInterface
    public interface Predictor {
        /** Does the work on some records of one day, or one month, that all entrants share. */
        Round prepare(int[] records, Parallel.Guard guard);
    }

    /** The entrants' turn on prepared records. */
    @FunctionalInterface
    public interface Round {
        /**
         * Fills {@code modelled[target][i]} for the i-th record. The engine guards the entrant's model; a chain's source
         * is run through the guard that {@code prepare} was given.
         */
        void predict(int entrant, double[][] modelled);
    }

    public Contest {
        if (targets.stream().allMatch(target -> target.records().count() == 0)) {
            Selection first = targets.getFirst().records();
            throw new InputException("None of the " + first.total() + " records is left to compare ("
                    + first.describeRemoved() + "). Check the site, the time zone and the filters.");
        }
        if (targets.size() > 1
                && targets.stream().anyMatch(target -> target.name().equals(POOLED))) {
            throw new InputException("A plane cannot be called '" + POOLED
                    + "', which stands for all planes pooled. Rename its column.");
        }
    }

    /** Whether the values are in W/m2. */
    public boolean isIrradiance() {
        return unit.equals(Quantity.GHI.unit());
    }

    /** {@link #POOLED}, then the name of each target. */
    public List<String> targetNames() {
        return Stream.concat(Stream.of(POOLED), targets.stream().map(Target::name))
                .distinct()
                .toList();
    }

    /** The places in {@link #targets} that one of {@link #targetNames} stands for. */
    int[] indicesOf(String name) {
        int[] found = IntStream.range(0, targets.size())
                .filter(i -> name.equals(POOLED) || targets.get(i).name().equals(name))
                .toArray();
        if (found.length == 0) {
            throw new InputException("There is no measured plane '" + name + "'. Choose one of: "
                    + String.join(", ", targetNames()) + ".");
        }
        return found;
    }
}
