package org.heliotilt.analysis.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongToIntFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.Folding;
import org.heliotilt.core.InputException;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/**
 * A correlation fitted to a station's own diffuse fractions.
 *
 * @param values the coefficients from all days: the ones to publish and to use elsewhere
 * @param heldOut answers each day from a fit that has not seen it: the one to score
 */
public record LocalFit(
        LocalForm form,
        double[] values,
        int records,
        int days,
        Folding folding,
        LoadedModel<DecompositionModel> heldOut) {
    private static final int FOLDS = 5;

    /** In classes of kt this narrow, a fit to their weighted means equals one to the records to four digits. */
    private static final int CLASSES = 1000;

    /** Fewer different values of kt do not make a curve. */
    private static final int FEWEST_CLASSES = 10;

    /** A sentence on how the scores come about. */
    public String method() {
        return "The local fits are scored on held-out days: " + folding.describe("days", FOLDS)
                + ", and each group is predicted by a fit to the others.";
    }

    /** Fits every form. */
    public static List<LocalFit> all(Fractions fractions) {
        Objects.requireNonNull(HorizontalTargets.sensors(fractions.data()));
        long[] days = Arrays.stream(fractions.epochDays()).distinct().toArray();
        if (days.length < FOLDS) {
            throw new InputException("A local fit is tested on days that it has not seen, and needs " + FOLDS
                    + " days. The data have " + days.length + ".");
        }
        Folding folding = ComparisonOptions.FOLDING.in(fractions.data().settings());
        LongToIntFunction foldOf = day -> {
            int found = Arrays.binarySearch(days, day);
            return folding.foldOf(found >= 0 ? found : Math.min(days.length - 1, -found - 1), days.length, FOLDS);
        };
        List<FractionClasses> without = IntStream.rangeClosed(0, FOLDS)
                .mapToObj(fold -> classes(fractions, foldOf, fold))
                .toList();
        return Arrays.stream(LocalForm.values())
                .map(form -> {
                    List<double[]> fits = without.stream().map(form::fit).toList();
                    DecompositionModel model = situation -> form.at(
                            situation.clearnessIndex(),
                            fits.get(foldOf.applyAsInt(
                                    situation.now().moment().date().toEpochDay())));
                    ModelInfo info = new ModelInfo(
                            ModelKind.DECOMPOSITION,
                            form.id(),
                            form.id(),
                            "Fitted to this station",
                            form.equation(),
                            List.of("ghi"),
                            Set.of(),
                            Set.of(),
                            "fitted",
                            "This station and step",
                            180,
                            List.of(),
                            List.of(),
                            "org.heliotilt.analysis");
                    return new LocalFit(
                            form,
                            fits.getLast(),
                            fractions.records().length,
                            days.length,
                            folding,
                            new LoadedModel<>(form.id(), form.id(), info, model, List.of()));
                })
                .toList();
    }

    /** The fit to all days, from kt 0 to 1. */
    public Fractions.Curve curve() {
        double[] kt = IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0).toArray();
        return new Fractions.Curve(
                form.id(),
                form.name(),
                kt,
                Arrays.stream(kt).map(k -> Math.clamp(form.at(k, values), 0, 1)).toArray());
    }

    private static FractionClasses classes(Fractions fractions, LongToIntFunction foldOf, int leftOut) {
        FractionClasses classes = new FractionClasses(CLASSES);
        for (int i = 0; i < fractions.records().length; i++) {
            if (foldOf.applyAsInt(fractions.epochDays()[i]) != leftOut) {
                classes.add(fractions.clearness()[i], fractions.measured()[i]);
            }
        }
        if (classes.counts().length < FEWEST_CLASSES) {
            throw new InputException("The clearness index varies too little for a local fit. Use a longer period.");
        }
        return classes;
    }
}
