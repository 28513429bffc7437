package org.heliotilt.station.dataset;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/**
 * The models that have their inputs on every record that is to be scored. The others are not run, so that all are
 * scored on the same records and no model's gaps shrink those of the rest.
 *
 * @param records those given, unless the study asks for {@link #COMPLETE_INPUTS}
 * @param <M> the interface of the kind
 */
public record InputCoverage<M>(ModelSet<M> modelSet, Selection records) {
    public static final Setting<Boolean> COMPLETE_INPUTS = Setting.flag(
                    "compare.complete-inputs", "Complete inputs", false)
            .help(
                    "Score only the records on which every model has its inputs. Otherwise a model with gaps is not run.");

    private static final int RECORDS_PER_TASK = 1024;

    /** Checks the further columns alone, for a kind whose other inputs every selected record has. */
    public static <M> InputCoverage<M> ofColumns(ModelSet<M> candidates, Selection given, Dataset data) {
        return candidates.models().stream()
                        .allMatch(model -> model.info().columns().isEmpty())
                ? new InputCoverage<>(candidates, given)
                : of(
                        candidates,
                        given,
                        data.settings(),
                        input -> data.observations().knows(input, record -> true));
    }

    /** Checks the inputs that the models declare. {@code knows} gives the records that have an input, by its id. */
    public static <M> InputCoverage<M> of(
            ModelSet<M> candidates, Selection given, Settings settings, Function<String, IntPredicate> knows) {
        Map<String, Selection> having = new TreeMap<>();
        candidates.models().stream()
                .flatMap(model -> model.info().inputs().stream())
                .forEach(input -> having.computeIfAbsent(input, key -> given.keep("", knows.apply(input))));
        ModelSet<M> possible = candidates.except(model -> model.info().inputs().stream()
                .filter(input -> given.count() > 0 && having.get(input).count() == 0)
                .findFirst()
                .map(NotRun::lacking));
        if (COMPLETE_INPUTS.in(settings)) {
            List<Selection> needed = possible.models().stream()
                    .flatMap(model -> model.info().inputs().stream())
                    .distinct()
                    .map(having::get)
                    .toList();
            return new InputCoverage<>(
                    possible,
                    given.keep(
                            "an input of a model missing",
                            record -> needed.stream().allMatch(some -> some.contains(record))));
        }
        return new InputCoverage<>(
                possible.except(model -> model.info().inputs().stream()
                        .filter(input -> having.get(input).count() < given.count())
                        .findFirst()
                        .map(input -> "its input " + input + " is missing in "
                                + (given.count() - having.get(input).count()) + " of the " + given.count()
                                + " records; " + COMPLETE_INPUTS + " scores all models without those")),
                given);
    }

    /**
     * The warnings of the chosen parameters, and a sentence on the models that are used outside their valid range.
     *
     * @param inputs gives what the models see at some records
     */
    public <T> List<String> notes(Function<int[], List<T>> inputs, BiPredicate<M, T> covers, Progress progress) {
        List<LoadedModel<M>> models = modelSet.models();
        int[] all = records.toBitSet().stream().toArray();
        long[][] outside = new long[Math.ceilDiv(all.length, RECORDS_PER_TASK)][models.size()];
        new Parallel(progress).forEach("Checking the models' ranges", outside.length, (task, guard) -> {
            List<T> seen = inputs.apply(Arrays.copyOfRange(
                    all, task * RECORDS_PER_TASK, Math.min(all.length, (task + 1) * RECORDS_PER_TASK)));
            for (int i = 0; i < models.size(); i++) {
                int index = i;
                M model = models.get(i).model();
                guard.run(
                        models.get(i),
                        () -> outside[task][index] = seen.stream()
                                .filter(input -> !covers.test(model, input))
                                .count());
            }
        });
        List<String> counts = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            int index = i;
            long count = Arrays.stream(outside).mapToLong(task -> task[index]).sum();
            if (count > 0) {
                counts.add(models.get(i).id() + " " + count);
            }
        }
        List<String> notes = new ArrayList<>(modelSet.warnings());
        if (!counts.isEmpty()) {
            notes.add("Records outside a model's valid range, of " + all.length + ", are scored too: "
                    + String.join(", ", counts) + ".");
        }
        return notes;
    }
}
