package org.heliotilt.station.findings;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.station.edits.BandCorrection;

/** Compares GHI, DNI and DHI with each other: under cloud DHI equals GHI, and always GHI = DHI + DNI cos z. */
final class ComponentCheck {
    /** BSRN compares components below this zenith angle and above 50 W/m2, and allows a record 8 %. */
    private static final double HIGHEST_ZENITH_DEG = 75;

    private static final double LEAST_LIGHT = 50;
    private static final double RECORD_TOLERANCE = 0.08;

    /** Good pyranometers agree within 2 %, so a lasting 3 % is a fault. */
    private static final double LASTING_TOLERANCE = 0.03;

    /** No three instruments agree this well in three of four sunny records. */
    private static final double DERIVED_AGREEMENT = 0.003;

    private static final int LEAST_BLOCKS = 12;
    private static final List<String> ALL = List.of(Sample.GHI, Sample.DNI, Sample.DHI);

    private final Sample sample;
    private final double[] ghi;
    private final double[] dni;
    private final double[] dhi;
    private final Sun[] suns;
    private final List<Finding> findings = new ArrayList<>();

    ComponentCheck(Sample sample) {
        this.sample = sample;
        this.ghi = sample.values(Sample.GHI);
        this.dni = sample.values(Sample.DNI);
        this.dhi = sample.values(Sample.DHI);
        this.suns = sample.suns();
    }

    /** Takes whether the study declares a shadow band. */
    List<Finding> run(boolean banded) {
        if (!sample.has(Sample.DHI)) {
            return findings;
        }
        checkUnit(Sample.DHI, overcastDiffuse(), "Under overcast skies DHI is ", " times GHI.");
        checkUnit(Sample.DNI, beamOverRest(), "DNI cos z is ", " times GHI - DHI.");
        BandCheck band = new BandCheck(sample);
        Optional<Finding> hidden =
                banded || sample.leeway() > 1 || blamesGlobal(overcastDiffuse().median())
                        ? Optional.empty()
                        : band.run(overcastDiffuse().count() >= LEAST_BLOCKS);
        hidden.ifPresent(findings::add);
        if (sample.has(Sample.DNI)) {
            checkClosure();
        }
        if (hidden.isEmpty() && !checkDiffuseGain(banded ? Optional.empty() : band.width())) {
            checkBeamGain();
        }
        return findings;
    }

    private Tally tally(int fromDay, int toDay, IntToDoubleFunction ratio) {
        Tally tally = new Tally();
        for (int block = sample.from(fromDay); block < sample.from(toDay); block++) {
            if (suns[block].zenithDeg() < HIGHEST_ZENITH_DEG && ghi[block] > LEAST_LIGHT) {
                tally.add(ratio.applyAsDouble(block));
            }
        }
        return tally;
    }

    /** Dull enough that there is no beam, judged without DHI. */
    static boolean isOvercast(Sun sun, double ghi, double dni) {
        double clearness = ghi / (sun.extraterrestrial() * sun.cosZenith());
        return Double.isNaN(dni) ? clearness < 0.22 : dni < 5 && clearness < 0.35;
    }

    private double overcastRatio(int block) {
        return isOvercast(suns[block], ghi[block], dni[block]) ? dhi[block] / ghi[block] : Double.NaN;
    }

    private double closure(int block) {
        return (dhi[block] + dni[block] * suns[block].cosZenith()) / ghi[block];
    }

    private boolean isSunny(int block) {
        return dhi[block] < ghi[block] / 2;
    }

    private Tally overcastDiffuse() {
        return tally(0, sample.days(), this::overcastRatio);
    }

    private Tally beamOverRest() {
        return tally(
                0,
                sample.days(),
                block ->
                        isSunny(block) ? dni[block] * suns[block].cosZenith() / (ghi[block] - dhi[block]) : Double.NaN);
    }

