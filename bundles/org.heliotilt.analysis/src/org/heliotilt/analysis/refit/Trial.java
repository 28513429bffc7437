package org.heliotilt.analysis.refit;

import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.models.diffuse.PerezDriesse;
import org.heliotilt.station.sky.PlaneView;

/** Says what predicts each sensor on each day. */
@FunctionalInterface
interface Trial {
    /** A real Perez model, and the factor from its result to the sensor's reading. */
    record Predictor(DiffuseModel model, double gain) {
        Predictor(PerezCoefficients set) {
            this(set, 1);
        }

        Predictor(PerezCoefficients set, double gain) {
            this(set.form() == PerezForm.BINS ? new Perez(set) : new PerezDriesse(set), gain);
        }

        double reading(PlaneView sensor) {
            return gain * sensor.read(model).global();
        }
    }

    /** Null where the trial does not score the sensor. */
    @Nullable
    Predictor on(Day day, Sensor sensor);
}
