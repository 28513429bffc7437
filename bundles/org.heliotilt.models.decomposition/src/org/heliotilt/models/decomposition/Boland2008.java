package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/** Boland et al. (2008): kd = 1 / (1 + exp(a + b kt)). */
public final class Boland2008 implements DecompositionModel, Configurable<DecompositionModel> {
    private final double a;
    private final double b;

    /** With the published constants. */
    public Boland2008() {
        this(-5.0033, 8.6025);
    }

    /** With the constants of another fit. */
    public Boland2008(double a, double b) {
        this.a = a;
        this.b = b;
    }

    @Override
    public DecompositionModel configured(Parameters parameters) {
        return new Boland2008(parameters.number("a"), parameters.number("b"));
    }

    @Override
    public double diffuseFraction(Situation situation) {
        return at(situation.clearnessIndex());
    }

    /** kd at a clearness index. */
    public double at(double clearnessIndex) {
        return 1 / (1 + Math.exp(a + b * clearnessIndex));
    }
}
