package org.heliotilt.models.decomposition;

import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/** Abreu, Canhoto and Costa (2019): a parabola in kt, blended smoothly into 1. kt is not capped at 1. */
public final class Abreu implements DecompositionModel, Configurable<DecompositionModel> {
    private final double a;
    private final double b;
    private final double n;

    /** For a temperate climate. */
    public Abreu() {
        this(10.79, -5.87, 2.24);
    }

    private Abreu(double a, double b, double n) {
        this.a = a;
        this.b = b;
        this.n = n;
    }

    @Override
    public DecompositionModel configured(Parameters parameters) {
        return switch (parameters.choice("climate")) {
            case "A" -> new Abreu(11.59, -6.14, 1.87);
            case "B" -> new Abreu(11.39, -6.25, 1.86);
            case "E" -> new Abreu(7.83, -4.59, 3.25);
            default -> new Abreu();
        };
    }

    @Override
    public double diffuseFraction(Situation situation) {
        double x = situation.now().ghi() / situation.now().extraterrestrialGhi() - 0.5;
        return Math.pow(1 + Math.pow(1 + b * x + a * x * x, -n), -1 / n);
    }
}
