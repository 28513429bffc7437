package org.heliotilt.analysis.calibration;

import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntPredicate;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.heliotilt.station.sky.Response;

/**
 * The Perez model with its coefficients as parameters, row by row.
 *
 * @param present holds the values of the coefficients that are not free
 * @param precisions as {@link SkyFamily#precision}
 */
public record PerezFamily(
        PerezCoefficients start, PerezCoefficients present, IntPredicate free, DoubleFunction<double[][]> precisions)
        implements SkyFamily {

    private static final int COLUMNS = PerezCoefficients.NAMES.size();

    /** The published regional sets differ by about this much, for 1, brightness and z. */
    private static final double[] SPREADS = {0.5, 2, 0.3};

    /** Any sky that the Perez model can describe, around the all-sites set of 1990. */
    public static PerezFamily anySky() {
        PerezCoefficients start = new Perez().coefficients();
        int size = start.toArray().length;
        return new PerezFamily(start, start, parameter -> true, weight -> new double[size][size]);
    }

    @Override
    public double[] published() {
        return start.toArray();
    }

    @Override
    public double[] initial() {
        return present.toArray();
    }

    @Override
    public boolean isFree(int parameter) {
        return free.test(parameter);
    }

    @Override
    public double spread(int parameter) {
        return SPREADS[parameter % SPREADS.length];
    }

    @Override
    public double[][] precision(double weight) {
        return precisions.apply(weight);
    }

    @Override
    public DiffuseModel model(double[] parameters) {
        PerezCoefficients set = new PerezCoefficients(start.form(), parameters);
        return set.form() == PerezForm.BINS ? new Perez(set) : new PerezDriesse(set);
    }

    @Override
    public Function<Sky, Effect> effects(double[] parameters) {
        PerezCoefficients set = new PerezCoefficients(start.form(), parameters);
        return sky -> under(sky, set);
    }

    private static Effect under(Sky sky, PerezCoefficients set) {
        PerezForm.Blend blend = set.form().blend(sky.perezClearness());
        double[] regressors = {1, sky.perezBrightness(), sky.zenithRad()};
        double f1 = set.at(blend, 0) + set.at(blend, 1) * regressors[1] + set.at(blend, 2) * regressors[2];
        boolean limited = f1 < 0 || set.form() == PerezForm.SPLINE && f1 > PerezDriesse.MAX_CIRCUMSOLAR;
        return (sensor, slopes) -> {
            Exposure plane = sensor.exposure();
            Response response = sensor.response();
            double circumsolar = response.circumsolar() * plane.beamRatio85() - response.dome() * plane.skyView();
            double horizon = response.dome() * plane.tilt().sin();
            for (int row = blend.firstRow(); row < blend.firstRow() + 3; row++) {
                double light = blend.weight(row) * sky.dhi();
                for (int i = 0; light > 0 && i < regressors.length; i++) {
                    slopes.add(row * COLUMNS + i, limited ? 0 : light * regressors[i] * circumsolar);
                    slopes.add(row * COLUMNS + regressors.length + i, light * regressors[i] * horizon);
                }
            }
        };
    }
}
