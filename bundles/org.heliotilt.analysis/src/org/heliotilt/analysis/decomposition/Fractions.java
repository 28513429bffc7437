package org.heliotilt.analysis.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.station.sky.Observed;

/**
 * The diffuse fraction against the clearness index: as measured, and by the models.
 *
 * @param records those that are fit for calibration
 * @param measured kd at each of them, at most 1; NaN where only GHI is measured
 * @param epochDays the day of each, by the sun's own clock
 */
public record Fractions(Dataset data, int[] records, double[] clearness, double[] measured, long[] epochDays) {
    /** The classes of kt over which a model's curve is averaged. */
    private static final int CLASSES = 50;

    /** More records would not move a curve visibly. */
    private static final int MOST_IN_A_CURVE = 20_000;

    /** One model's mean kd in each class of kt that has records. */
    public record Curve(String model, String name, double[] clearness, double[] fraction) {}

    /** Those of the station's records. */
    public static Fractions of(Dataset data) {
        Selection sound = HorizontalTargets.soundGhi(data);
        Optional<Components> own = Components.ofSensors(data.station());
        Selection selection = own.isPresent() ? HorizontalTargets.soundComponents(data, sound) : sound;
        if (selection.count() == 0) {
            throw new InputException("None of the records is left (" + selection.describeRemoved()
                    + "). Check the site, the time zone and the filters.");
        }
        IntFunction<Irradiance> light =
                own.orElseGet(() -> Components.global(data.station())).at();
        int[] records = selection.toBitSet().stream().toArray();
        Fractions fractions = new Fractions(
                data, records, new double[records.length], new double[records.length], new long[records.length]);
        Weather weather = Weather.at(data.site());
        for (int i = 0; i < records.length; i++) {
            Irradiance parts = light.apply(records[i]);
            Reading reading = DecompositionInputs.reading(data.sun(), records[i], parts.ghi(), Double.NaN, weather);
            fractions.clearness[i] = reading.clearnessIndex();
            fractions.measured[i] = Math.min(1, parts.dhi() / parts.ghi());
            fractions.epochDays[i] = reading.moment().date().toEpochDay();
        }
        return fractions;
    }

    /** Whether the station measures more than GHI. */
    public boolean isMeasured() {
        return !Double.isNaN(measured[0]);
    }

    /** The models' curves over these very records, since many depend on more than kt. That of a model without its inputs is empty. */
    public List<Curve> curves(List<LoadedModel<DecompositionModel>> models, Progress progress) {
        int stride = Math.ceilDiv(records.length, MOST_IN_A_CURVE);
        List<Observed> seen = data.decompositionInputs()
                .observed(IntStream.iterate(0, i -> i < records.length, i -> i + stride)
                        .map(i -> records[i])
                        .toArray());
        return models.stream().map(model -> curve(model, seen, progress)).toList();
    }

    private static Curve curve(LoadedModel<DecompositionModel> model, List<Observed> seen, Progress progress) {
        double[] kd = new double[seen.size()];
        Parallel.withModel(
                model,
                "Drawing " + model.id(),
                1,
                task -> Arrays.setAll(
                        kd,
                        i -> seen.get(i).light(model.model()).dhi()
                                / seen.get(i).situation().now().ghi()),
                progress);
        FractionClasses classes = new FractionClasses(CLASSES);
        for (int i = 0; i < kd.length; i++) {
            if (!Double.isNaN(kd[i])) {
                classes.add(seen.get(i).situation().clearnessIndex(), kd[i]);
            }
        }
        return new Curve(model.id(), model.name(), classes.clearness(), classes.fractions());
    }
}
