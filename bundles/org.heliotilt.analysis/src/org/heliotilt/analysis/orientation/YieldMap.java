package org.heliotilt.analysis.orientation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.station.models.Parallel;

/**
 * One model's irradiation on every plane.
 *
 * @param months the grids of the calendar months that have light, by month from 0
 * @param remarks what the user must be told about how it was summed
 */
public record YieldMap(
        Sunlight sunlight,
        LoadedModel<DiffuseModel> model,
        Method method,
        Grid total,
        SortedMap<Integer, Grid> months,
        List<String> remarks) {
    /** A map that rests on an assumption must agree this closely with plain sums on some planes: half of the 0.01 % promised. */
    private static final double AGREEMENT = 5e-5;

    private static final int CHECKED_PLANES = 48;

    /** Up to so many calls of a plug-in of unknown shape, nothing is assumed about it: a year of hours. */
    private static final double AFFORDABLE_CALLS = 2e8;

    /** How a map is summed, the fastest way first. */
    public enum Method {
        /** Over arcs of azimuth, by the shape that the model declares. */
        ARCS,
        /** The same for a model that declares no shape, as long as it proves to be quadratic. */
        TRIED_ARCS,
        /** By spherical harmonics, as long as the model proves to be a function of tilt plus one of incidence. */
        HARMONICS,
        /** Over arcs, by parabolas fitted to the model at each moment and tilt. */
        PARABOLAS,
        /** The same with many more of them. */
        FINE_PARABOLAS,
        /** Plane by plane. */
        CELLS;

        Method slower() {
            return values()[ordinal() + 1];
        }
    }

    /** Sums by the fastest method that proves right. Throws ModelException if the model fails. */
    public static YieldMap of(Sunlight sunlight, LoadedModel<DiffuseModel> model, Progress progress) {
        if (sunlight.options().maxTiltDeg() > model.info().maxTiltDeg()) {
            throw new ModelException(
                    model.id(),
                    "it holds only up to a tilt of " + Math.round(model.info().maxTiltDeg()) + " degrees");
        }
        Shape[] declared = {Shape.GENERAL};
        Parallel.withModel(
                model,
                "Asking " + model.id(),
                1,
                task -> declared[0] = Objects.requireNonNull(model.model().shape()),
                progress);
        ModelInfo ground = sunlight.data().ground().info();
        boolean builtIn = model.info().isBuiltIn()
                && ground.isBuiltIn()
                && model.model().ground().orElse(GroundModel.ISOTROPIC) == GroundModel.ISOTROPIC;
        List<String> remarks = new ArrayList<>();
        if (declared[0] != Shape.GENERAL) {
            YieldMap map = by(Method.ARCS, sunlight, model, remarks, progress);
            if (builtIn || map.agreesWithPlainSums(progress)) {
                return map;
            }
            remarks.add("The model " + model.id() + " does not have the shape that it declares, " + declared[0]
                    + (ground.isBuiltIn()
                            ? ""
                            : ", or the ground model " + ground.id() + " is not linear in cos(gs - g)")
                    + ", so its map was summed the slow way.");
        }
        double calls = sunlight.days().stream()
                        .mapToDouble(day -> day.records().length)
                        .sum()
                * Grid.AZIMUTHS
                * (sunlight.options().maxTiltDeg() + 1);
        // A sum over a radiance is smooth, whoever wrote that.
        boolean smooth = builtIn || model.info().has(ModelInfo.RADIANCE);
        if (declared[0] != Shape.TILT_ONLY && (smooth || calls > AFFORDABLE_CALLS)) {
            // A few records would try a form on too few planes.
            boolean tries = calls > AFFORDABLE_CALLS && !model.info().has(ModelInfo.RADIANCE);
            for (Method method : List.of(tries ? Method.TRIED_ARCS : Method.PARABOLAS, Method.FINE_PARABOLAS)) {
                YieldMap map = by(method, sunlight, model, remarks, progress);
                if (map.agreesWithPlainSums(progress)) {
                    return map;
                }
            }
        }
        return by(Method.CELLS, sunlight, model, remarks, progress);
    }

    static YieldMap by(
            Method method,
            Sunlight sunlight,
            LoadedModel<DiffuseModel> model,
            List<String> remarks,
            Progress progress) {
        List<Sunlight.Piece> pieces = sunlight.pieces();
        Grid[] grids = new Grid[pieces.size()];
        Parallel.guarding(
                model,
                "Mapping " + model.id(),
                grids.length,
                (i, guard) -> grids[i] = new Sweep(sunlight, model, method).sum(pieces.get(i), guard, progress),
                progress);
        SortedMap<Integer, Grid> months = new TreeMap<>();
        for (int i = 0; i < grids.length; i++) {
            months.merge(pieces.get(i).month(), grids[i], (one, other) -> Grid.sum(List.of(one, other)));
        }
        return new YieldMap(
                sunlight,
                model,
                method,
                Grid.sum(List.copyOf(months.values())),
                Collections.unmodifiableSortedMap(months),
                List.copyOf(remarks));
    }

    private boolean agreesWithPlainSums(Progress progress) {
        List<Plane> planes = new ArrayList<>(
                List.of(total.bestCell(OrientationOptions.Facing.ANY).plane()));
        for (int i = 0; i < CHECKED_PLANES; i++) {
            // Steps of the golden angle spread the azimuths evenly.
            planes.add(Plane.facing(i * total.maxTiltDeg() / (CHECKED_PLANES - 1), Math.rint(i * 137.508)));
        }
        PlaneSums plain = PlaneSums.fixed(sunlight, model, planes, progress);
        double rounding = 1e-9 * plain.total(0);
        return IntStream.range(0, planes.size())
                .allMatch(i ->
                        Math.abs(total.at(planes.get(i)) - plain.total(i)) <= AGREEMENT * plain.total(i) + rounding);
    }

    /** The best fixed plane for the whole period, among those that the study allows. */
    public Optimum optimum() {
        return total.best(sunlight.options().facing());
    }
}
