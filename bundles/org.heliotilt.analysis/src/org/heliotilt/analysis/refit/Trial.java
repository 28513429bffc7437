package org.heliotilt.analysis.refit;

import java.util.function.IntToDoubleFunction;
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
    /** Gives what a sensor reads at each of a day's records, from its views of them. */
    @FunctionalInterface
    interface Forecast {
        IntToDoubleFunction on(Day day, PlaneView[] views);
    }

    /** A real model, and the factor from its result to the sensor's reading. */
    record Predictor(DiffuseModel model, double gain) implements Forecast {
        Predictor(PerezCoefficients set) {
            this(set, 1);
        }

        Predictor(PerezCoefficients set, double gain) {
            this(set.form() == PerezForm.BINS ? new Perez(set) : new PerezDriesse(set), gain);
        }

        @Override
        public IntToDoubleFunction on(Day day, PlaneView[] views) {
            return i -> gain * views[i].read(model).global();
        }
    }

    /** Null where the trial does not score the sensor. */
    @Nullable
    Forecast on(Day day, Sensor sensor);
}
