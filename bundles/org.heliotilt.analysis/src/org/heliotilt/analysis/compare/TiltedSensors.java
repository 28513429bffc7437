package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.data.Selection;
import org.heliotilt.analysis.station.MeasuredPlane;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.series.Column;

/** A study's measured planes, as the targets of a contest. */
public final class TiltedSensors {
    private final Dataset data;
    private final Surface[] surfaces;

    public TiltedSensors(Dataset data) {
        if (data.planes().isEmpty()) {
            throw new InputException(
                    "There is no measured plane to compare with. Name a tilted sensor's column with its"
                            + " tilt and azimuth (--plane COLUMN:TILT:AZIMUTH).");
        }
        this.data = data;
        this.surfaces =
                data.planes().stream().map(plane -> new Surface(plane.plane())).toArray(Surface[]::new);
    }

    public double steepestDeg() {
        return Arrays.stream(surfaces)
                .mapToDouble(surface -> surface.tilt().degrees())
                .max()
                .orElseThrow();
    }

    /** What was assumed about the planes' surroundings. */
    public List<String> notes() {
        return List.of("Albedo: " + data.albedo().description() + ".");
    }

    /** Each plane on those of the records that it measured well; with {@code skyOnly}, less the beam and the ground's light. */
    public List<Target> targets(Selection records, boolean skyOnly) {
        List<Target> targets = new ArrayList<>();
        for (int i = 0; i < surfaces.length; i++) {
            MeasuredPlane plane = data.planes().get(i);
            Column column = plane.column();
            targets.add(new Target(
                    plane.name(),
                    plane.plane(),
                    records.measuredBy(data, column),
                    skyOnly ? skyLight(column, surfaces[i]) : column::get));
        }
        return targets;
    }

    private IntToDoubleFunction skyLight(Column column, Surface surface) {
        IntFunction<Sky> skies = data.skies();
        return record -> {
            Exposure plane = surface.under(skies.apply(record));
            return column.get(record) - plane.beam() - plane.ground();
        };
    }

    /** Does the geometry of some skies once, for all models. */
    public Lit under(Sky[] skies) {
        return new Lit(skies);
    }

    /** The planes under some skies. */
    public final class Lit {
        private final Sky[] skies;
        private final Exposure[] exposures;

        private Lit(Sky[] skies) {
            this.skies = skies;
            this.exposures = new Exposure[skies.length * surfaces.length];
            for (int i = 0; i < exposures.length; i++) {
                exposures[i] = surfaces[i % surfaces.length].under(skies[i / surfaces.length]);
            }
        }

        /** Fills {@code modelled[plane][sky]}. */
        public void transpose(DiffuseModel model, boolean skyOnly, double[][] modelled) {
            for (int i = 0; i < skies.length; i++) {
                Transposition transposition = new Transposition(model, skies[i]);
                for (int p = 0; p < surfaces.length; p++) {
                    Exposure plane = exposures[i * surfaces.length + p];
                    double diffuse = transposition.skyDiffuse(plane).total() + transposition.ground(plane);
                    modelled[p][i] = skyOnly ? diffuse - plane.ground() : diffuse + plane.beam();
                }
            }
        }
    }
}
