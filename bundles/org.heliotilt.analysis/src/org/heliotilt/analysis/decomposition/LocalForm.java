package org.heliotilt.analysis.decomposition;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.analysis.fit.CurveFit;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.models.decomposition.Boland2008;

/** The shapes of a local correlation between kd and kt, each fitted by least squares on kd. */
public enum LocalForm {
    LOGISTIC("kd = 1 / (1 + exp(a + b kt))", "a", "b") {
        @Override
        public double at(double kt, double[] values) {
            return new Boland2008(values[0], values[1]).at(kt);
        }

        @Override
        double[] fit(FractionClasses classes) {
            double[] kt = classes.clearness();
            double[] kd = classes.fractions();
            double[] counts = classes.counts();
            return CurveFit.iterate(
                    List.of(new Coefficient("a", -5, -100, 100), new Coefficient("b", 8.6, -200, 200)),
                    kt.length,
                    (row, values) -> Math.sqrt(counts[row]) * (at(kt[row], values) - kd[row]));
        }
    },

    PIECEWISE("kd = d1 up to kt = k1, d2 from kt = k2, and a straight line between", "k1", "k2", "d1", "d2") {
        @Override
        public double at(double kt, double[] values) {
            return values[2] + (values[3] - values[2]) * along(kt, values[0], values[1]);
        }

        /** Tries every pair of joints, in steps of 0.01. For each the two levels are a linear fit. */
        @Override
        double[] fit(FractionClasses classes) {
            double[] kt = classes.clearness();
            double[] kd = classes.fractions();
            double[] counts = classes.counts();
            double n = Arrays.stream(counts).sum();
            double meanKd = IntStream.range(0, kt.length)
                            .mapToDouble(i -> counts[i] * kd[i])
                            .sum()
                    / n;
            double[] best = {0, 1, meanKd, meanKd};
            double mostExplained = 0;
            for (int low = 0; low < JOINTS; low++) {
                for (int high = low + 1; high <= JOINTS; high++) {
                    double k1 = (double) low / JOINTS;
                    double k2 = (double) high / JOINTS;
                    double sum = 0;
                    double squares = 0;
                    double products = 0;
                    for (int i = 0; i < kt.length; i++) {
                        double x = along(kt[i], k1, k2);
                        sum += counts[i] * x;
                        squares += counts[i] * x * x;
                        products += counts[i] * x * (kd[i] - meanKd);
                    }
                    double slope = products / (squares - sum * sum / n);
                    double d1 = meanKd - slope * sum / n;
                    if (Double.isFinite(slope) && slope * products > mostExplained) {
                        mostExplained = slope * products;
                        best = new double[] {k1, k2, d1, d1 + slope};
                    }
                }
            }
            return best;
        }
    };

    private static final int JOINTS = 100;

    private final String equation;
    private final List<String> names;

    LocalForm(String equation, String... names) {
        this.equation = equation;
        this.names = List.of(names);
    }

    private static double along(double kt, double k1, double k2) {
        return Math.clamp((kt - k1) / (k2 - k1), 0, 1);
    }

    /** kd at a clearness index, before it is held between 0 and 1. */
    public abstract double at(double kt, double[] values);

    abstract double[] fit(FractionClasses classes);

    /** Its id among the models. */
    public String id() {
        return "local-" + Settings.idOf(this);
    }

    public String equation() {
        return equation;
    }

    /** The coefficients' names, in the order of their values. */
    public List<String> names() {
        return names;
    }
}