    private void checkUnit(String name, Tally ratios, String before, String after) {
        if (ratios.count() >= LEAST_BLOCKS && UnitCheck.explains(sample, ratios.median())) {
            findings.add(UnitCheck.finding(
                    sample, List.of(name), before + Tally.plain(ratios.median(), 2) + after, ratios.median()));
        }
    }

    private void checkClosure() {
        Tally sunny = tally(0, sample.days(), block -> isSunny(block) ? Math.abs(closure(block) - 1) : Double.NaN);
        if (sunny.count() >= LEAST_BLOCKS && sunny.quantile(0.75) < DERIVED_AGREEMENT / Math.pow(sample.leeway(), 2)) {
            findings.add(new Finding(
                    Finding.Kind.DERIVED_COMPONENT,
                    ALL,
                    "In three of four sunny records GHI and DHI + DNI cos z agree within "
                            + Tally.plain(100 * sunny.quantile(0.75), 1)
                            + " %, too well for three instruments: one is computed from the others.",
                    100 * sunny.quantile(0.75),
                    "%",
                    "The data can be used, but their closure proves nothing about the sensors."));
        }
        Tally all = tally(0, sample.days(), this::closure);
        List<LocalDate> bad = new ArrayList<>();
        Tally worst = new Tally();
        for (int day = 0; day < sample.days(); day++) {
            Tally errors = tally(day, day + 1, block -> Math.abs(closure(block) - 1));
            if (errors.count() >= 4 && errors.quantile(0.6) > RECORD_TOLERANCE) {
                bad.add(sample.date(day));
                worst.add(errors.quantile(0.6));
            }
        }
        boolean lasting =
                all.count() >= LEAST_BLOCKS && Math.abs(all.median() - 1) > LASTING_TOLERANCE * sample.leeway();
        if (lasting || bad.size() * 20 >= sample.days()) {
            String days = bad.isEmpty()
                    ? ""
                    : (sample.days() == 1 ? "The" : "On " + bad.size() + " of " + sample.days() + " days examined the")
                            + " components differ by over 8 % for much of the day: "
                            + bad.stream().limit(5).map(LocalDate::toString).collect(Collectors.joining(", "))
                            + (bad.size() > 5 ? " and more." : ".");
            String bias = lasting ? "DHI + DNI cos z lies " + Tally.offBy(all.median()) + " GHI in the median. " : "";
            findings.add(new Finding(
                    Finding.Kind.CLOSURE,
                    ALL,
                    (bias + days).strip(),
                    100 * (lasting ? all.median() - 1 : worst.median()),
                    "%",
                    closureRemedy()));
        }
    }

    private String closureRemedy() {
        Tally shaded = tally(0, sample.days(), block -> dni[block] > 400 ? dhi[block] / ghi[block] : Double.NaN);
        return shaded.median() > 0.85
                ? "DHI equals GHI in full sun, so the diffuse sensor is not shaded. Leave it out with "
                        + ReadingSettings.DHI.as("none") + "."
                : "Check the tracker, the shading, soiling and the calibrations. Keep screening on, or leave out the doubtful component, as with "
                        + ReadingSettings.DNI.as("none") + ".";
    }

    private double sunnyClosure() {
        return tally(0, sample.days(), block -> isSunny(block) ? closure(block) : Double.NaN)
                .median();
    }

    /** Whether the sum of the components misses GHI in sunshine as DHI does under cloud. */
    private boolean blamesGlobal(double overcastRatio) {
        return Math.abs(sunnyClosure() - overcastRatio) < Math.abs(overcastRatio - 1) / 2;
    }

