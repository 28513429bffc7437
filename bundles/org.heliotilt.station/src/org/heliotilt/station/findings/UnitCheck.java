package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Units;
import org.heliotilt.station.Station;

/** Finds values that are off by the factor of a unit. */
final class UnitCheck {
    /** Beyond this factor, neither weather nor calibration explains a column. */
    static final double BEYOND_CALIBRATION = 1.8;

    /** A unit that the values may be in, and the factor to W/m2; the name is empty for a slip of the decimal point. */
    private record Guess(String unit, double factor) {}

    private UnitCheck() {}

    /** The GHI of the brightest days over that of a clear sky: about 1. It does not depend on the clock. */
    static double brightness(Sample sample, double latitudeDeg) {
        Tally ratios = new Tally();
        for (int day = 0; day < sample.days(); day++) {
            Daylight daylight = Daylight.of(sample.ephemeris(), sample.dayMillis(day), latitudeDeg);
            boolean daily = sample.time().stepMillis() > Station.LONGEST_STEP_MILLIS;
            boolean seen = daily || (sample.from(day + 1) - sample.from(day)) * sample.blockMinutes() >= 300;
            if (seen && daylight.clear(0) > 100) {
                ratios.add(sample.peak(Sample.GHI, day)
                        / (sample.time().stepMillis() == Clock.DAY ? daylight.clearMean() : daylight.clear(0)));
            }
        }
        return ratios.quantile(0.9);
    }

    /** Checks GHI against a clear sky, and takes along the columns that share its fault. */
    static Optional<Finding> run(Sample sample, boolean unconverted) {
        double brightness = brightness(sample, sample.site().latitudeDeg());
        // A few days may all be dull, but no weather takes away 98 % of the light.
        double least = sample.days() >= 20 ? 0.55 : sample.days() >= 7 ? 0.3 : 0.02;
        if (!(brightness > 0 && (brightness < least || brightness > BEYOND_CALIBRATION))) {
            return Optional.empty();
        }
        List<Guess> guesses = guesses(sample, brightness);
        if (guesses.isEmpty() && brightness > 0.3 && brightness < 1) {
            return Optional.empty();
        }
        double factor = guesses.isEmpty() ? 1 / brightness : guesses.getFirst().factor();
        List<String> others =
                sample.names().stream().filter(name -> !name.equals(Sample.GHI)).toList();
        long alike = others.stream()
                .filter(name -> isNearerWith(factor, sample, name))
                .count();
        boolean all = alike * 2 > others.size() || others.isEmpty();
        String evidence = "The brightest days have " + Tally.plain(brightness, 2) + " times the GHI of a clear sky.";
        Finding finding = finding(sample, all ? sample.names() : List.of(Sample.GHI), evidence, brightness);
        String unit = guesses.isEmpty() ? "" : guesses.getFirst().unit();
        if (all && unconverted && !unit.isEmpty()) {
            return Optional.of(new Finding(
                            finding.kind(),
                            finding.columns(),
                            finding.evidence(),
                            finding.size(),
                            finding.sizeUnit(),
                            "Give " + ReadingSettings.UNIT.as(unit) + ".")
                    .fixedBy(study -> study.withReading(ReadOptions.UNIT, unit)));
        }
        return Optional.of(finding);
    }

    /** Whether the factor brings a column's peak nearer to the 500 W/m2 around which all such peaks lie. */
    private static boolean isNearerWith(double factor, Sample sample, String name) {
        Tally peaks = new Tally();
        IntStream.range(0, sample.days()).forEach(day -> peaks.add(sample.peak(name, day)));
        double peak = peaks.quantile(0.9) / (sample.time().stepMillis() == Clock.DAY ? 200 : 500);
        return Math.abs(Math.log(peak * factor)) < Math.abs(Math.log(peak));
    }

    /** Whether some unit would make a column this many times too large. */
    static boolean explains(Sample sample, double ratio) {
        return (ratio > BEYOND_CALIBRATION || ratio < 1 / BEYOND_CALIBRATION)
                && !guesses(sample, ratio).isEmpty();
    }

    /** The finding for columns that are {@code ratio} times what they should be; they are mended in the sample. */
    static Finding finding(Sample sample, List<String> columns, String evidence, double ratio) {
        List<Guess> guesses = guesses(sample, ratio);
        double factor = guesses.isEmpty() ? 1 / ratio : guesses.getFirst().factor();
        columns.forEach(name -> sample.multiply(name, factor));
        String units = guesses.stream()
                .takeWhile(guess -> !guess.unit().isEmpty())
                .map(Guess::unit)
                .collect(Collectors.joining(" or "));
        Finding finding = new Finding(
                Finding.Kind.UNIT,
                columns,
                evidence + (units.isEmpty() ? "" : " That fits values in " + units + "."),
                1 / factor,
                "times",
                guesses.isEmpty()
                        ? "No common unit fits. Check the column, the sensor's calibration factor and the site."
                        : "Check " + ReadingSettings.UNIT + " and the header, or give "
                                + Fixes.scaleOptions(sample, columns, factor) + ".");
        return guesses.isEmpty() ? finding : finding.fixedBy(Fixes.scaling(columns, factor));
    }

    /** The units that fit, the likeliest first. */
    private static List<Guess> guesses(Sample sample, double ratio) {
        double seconds = sample.time().stepMillis() / 1000.0;
        List<Guess> all = new ArrayList<>(List.of(new Guess("", 1e-3)));
        for (String unit : Units.OF_IRRADIANCE) {
            all.add(new Guess(unit, Units.toWatts(unit, sample.time().stepMillis())));
        }
        Stream.of(0.1, 10.0, seconds / 3600).forEach(factor -> all.add(new Guess("", factor)));
        return all.stream()
                .filter(guess -> Math.abs(Math.log(ratio * guess.factor())) < 0.3)
                .toList();
    }
}
