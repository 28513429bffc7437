package org.heliotilt.analysis.refit;

import java.util.Arrays;
import java.util.List;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;

/** The mean of the records in one bin of clearness, at which a set's two factors can be shown. NaN in an empty bin. */
public record TypicalSky(int records, double clearness, double brightness, double zenithRad) {
    static List<TypicalSky> of(List<Day> days) {
        double[][] sums = new double[PerezForm.BINS.rows()][4];
        for (Day day : days) {
            for (int i = 0; i < day.records.length; i++) {
                double[] sum = sums[PerezForm.bin(day.skies.clearness()[i])];
                sum[0]++;
                sum[1] += day.skies.clearness()[i];
                sum[2] += day.skies.brightness()[i];
                sum[3] += day.skies.zenithRad()[i];
            }
        }
        return Arrays.stream(sums)
                .map(sum -> new TypicalSky((int) sum[0], sum[1] / sum[0], sum[2] / sum[0], sum[3] / sum[0]))
                .toList();
    }

    /** F1, within the model's limits. */
    public double circumsolar(PerezCoefficients set) {
        return Math.clamp(factor(set, 0), 0, Normals.ceiling(set.form()));
    }

    /** F2. */
    public double horizon(PerezCoefficients set) {
        return factor(set, 3);
    }

    private double factor(PerezCoefficients set, int column) {
        PerezForm.Blend blend = set.form().blend(clearness);
        return set.at(blend, column) + set.at(blend, column + 1) * brightness + set.at(blend, column + 2) * zenithRad;
    }
}
