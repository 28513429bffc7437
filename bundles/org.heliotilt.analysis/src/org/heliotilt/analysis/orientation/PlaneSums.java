package org.heliotilt.analysis.orientation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.Parallel;

/** Sums on a few planes, fixed or moving, record by record. */
public final class PlaneSums {
    /** So many records go through the guard at a time. */
    private static final int BLOCK = 256;

    private final double[][] byMonth;

    private PlaneSums(double[][] byMonth) {
        this.byMonth = byMonth;
    }

    /** Throws ModelException if the model fails. */
    public static PlaneSums fixed(
            Sunlight sunlight, LoadedModel<DiffuseModel> model, List<Plane> planes, Progress progress) {
        return moving(
                sunlight,
                model,
                planes.stream()
                        .map(Surface::new)
                        .<IntFunction<Surface>>map(surface -> record -> surface)
                        .toList(),
                progress);
    }

    /** The same for planes that are placed anew for each record. */
    static PlaneSums moving(
            Sunlight sunlight, LoadedModel<DiffuseModel> model, List<IntFunction<Surface>> planes, Progress progress) {
        List<Sunlight.Piece> blocks = new ArrayList<>();
        for (Sunlight.Piece piece : sunlight.pieces()) {
            for (int from = 0; from < piece.records().length; from += BLOCK) {
                blocks.add(new Sunlight.Piece(
                        piece.month(),
                        Arrays.copyOfRange(piece.records(), from, Math.min(piece.records().length, from + BLOCK))));
            }
        }
        double[][] sums = new double[blocks.size()][];
        Parallel.withModel(
                model,
                "Summing with " + model.id(),
                blocks.size(),
                i -> sums[i] = sum(sunlight, model, planes, blocks.get(i).records()),
                progress);
        double[][] byMonth = new double[planes.size()][12];
        for (int i = 0; i < sums.length; i++) {
            int month = blocks.get(i).month();
            for (int plane = 0; plane < planes.size(); plane++) {
                byMonth[plane][month] += sunlight.weight(month) * sums[i][plane];
            }
        }
        return new PlaneSums(byMonth);
    }

    private static double[] sum(
            Sunlight sunlight, LoadedModel<DiffuseModel> model, List<IntFunction<Surface>> planes, int[] records) {
        IntFunction<Sky> skies = sunlight.data().skies();
        Transposition.Prepared prepared = new Transposition.Prepared(model.model());
        double[] sums = new double[planes.size()];
        Surface[] surfaces = new Surface[sums.length];
        for (int record : records) {
            for (int i = 0; i < surfaces.length; i++) {
                surfaces[i] = planes.get(i).apply(record);
            }
            Sky sky = skies.apply(record);
            double total =
                    add(sunlight, prepared.under(sky), sky, sunlight.shading().at(record), surfaces, sums);
            if (!Double.isFinite(total)) {
                throw sunlight.nonsense(model, total, record);
            }
        }
        return sums;
    }

    /** Adds one record's light on each plane, and returns that on all. The loop is apart so that it is compiled early, with the model in it. */
    private static double add(
            Sunlight sunlight, Transposition light, Sky sky, Shade shade, Surface[] surfaces, double[] sums) {
        Shading shading = sunlight.shading();
        boolean open = shading.horizon().isEmpty();
        OrientationOptions.Component component = sunlight.options().component();
        double total = 0;
        for (int i = 0; i < sums.length; i++) {
            Exposure plane = surfaces[i].under(sky);
            double value = open
                    ? component.of(plane.beam(), light.skyTotal(plane), light.ground(plane))
                    : component.of(shading.apply(light.on(plane), light, shade, surfaces[i].plane()));
            sums[i] += value;
            total += value;
        }
        return total;
    }

    /** A plane's sum in a calendar month, from 0, in kWh/m2. */
    public double month(int plane, int month) {
        return byMonth[plane][month];
    }

    public double total(int plane) {
        return Arrays.stream(byMonth[plane]).sum();
    }
}
