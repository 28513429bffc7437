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
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Direction;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.PlaneSensor;
import org.heliotilt.station.sky.PlaneView;

/** A study's measured planes, as the targets of a comparison. */
public final class TiltedSensors {
    private final Dataset data;
    private final PlaneSensor[] sensors;
    private final Shading.Records treatment;
    private final Shading surroundings;

    /** What is applied to the models' light. */
    private final Shading shading;

    /** Whether all are fixed, ideal pyranometers under an open sky. */
    private final boolean plain;

    public TiltedSensors(Dataset data) {
        requirePlanes(data);
        this.data = data;
        this.treatment = Shading.RECORDS.in(data.settings());
        this.surroundings = data.shading();
        this.shading = treatment == Shading.Records.SHADE ? surroundings : Shading.NONE;
        this.sensors = data.planes().stream().map(data::sensor).toArray(PlaneSensor[]::new);
        this.plain = shading.horizon().isEmpty()
                && Arrays.stream(sensors).allMatch(sensor -> sensor.declared().isPlain());
    }

    /** Throws an InputException if there is no measured plane. */
    public static void requirePlanes(Dataset data) {
        if (data.planes().isEmpty()) {
            throw new InputException(
                    "There is no measured plane to compare with. Name a tilted sensor's column with its"
                            + " tilt and azimuth (" + Study.PLANES.as("COLUMN:TILT:AZIMUTH") + ").");
        }
    }

    public double steepestDeg() {
        return Arrays.stream(sensors)
                .mapToDouble(sensor -> sensor.orientation().steepestDeg())
                .max()
                .orElseThrow();
    }

    /** What was assumed about the planes' surroundings. */
    public List<String> notes() {
        List<String> notes = new ArrayList<>(List.of("Albedo: " + data.albedo().description() + "."));
        Arrays.stream(sensors).forEach(sensor -> notes.addAll(sensor.notes()));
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
        for (int i = 0; i < sensors.length; i++) {
            MeasuredPlane plane = data.planes().get(i);
            PlaneSensor sensor = sensors[i];
            Column column = plane.column();
            targets.add(new Target(
                    plane.name(),
                    record -> sensor.orientation().at(record).plane(),
                    kept.measuredBy(data, column),
                    skyOnly ? skyLight(column, sensor) : column::get));
        }
        return targets;
    }

    private IntToDoubleFunction skyLight(Column column, PlaneSensor sensor) {
        IntFunction<Sky> skies = data.skies();
        return record -> {
            PlaneView plane = sensor.at(record, skies.apply(record));
            return column.get(record)
                    - shading.at(record).share(Direction.of(plane.plane())) * plane.beam()
                    - plane.ground();
        };
    }

    /** Does the geometry of some records' skies once, for all models. */
    public Lit under(int[] records, Sky[] skies) {
        return new Lit(records, skies);
    }

    /** The planes under some skies. */
    public final class Lit {
        private final Sky[] skies;
        private final PlaneView[] views;

        private final Shade[] shades;
        private final Exposure[] exposures;
        private final double[][] beams;
        private final double[][] grounds;

        private Lit(int[] records, Sky[] skies) {
            this.shades = Arrays.stream(records).mapToObj(shading::at).toArray(Shade[]::new);
            this.skies = skies;
            this.views = new PlaneView[skies.length * sensors.length];
            this.exposures = new Exposure[views.length];
            this.beams = new double[sensors.length][skies.length];
            this.grounds = new double[sensors.length][skies.length];
            for (int i = 0, view = 0; i < skies.length; i++) {
                for (int p = 0; p < sensors.length; p++, view++) {
                    views[view] = sensors[p].at(records[i], skies[i]);
                    exposures[view] = views[view].exposure();
                    beams[p][i] = views[view].beam();
                    grounds[p][i] = views[view].ground();
                }
            }
        }

        /** Fills {@code modelled[plane][sky]}. */
        public void transpose(DiffuseModel model, boolean skyOnly, double[][] modelled) {
            Transposition.Prepared prepared = new Transposition.Prepared(model);
            if (plain && !skyOnly && model.ground().isEmpty()) {
                // The usual case, in which only the sky's light depends on the model.
                prepared.skyDiffuse(skies, exposures, modelled);
                for (int p = 0; p < modelled.length; p++) {
                    add(modelled[p], model.includesGround() ? groundsLeft(prepared, p) : grounds[p], beams[p]);
                }
                return;
            }
            for (int i = 0; i < skies.length; i++) {
                Transposition transposition = prepared.under(skies[i]);
                for (int p = 0; p < sensors.length; p++) {
                    PlaneView plane = views[i * sensors.length + p];
                    PlaneIrradiance light = plane.read(model, transposition, shading, shades[i]);
                    double diffuse = light.sky().total() + light.ground();
                    modelled[p][i] = skyOnly ? diffuse - plane.ground() : diffuse + light.beam();
                }
            }
        }

        /** What is left to add for a model whose result holds the ground's light. */
        private double[] groundsLeft(Transposition.Prepared model, int plane) {
            double[] left = new double[skies.length];
            Arrays.setAll(left, i -> model.asksModel(skies[i]) ? 0 : grounds[plane][i]);
            return left;
        }

        private static void add(double[] light, double[] ground, double[] beam) {
            for (int i = 0; i < light.length; i++) {
                light[i] = light[i] + ground[i] + beam[i];
            }
        }
    }
}
