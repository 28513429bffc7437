package org.heliotilt.models.decomposition;

import java.util.Map;
import java.util.Objects;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.ObservingDecomposition;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Surroundings;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/**
 * Starke et al. (2021): a logistic curve for each Koeppen climate, with a second one for light that clouds enhance. kt is
 * not capped at 1. Our addition: a record without neighbours is its own persistence.
 */
public final class Starke2021 implements ObservingDecomposition, Configurable<DecompositionModel> {
    /** b0 to b7 of each curve. */
    private record Climate(double[] enhanced, double[] other) {}

    private static final Map<String, Climate> CLIMATES = Map.of(
            "A",
            new Climate(
                    new double[] {0.29566, -3.64571, -0.00353, -0.01721, 1.7119, 0.79448, 0.00271, 1.38097},
                    new double[] {-7.00586, 6.35348, -0.00087, 0.00308, 2.89595, 1.13655, -0.0013, 2.75815}),
            "B",
            new Climate(
                    new double[] {-1.7463, -2.20055, 0.01182, -0.03489, 2.46116, 0.70287, 0.00329, 2.30316},
                    new double[] {-6.53133, 6.63995, 0.01318, -0.01043, 1.73562, 0.85521, -0.0003, 2.63141}),
            "C",
            new Climate(
                    new double[] {-0.0830, -3.14711, 0.00176, -0.03354, 1.40264, 0.81353, 0.00343, 1.95109},
                    new double[] {-7.28853, 7.15225, 0.00384, 0.02535, 2.35926, 0.83439, -0.00327, 3.19723}),
            "D",
            new Climate(
                    new double[] {0.67867, -3.79515, -0.00176, -0.03487, 1.33611, 0.76322, 0.00353, 1.82346},
                    new double[] {-7.90856, 7.63779, 0.00145, 0.10784, 2.00908, 1.12723, -0.00889, 3.72947}),
            "E",
            new Climate(
                    new double[] {0.51643, -5.32887, -0.00196, -0.07346, 1.6064, 0.74681, 0.00543, 3.53205},
                    new double[] {-11.70755, 10.8476, 0.00759, 0.53397, 1.76082, 0.41495, -0.03513, 6.04835}));

    private final Climate climate;

    /** For a temperate climate. */
    public Starke2021() {
        this("C");
    }

    private Starke2021(String letter) {
        climate = Objects.requireNonNull(CLIMATES.get(letter));
    }

    @Override
    public DecompositionModel configured(Parameters parameters) {
        return new Starke2021(parameters.choice("climate"));
    }

    @Override
    public double diffuseFraction(Situation situation, Surroundings around) {
        Reading now = situation.now();
        double k = clearness(now);
        double[] b = now.ghi() / now.clearSkyGhi() >= 1.05 && k > 0.75 ? climate.enhanced : climate.other;
        double exponent = b[0]
                + b[1] * k
                + b[2] * now.moment().solarTimeHours()
                + b[3] * now.sun().elevationDeg()
                + b[4] * situation.dailyClearness()
                + b[5] * situation.meanOfNeighbours(Starke2021::clearness).orElse(k)
                + b[6] * now.clearSkyGhi()
                + b[7] * clearness(around.hour());
        return 1 / (1 + Math.exp(exponent));
    }

    private static double clearness(Reading reading) {
        return Math.max(0, reading.ghi()) / reading.extraterrestrialGhi();
    }
}
