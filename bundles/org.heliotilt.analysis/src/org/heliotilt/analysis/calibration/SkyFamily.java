package org.heliotilt.analysis.calibration;

import java.util.function.Function;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.station.sky.PlaneView;

/** A diffuse model with free parameters. This is all that a calibration knows of the sky. */
public interface SkyFamily {

    /** Takes the derivatives of one reading. */
    @FunctionalInterface
    interface Slopes {
        void add(int parameter, double slope);
    }

    /** The parameters' effect under one sky. */
    @FunctionalInterface
    interface Effect {
        /** Hands over the derivative of what a sensor reads, in W/m2, by each parameter that it depends on. */
        void on(PlaneView sensor, Slopes slopes);
    }

    /** The parameters that a fit is measured against, and pulled towards. */
    double[] published();

    /** Where a fit begins. A parameter that is not free keeps this value. */
    double[] initial();

    boolean isFree(int parameter);

    /** How far a parameter of any real sky may lie from its published value: the prior while station terms are fitted. */
    double spread(int parameter);

    /** The value that is nearest to this one among those that a parameter may take. */
    default double allowed(int parameter, double value) {
        return value;
    }

    /** The pull once those are known, as an inverse covariance, given the sum of the inverse variances of all readings. */
    double[][] precision(double weight);

    DiffuseModel model(double[] parameters);

    /** The effect of small changes to these parameters under any sky. */
    Function<Sky, Effect> effects(double[] parameters);
}
