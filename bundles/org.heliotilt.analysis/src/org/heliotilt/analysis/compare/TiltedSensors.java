package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.series.Column;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Direction;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;

/** A study's measured planes, as the targets of a comparison. */
public final class TiltedSensors {
    private final Dataset data;
    private final Surface[] surfaces;
    private final Shading.Records treatment;
    private final Shading surroundings;

    /** What is applied to the models' light. */
    private final Shading shading;

    public TiltedSensors(Dataset data) {
        if (data.planes().isEmpty()) {
            throw new InputException(
                    "There is no measured plane to compare with. Name a tilted sensor's column with its"
                            + " tilt and azimuth (--plane COLUMN:TILT:AZIMUTH).");
        }
        this.data = data;
        this.treatment = data.settings().choice(Shading.RECORDS, Shading.Records.DROP);
        this.surroundings = data.shading();
        this.shading = treatment == Shading.Records.SHADE ? surroundings : Shading.NONE;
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
        List<String> notes = new ArrayList<>(List.of("Albedo: " + data.albedo().description() + "."));
        for (String horizon : surroundings.description()) {
            notes.add(
                    switch (treatment) {
                        case DROP ->
                            horizon
                                    + " Records in which it hides the sun are dropped; the others are modelled under an open sky.";
                        case SHADE -> surroundings.notes().getFirst();
                        case KEEP ->
                            horizon + " It is ignored: shaded records are kept, and modelled under an open sky.";
                    });
        }
        return notes;
    }

    /** Each plane on those of the records that it measured well; with {@code skyOnly}, less the beam and the ground's light. */
    public List<Target> targets(Selection records, boolean skyOnly) {
        boolean drops =
                treatment == Shading.Records.DROP && surroundings.shaded().intersects(records.toBitSet());
        Selection kept = drops ? records.unshaded(data) : records;
        List<Target> targets = new ArrayList<>();
        for (int i = 0; i < surfaces.length; i++) {
            MeasuredPlane plane = data.planes().get(i);
            Column column = plane.column();
            targets.add(new Target(
                    plane.name(),
                    plane.plane(),
                    kept.measuredBy(data, column),
                    skyOnly ? skyLight(column, surfaces[i]) : column::get));
        }
        return targets;
    }

    private IntToDoubleFunction skyLight(Column column, Surface surface) {
        IntFunction<Sky> skies = data.skies();
        return record -> {
            Exposure plane = surface.under(skies.apply(record));
            return column.get(record)
                    - shading.at(record).share(Direction.of(surface.plane())) * plane.beam()
                    - plane.ground();
        };
    }

    /** Does the geometry of some records' skies once, for all models. */
    public Lit under(int[] records, Sky[] skies) {
        return new Lit(skies, Arrays.stream(records).mapToObj(shading::at).toArray(Shade[]::new));
    }

    /** The planes under some skies. */
    public final class Lit {
        private final Sky[] skies;
        private final Exposure[] exposures;

        private final Shade[] shades;

        private Lit(Sky[] skies, Shade[] shades) {
            this.shades = shades;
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
                    PlaneIrradiance light = shading.apply(transposition.on(plane), shades[i], surfaces[p].plane());
                    double diffuse = light.sky().total() + light.ground();
                    modelled[p][i] = skyOnly ? diffuse - plane.ground() : diffuse + light.beam();
                }
            }
        }
    }
}
