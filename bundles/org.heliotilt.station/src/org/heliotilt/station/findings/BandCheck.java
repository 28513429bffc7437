package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.edits.ShadowBand;

/** Finds a DHI that stays below GHI even under the dullest skies, as one that is measured under a shadow band does. */
final class BandCheck {

    private static final double HIGHEST_ZENITH_DEG = 75;
    private static final double LEAST_GHI = 50;

    /** Below this clearness most skies have no beam. */
    private static final double DULL = 0.35;

    private static final int LEAST_BLOCKS = 8;

    /** A sound DHI comes this near to GHI now and then. */
    private static final double CEILING = 0.95;

    /** Bands in use are from this share of their radius wide, to {@link #WIDEST}. */
    private static final double NARROWEST = 0.1;

    private static final double WIDEST = 0.42;

    /** A calibration is seldom so far off, and a band often takes more. */
    private static final double BEYOND_CALIBRATION = 0.1;

    /** The seasons tell a band from a gain once they move its loss by this share. */
    private static final double TELLING_RANGE = 0.03;

    /** A month's loss under dull skies, and what a band would hide for each unit of its width over its radius. */
    private record Month(double loss, double hidden) {}

    private final Sample sample;
    private final List<Month> months = new ArrayList<>();
    private final Tally fractions = new Tally();

    BandCheck(Sample sample) {
        this.sample = sample;
        double[] ghi = sample.values(Sample.GHI);
        double[] dhi = sample.values(Sample.DHI);
        Sun[] suns = sample.suns();
        Tally dull = new Tally();
        Tally hidden = new Tally();
        for (int day = 0; day < sample.days(); day++) {
            for (int block = sample.from(day); block < sample.from(day + 1); block++) {
                if (suns[block].zenithDeg() < HIGHEST_ZENITH_DEG && ghi[block] > LEAST_GHI) {
                    fractions.add(dhi[block] / ghi[block]);
                    if (ghi[block] < DULL * suns[block].extraterrestrial() * suns[block].cosZenith()) {
                        dull.add(dhi[block] / ghi[block]);
                        hidden.add(hidden(day));
                    }
                }
            }
            if (day == sample.days() - 1
                    || sample.date(day + 1).getMonth() != sample.date(day).getMonth() && dull.count() >= LEAST_BLOCKS) {
                // The upper quartile, as some of these skies have a little beam.
                if (dull.count() >= LEAST_BLOCKS) {
                    months.add(new Month(1 - dull.quantile(0.75), hidden.median()));
                }
                dull = new Tally();
                hidden = new Tally();
            }
        }
    }

    private double hidden(int day) {
        return ShadowBand.hidden(sample.site().latitudeDeg(), sample.ephemeris().declinationDeg(sample.dayMillis(day)));
    }

    private double mean(ToDoubleFunction<Month> value) {
        return months.stream().mapToDouble(value).average().orElse(Double.NaN);
    }

    /** The width over the radius that explains the loss, to two digits; nothing if no band in use does. */
    Optional<String> width() {
        double ratio = mean(month -> month.loss * month.hidden) / mean(month -> month.hidden * month.hidden);
        return ratio >= NARROWEST && ratio <= WIDEST ? Optional.of(Tally.plain(ratio, 2)) : Optional.empty();
    }

    /** A finding where a band is likelier than a gain, or where no sky is dull enough to show a gain. */
    Optional<Finding> run(boolean gainIsChecked) {
        if (width().isEmpty()) {
            return Optional.empty();
        }
        double ratio = Double.parseDouble(width().get());
        double loss = mean(Month::loss);
        DoubleSummaryStatistics course =
                months.stream().mapToDouble(month -> ratio * month.hidden).summaryStatistics();
        boolean seasons = months.size() >= 3 && course.getMax() - course.getMin() > TELLING_RANGE;
        boolean follows = mean(month -> Math.abs(month.loss - ratio * month.hidden))
                < mean(month -> Math.abs(month.loss - loss)) / 2;
        // A station with a pyrheliometer has a tracker, and shades with a ball.
        boolean likelier = loss > BEYOND_CALIBRATION && !sample.has(Sample.DNI);
        double ceiling = fractions.quantile(0.99);
        if (seasons ? !follows : ceiling > CEILING || gainIsChecked && !likelier) {
            return Optional.empty();
        }
        String evidence = seasons
                ? "Under dull skies, where they must be equal, DHI lies " + Math.round(100 * course.getMin()) + " to "
                        + Math.round(100 * course.getMax())
                        + " % below GHI, following the seasons as the loss under a shadow band does."
                : "DHI stays below " + Tally.plain(ceiling, 2)
                        + " of GHI even under dull skies, where they must be equal, as it does under a shadow band.";
        String factor = Tally.plain(1 / (1 - loss), 3);
        String width = width().get();
        Finding finding = new Finding(
                        Finding.Kind.SHADOW_BAND,
                        List.of(Sample.DHI),
                        evidence + " That band would be " + width + " times as wide as its radius.",
                        -100 * loss,
                        "%",
                        "If the sensor is under a band, give " + BandCorrection.BAND.as(width)
                                + ", or better the band's own WIDTH/RADIUS."
                                + (seasons
                                        ? ""
                                        : " If it is not, check its calibration; "
                                                + Fixes.scaleOptions(
                                                        sample, List.of(Sample.DHI), Double.parseDouble(factor))
                                                + " would mend that."))
                .fixedBy(study -> study.withSetting(BandCorrection.BAND, width));
        sample.multiply(
                Sample.DHI,
                millis -> 1
                        / (1
                                - ratio
                                        * ShadowBand.hidden(
                                                sample.site().latitudeDeg(),
                                                sample.ephemeris().declinationDeg(millis))));
        return Optional.of(finding);
    }
}