    /** Takes the width of a shadow band that would explain a low DHI too. */
    private boolean checkDiffuseGain(Optional<String> band) {
        Tally overcast = overcastDiffuse();
        double ratio = overcast.median();
        // Without DNI a little beam may be left, which lowers DHI against GHI.
        double tolerance = ratio < 1 && !sample.has(Sample.DNI) ? 2 * LASTING_TOLERANCE : LASTING_TOLERANCE;
        if (overcast.count() < LEAST_BLOCKS || !(Math.abs(ratio - 1) > tolerance) || !(ratio > 0)) {
            return false;
        }
        String evidence = "Under overcast skies, where they must be equal, DHI lies " + Tally.offBy(ratio) + " GHI.";
        Optional<String> drift = drift();
        boolean global = blamesGlobal(ratio);
        String name = global ? Sample.GHI : Sample.DHI;
        double gain = global ? 1 / ratio : ratio;
        String blame = global ? " In sunshine DHI + DNI cos z does the same, so GHI is the one that is off." : "";
        if (drift.isPresent()) {
            findings.add(new Finding(
                    Finding.Kind.SENSOR_GAIN,
                    List.of(name),
                    evidence + blame + drift.get(),
                    100 * (gain - 1),
                    "%",
                    "The gain changes, so one factor cannot mend it. Check the calibration records, and study each period with its own "
                            + ReadingSettings.SCALE + "."));
            sample.multiply(name, 1 / gain);
        } else {
            findings.add(gain(
                    sample,
                    name,
                    evidence + blame,
                    gain,
                    (Double.isNaN(sunnyClosure()) ? " It may as well be GHI that is off." : "")
                            + band.filter(width -> !global)
                                    .map(width -> " If DHI is measured under a shadow band, give "
                                            + BandCorrection.BAND.as(width) + " instead.")
                                    .orElse("")));
        }
        return true;
    }

    /** Says how the ratio under cloud differs between months, if it does. */
    private Optional<String> drift() {
        TreeMap<Double, YearMonth> months = new TreeMap<>();
        for (int from = 0, to; from < sample.days(); from = to) {
            YearMonth month = YearMonth.from(sample.date(from));
            to = from + 1;
            while (to < sample.days() && YearMonth.from(sample.date(to)).equals(month)) {
                to++;
            }
            Tally tally = tally(from, to, this::overcastRatio);
            if (tally.count() >= LEAST_BLOCKS / 2) {
                months.put(tally.median(), month);
            }
        }
        if (months.isEmpty() || months.lastKey() - months.firstKey() < 2 * LASTING_TOLERANCE) {
            return Optional.empty();
        }
        return Optional.of(" It ranges from " + Tally.offBy(months.firstKey()) + " in "
                + months.firstEntry().getValue() + " to " + Tally.offBy(months.lastKey()) + " in "
                + months.lastEntry().getValue() + ".");
    }

    /** DNI is blamed only where the two pyranometers have been seen to agree. */
    private void checkBeamGain() {
        Tally beam = beamOverRest();
        boolean steady = beam.quantile(0.75) - beam.quantile(0.25) < Math.abs(beam.median() - 1);
        if (overcastDiffuse().count() >= LEAST_BLOCKS
                && beam.count() >= LEAST_BLOCKS
                && steady
                && beam.median() > 0
                && Math.abs(beam.median() - 1) > RECORD_TOLERANCE) {
            findings.add(gain(
                    sample,
                    Sample.DNI,
                    "In sunshine DNI cos z lies " + Tally.offBy(beam.median())
                            + " GHI - DHI, while GHI and DHI agree under cloud.",
                    beam.median(),
                    ""));
        }
    }

    /** The finding for a sensor that reads {@code gain} times what it should; it is mended in the sample. */
    static Finding gain(Sample sample, String name, String evidence, double gain, String caution) {
        double factor = Double.parseDouble(Tally.plain(1 / gain, 3));
        sample.multiply(name, factor);
        return new Finding(
                        Finding.Kind.SENSOR_GAIN,
                        List.of(name),
                        evidence,
                        100 * (gain - 1),
                        "%",
                        "Check the sensor's calibration and dome. If it is at fault, give "
                                + Fixes.scaleOptions(sample, List.of(name), factor) + "." + caution)
                .fixedBy(Fixes.scaling(List.of(name), factor));
    }
}
