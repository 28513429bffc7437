package org.heliotilt.analysis.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.calibration.SkyFamily;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.SavedSets;
import org.heliotilt.station.sky.PlaneSensor;
import org.heliotilt.station.sky.PlaneView;

/**
 * A diffuse model with its ground, on the measured planes.
 *
 * @param initial where a fit with station terms begins
 */
record DiffuseFamily(ModelFile file, List<Parameter> parameters, Readings readings, double[] initial)
        implements Family<DiffuseModel>, SkyFamily {

    /** In a parameter's sizes: a prior so wide only keeps the equations solvable. */
    private static final double SPREAD = 100;

    @Override
    public LoadedModel<DiffuseModel> at(double[] values) {
        return SavedSets.diffuse(
                Parameter.written(file, parameters, values),
                readings.sources().getFirst().data().catalog());
    }

    @Override
    public Function<DiffuseModel, double[][]> on(Day day, int[] places) {
        IntFunction<Sky> all = readings.sources().get(day.study).data().skies();
        Sky[] skies = Arrays.stream(places)
                .mapToObj(place -> all.apply(day.records[place]))
                .toArray(Sky[]::new);
        PlaneView[][] views = new PlaneView[day.tracks.size()][places.length];
        for (int plane = 0; plane < views.length; plane++) {
            Day.Track track = day.tracks.get(plane);
            PlaneSensor sensor = readings.sensors().get(track.sensor()).own();
            Arrays.setAll(
                    views[plane],
                    i -> Double.isNaN(track.measured()[places[i]])
                            ? null
                            : sensor.at(day.records[places[i]], skies[i]));
        }
        return model -> {
            double[][] read = new double[views.length][places.length];
            for (int i = 0; i < places.length; i++) {
                Transposition dome = new Transposition(model, skies[i]);
                for (int plane = 0; plane < views.length; plane++) {
                    read[plane][i] = views[plane][i] == null ? Double.NaN : read(views[plane][i], model, dome);
                }
            }
            return read;
        };
    }

    private static double read(PlaneView view, DiffuseModel model, Transposition dome) {
        return view.read(model, dome, Shading.NONE, Shade.OPEN).global();
    }

    @Override
    public Trial.Forecast forecast(LoadedModel<DiffuseModel> model, double gain) {
        return new Trial.Predictor(model.model(), gain);
    }

    @Override
    public double[] published() {
        return Family.super.published();
    }

    @Override
    public boolean isFree(int parameter) {
        return !parameters.get(parameter).locked();
    }

    @Override
    public double spread(int parameter) {
        return isFree(parameter) ? SPREAD * parameters.get(parameter).size() : 1;
    }

    @Override
    public double allowed(int parameter, double value) {
        return parameters.get(parameter).allowed(value);
    }

    @Override
    public double[][] precision(double weight) {
        return new double[initial.length][initial.length];
    }

    @Override
    public DiffuseModel model(double[] values) {
        return at(values).model();
    }

    @Override
    public Function<Sky, Effect> effects(double[] values) {
        int[] free = IntStream.range(0, values.length).filter(this::isFree).toArray();
        double[] steps = Arrays.stream(free)
                .mapToDouble(i -> parameters.get(i).nudge(values[i]))
                .toArray();
        List<DiffuseModel> models = new ArrayList<>();
        for (int i = 0; i < free.length; i++) {
            double[] nudged = values.clone();
            nudged[free[i]] += steps[i];
            models.add(model(nudged));
        }
        models.add(model(values));
        return sky -> {
            List<Transposition> domes =
                    models.stream().map(model -> new Transposition(model, sky)).toList();
            return (sensor, slopes) -> {
                double here = read(sensor, models.getLast(), domes.getLast());
                for (int i = 0; i < free.length; i++) {
                    slopes.add(free[i], (read(sensor, models.get(i), domes.get(i)) - here) / steps[i]);
                }
            };
        };
    }

    @Override
    public List<Parameter> parameters() {
        return parameters;
    }

    @Override
    public double[] initial() {
        return initial;
    }
}
