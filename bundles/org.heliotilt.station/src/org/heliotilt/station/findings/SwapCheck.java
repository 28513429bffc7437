package org.heliotilt.station.findings;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.io.records.ReadingSettings;

/** Finds two of GHI, DNI and DHI that have changed places. */
final class SwapCheck {
    /** The closure error, as a share of the light, that the right order stays under even with a clock an hour off. */
    private static final double SOUND_ERROR = 0.12;

    private SwapCheck() {}

    static Optional<Finding> run(Sample sample) {
        if (sample.has(Sample.GHI, Sample.DHI) && isReversed(sample)) {
            return Optional.of(swap(
                    sample,
                    Sample.GHI,
                    Sample.DHI,
                    "DHI is often far above GHI, and hardly ever below it.",
                    Double.NaN));
        }
        if (!sample.has(Sample.GHI, Sample.DNI, Sample.DHI)) {
            return Optional.empty();
        }
        double stated = error(sample, Sample.GHI, Sample.DNI, Sample.DHI);
        for (String other : List.of(Sample.DHI, Sample.GHI)) {
            double swapped = other.equals(Sample.DHI)
                    ? error(sample, Sample.GHI, Sample.DHI, Sample.DNI)
                    : error(sample, Sample.DNI, Sample.GHI, Sample.DHI);
            if (swapped < SOUND_ERROR && stated > 3 * swapped && stated > SOUND_ERROR) {
                String evidence = "GHI and DHI + DNI cos z differ by " + Math.round(100 * stated) + " %, but by "
                        + Math.round(100 * swapped) + " % with " + other + " and dni exchanged.";
                return Optional.of(swap(sample, other, Sample.DNI, evidence, 100 * stated));
            }
        }
        return Optional.empty();
    }

    /** Under cloud the two are equal, which tells an exchange from a wrong unit. */
    private static boolean isReversed(Sample sample) {
        double[] ghi = sample.values(Sample.GHI);
        double[] dhi = sample.values(Sample.DHI);
        Tally light = new Tally();
        Arrays.stream(dhi).forEach(light::add);
        double least = light.quantile(0.98) / 10;
        Tally ratios = new Tally();
        for (int block = 0; block < ghi.length; block++) {
            ratios.add(dhi[block] > least ? ghi[block] / dhi[block] : Double.NaN);
        }
        return ratios.count() >= 20
                && Math.abs(ratios.quantile(0.97) - 1) < 0.1
                && ratios.quantile(0.2) < 0.6
                && ratios.quantile(0.02) > 0.03;
    }

    private static double error(Sample sample, String global, String beam, String diffuse) {
        double[] ghi = sample.values(global);
        double[] dni = sample.values(beam);
        double[] dhi = sample.values(diffuse);
        Sun[] suns = sample.suns();
        double error = 0;
        double light = 0;
        for (int block = 0; block < ghi.length; block++) {
            double sum = suns[block].isUp() ? dhi[block] + dni[block] * suns[block].cosZenith() : Double.NaN;
            if (!Double.isNaN(sum + ghi[block])) {
                error += Math.abs(ghi[block] - sum);
                light += Math.abs(ghi[block] + sum) / 2;
            }
        }
        return error / light;
    }

    private static Finding swap(Sample sample, String one, String other, String evidence, double size) {
        String oneHeader = sample.column(one).header();
        String otherHeader = sample.column(other).header();
        sample.exchange(one, other);
        return new Finding(
                        Finding.Kind.SWAPPED_COLUMNS,
                        List.of(one, other),
                        evidence,
                        size,
                        "%",
                        "Give " + named(one, otherHeader) + " " + named(other, oneHeader) + ".")
                .fixedBy(study -> study.withReading(one, otherHeader).withReading(other, oneHeader));
    }

    private static String named(String quantity, String header) {
        return ReadingSettings.column(Quantity.valueOf(quantity.toUpperCase(Locale.ROOT)))
                .as(header);
    }
}
