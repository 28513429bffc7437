package org.heliotilt.analysis.azimuth;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.PlaneSensor;

/** One model's squared errors on some planes, kept by block so that the blocks can be weighed anew without the model. */
final class Search {
    private final List<Plane> planes;

    /** By block and plane, the sums of model times model and of model times reading; by block, that of the readings' squares. */
    private final double[][] modelled;

    private final double[][] crossed;
    private final double[] measured;

    Search(Samples samples, List<Plane> planes, LoadedModel<DiffuseModel> model, Progress progress) {
        this.planes = planes;
        int blocks = samples.blocks().size();
        modelled = new double[blocks][];
        crossed = new double[blocks][];
        measured = samples.blocks().stream()
                .mapToDouble(block -> block.stream()
                        .mapToDouble(sample -> sample.reading() * sample.reading())
                        .sum())
                .toArray();
        Surface[] surfaces = planes.stream().map(Surface::new).toArray(Surface[]::new);
        Parallel.guarding(
                model,
                "Turning the plane",
                blocks,
                (block, guard) -> {
                    double[] squares = new double[surfaces.length];
                    double[] products = new double[surfaces.length];
                    for (Samples.Sample sample : samples.blocks().get(block)) {
                        progress.checkCancelled();
                        guard.run(model, () -> add(samples.sensor(), sample, model, surfaces, squares, products));
                    }
                    modelled[block] = squares;
                    crossed[block] = products;
                },
                progress);
    }

    private static void add(
            PlaneSensor sensor,
            Samples.Sample sample,
            LoadedModel<DiffuseModel> model,
            Surface[] surfaces,
            double[] squares,
            double[] products) {
        Transposition light = new Transposition(model.model(), sample.sky());
        for (int i = 0; i < surfaces.length; i++) {
            double value = sensor.reading(model.model(), light, sample.sky(), surfaces[i]);
            if (!Double.isFinite(value)) {
                throw new ModelException(
                        model.id(),
                        NotRun.noNumber(model.info(), value, sample.sky().observation()) + " at a zenith angle of "
                                + Math.round(sample.sky().zenithDeg()) + " degrees");
            }
            squares[i] += value * value;
            products[i] += value * sample.reading();
        }
    }

    /** Each plane's sum of squared errors over some blocks, which may repeat. With a free gain, the model is scaled to suit each plane. */
    double[] errors(int[] blocks, boolean freeGain) {
        double[] squares = new double[planes.size()];
        double[] products = new double[planes.size()];
        for (int block : blocks) {
            for (int i = 0; i < squares.length; i++) {
                squares[i] += modelled[block][i];
                products[i] += crossed[block][i];
            }
        }
        double readings =
                Arrays.stream(blocks).mapToDouble(block -> measured[block]).sum();
        return IntStream.range(0, squares.length)
                .mapToDouble(i -> Math.max(
                        0,
                        readings
                                + (freeGain && squares[i] > 0
                                        ? -products[i] * products[i] / squares[i]
                                        : squares[i] - 2 * products[i])))
                .toArray();
    }

    int[] allBlocks() {
        return IntStream.range(0, measured.length).toArray();
    }

    /** The plane with the least error. */
    Plane best(int[] blocks, boolean freeGain) {
        double[] errors = errors(blocks, freeGain);
        int best = 0;
        for (int i = 1; i < errors.length; i++) {
            best = errors[i] < errors[best] ? i : best;
        }
        return planes.get(best);
    }

    Plane best() {
        return best(allBlocks(), false);
    }
}
