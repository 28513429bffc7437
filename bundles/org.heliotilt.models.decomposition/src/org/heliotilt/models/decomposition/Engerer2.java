package org.heliotilt.models.decomposition;

import java.util.List;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/** Engerer (2015): a logistic curve, and a term for the light that clouds add to a clear sky. kt is not capped at 1. */
public final class Engerer2 implements DecompositionModel, Configurable<DecompositionModel> {
    private record Constants(int minutes, double c, double b0, double b1, double b2, double b3, double b4, double b5) {}

    /** Engerer (2015). */
    private static final List<Constants> ORIGINAL =
            List.of(new Constants(1, 0.042336, -3.7912, 7.5479, -0.010036, 0.003148, -5.3146, 1.7073));

    /** Bright and Engerer (2019). */
    private static final List<Constants> REFITTED = List.of(
            new Constants(1, 0.10562, -4.1332, 8.2578, 0.010087, 0.00088801, -4.9302, 0.44378),
            new Constants(5, 0.093936, -4.5771, 8.4641, 0.010012, 0.003975, -4.3921, 0.39331),
            new Constants(10, 0.079965, -4.8539, 8.4764, 0.018849, 0.0051497, -4.1457, 0.37466),
            new Constants(15, 0.065972, -4.7211, 8.3294, 0.0095444, 0.0053493, -4.1690, 0.39526),
            new Constants(30, 0.032675, -4.8681, 8.1867, 0.015829, 0.0059922, -4.0304, 0.47371),
            new Constants(60, -0.0097539, -5.3169, 8.5084, 0.013241, 0.0074356, -3.0329, 0.56403));

    private final List<Constants> sets;

    /** With the constants of 2019. */
    public Engerer2() {
        this(REFITTED);
    }

    private Engerer2(List<Constants> sets) {
        this.sets = sets;
    }

    @Override
    public DecompositionModel configured(Parameters parameters) {
        return new Engerer2(parameters.choice("set").equals("2015") ? ORIGINAL : REFITTED);
    }

    @Override
    public double diffuseFraction(Situation situation) {
        Reading now = situation.now();
        Constants set = nearest(situation.stepMinutes());
        double k = now.ghi() / now.extraterrestrialGhi();
        double belowClear = now.clearSkyGhi() / now.extraterrestrialGhi() - k;
        double enhancement = Math.max(0, 1 - now.clearSkyGhi() / now.ghi());
        double exponent = set.b0
                + set.b1 * k
                + set.b2 * now.moment().solarTimeHours()
                + set.b3 * now.sun().zenithDeg()
                + set.b4 * belowClear;
        return set.c + (1 - set.c) / (1 + Math.exp(exponent)) + set.b5 * enhancement;
    }

    private Constants nearest(double minutes) {
        Constants best = sets.getFirst();
        for (Constants set : sets) {
            if (Math.abs(set.minutes - minutes) < Math.abs(best.minutes - minutes)) {
                best = set;
            }
        }
        return best;
    }
}
