package org.heliotilt.analysis.orientation;

import java.util.ArrayList;
import java.util.List;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Shading;

/**
 * What a horizon costs: the optimum with and without it, and the solar access of some planes.
 *
 * @param planes the two optima, then the study's fixed planes
 * @param open their sums under an open sky
 * @param shaded their sums behind the horizon
 */
public record Survey(YieldMap map, List<Named> planes, PlaneSums open, PlaneSums shaded) {
    public static final String SHADED_OPTIMUM = "shaded-optimum";
    public static final String UNSHADED_OPTIMUM = "unshaded-optimum";

    /** A plane with its name in results. */
    public record Named(String name, Plane plane) {}

    /** A study's shading; an InputException if it has no horizon. */
    public static Shading shadingOf(Dataset data) {
        Shading shading = data.shading();
        if (shading.horizon().isEmpty()) {
            throw new InputException("The study has no horizon. Give a horizon file (" + Shading.FILE.as("FILE")
                    + "), or 'station' for the one in a BSRN file.");
        }
        return shading;
    }

    /** Takes the map behind the horizon. */
    public static Survey of(YieldMap map, Progress progress) {
        Sunlight sunlight = map.sunlight();

        List<Named> planes = new ArrayList<>();
        planes.add(new Named(SHADED_OPTIMUM, map.optimum().plane()));
        planes.add(new Named(
                UNSHADED_OPTIMUM,
                YieldMap.of(sunlight.unshaded(), map.model(), progress)
                        .optimum()
                        .plane()));
        for (StudyPlane plane : sunlight.data().study().planes()) {
            if (plane.moves()) {
                continue;
            }
            if (plane.plane().tiltDeg() > map.model().info().maxTiltDeg()) {
                throw new ModelException(map.model().id(), "it does not hold on a plane as steep as " + plane.name());
            }
            planes.add(new Named(plane.name(), plane.plane()));
        }
        List<Plane> bare = planes.stream().map(Named::plane).toList();
        return new Survey(
                map,
                List.copyOf(planes),
                PlaneSums.fixed(sunlight.unshaded(), map.model(), bare, progress),
                PlaneSums.fixed(sunlight, map.model(), bare, progress));
    }

    /** What is not taken as the study declares it. */
    public List<String> notes() {
        return map.sunlight().data().study().planes().stream()
                .filter(plane -> !plane.isPlain())
                .map(plane -> plane.moves()
                        ? "The plane " + plane.name()
                                + " is left out: it moves, and solar access is surveyed for fixed planes."
                        : "The survey counts all the light on " + plane.name() + ", with the site's albedo.")
                .toList();
    }

    /** Solar access: a plane's shaded irradiation as a percentage of its unshaded one. */
    public double access(int plane) {
        return 100 + Grid.gain(shaded.total(plane), open.total(plane));
    }

    /** The same in a calendar month, from 0; NaN for one without light. */
    public double access(int plane, int month) {
        return 100 + Grid.gain(shaded.month(plane, month), open.month(plane, month));
    }
}
