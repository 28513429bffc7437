package org.heliotilt.analysis.compare;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/**
 * What is compared with what. Each kind of model builds one, and the same engine scores them all.
 *
 * @param quantity the name of what is measured
 * @param time the records that the targets count; those of {@code data}, or its days
 * @param notes the sentences that a reader of the result needs
 * @param sensors how the comparison depends on the gain of each sensor
 * @param clearness the clearness index of some records together, where they are days or months
 */
public record ComparisonSetup(
        Dataset data,
        String quantity,
        String unit,
        TimeAxis time,
        Days days,
        List<Target> targets,
        List<Candidate> candidates,
        Predictor predictor,
        List<NotRun> notRun,
        List<String> notes,
        List<SensorEffect> sensors,
        Optional<ToDoubleFunction<int[]>> clearness) {
    /** The name of all targets pooled. */
    public static final String POOLED = "all";

    /** Runs the models. It is called from several threads, each with records of its own. */
    @FunctionalInterface
    public interface Predictor {
        /** Does the work on some records of one day, or one month, that all candidates share. */
        Round prepare(int[] records, Parallel.Guard guard);
    }

    /** The candidates' turn on prepared records. */
    @FunctionalInterface
    public interface Round {
        /**
         * Fills {@code modelled[target][i]} for the i-th record. The engine guards the candidate's model; a chain's source
         * is run through the guard that {@code prepare} was given.
         */
        void predict(int candidate, double[][] modelled);
    }

    public ComparisonSetup {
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

    /** A comparison of the station's own records. */
    public ComparisonSetup(
            Dataset data,
            String quantity,
            List<Target> targets,
            List<Candidate> candidates,
            Predictor predictor,
            List<NotRun> notRun,
            List<String> notes,
            List<SensorEffect> sensors) {
        this(
                data,
                quantity,
                Quantity.GHI.unit(),
                data.time(),
                data.days(),
                targets,
                candidates,
                predictor,
                notRun,
                notes,
                sensors,
                Optional.empty());
    }

    /** A comparison in which each target is a sensor of its own, and no other sensor is drawn. */
    public ComparisonSetup(
            Dataset data,
            String quantity,
            String unit,
            TimeAxis time,
            Days days,
            List<Target> targets,
            List<Candidate> candidates,
            Predictor predictor,
            List<NotRun> notRun,
            List<String> notes) {
        this(
                data,
                quantity,
                unit,
                time,
                days,
                targets,
                candidates,
                predictor,
                notRun,
                notes,
                targets.stream()
                        .map(target -> SensorEffect.onTarget(target.name(), target.measured()))
                        .toList(),
                Optional.empty());
    }

    /** The same comparison, depending on these sensors. */
    public ComparisonSetup dependingOn(List<SensorEffect> effects) {
        return new ComparisonSetup(
                data, quantity, unit, time, days, targets, candidates, predictor, notRun, notes, effects, clearness);
    }

    /** The same comparison of days or months, with their clearness index. */
    public ComparisonSetup withClearness(ToDoubleFunction<int[]> ofRecords) {
        return new ComparisonSetup(
                data,
                quantity,
                unit,
                time,
                days,
                targets,
                candidates,
                predictor,
                notRun,
                notes,
                sensors,
                Optional.of(ofRecords));
    }

    /** The same comparison with the models marked that were fitted to its data. Earlier marks stay. */
    public ComparisonSetup marking(Function<LoadedModel<?>, Candidate.Fit> fit) {
        List<Candidate> marked = candidates.stream()
                .map(old -> old.fit() == Candidate.Fit.NONE
                        ? new Candidate(
                                old.model(),
                                old.source(),
                                old.links().stream()
                                        .map(fit)
                                        .max(Comparator.naturalOrder())
                                        .orElseThrow())
                        : old)
                .toList();
        return new ComparisonSetup(
                data, quantity, unit, time, days, targets, marked, predictor, notRun, notes, sensors, clearness);
    }

    /** The same comparison on other targets. */
    ComparisonSetup with(List<Target> others) {
        return new ComparisonSetup(
                data, quantity, unit, time, days, others, candidates, predictor, notRun, notes, sensors, clearness);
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
