package org.heliotilt.report.orientation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.orientation.Coverage;
import org.heliotilt.analysis.orientation.Grid;
import org.heliotilt.analysis.orientation.Optimum;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.Site;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.table.Field;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.screening.KnmiClosure;

/** The fields, axes and sentences that the orientation's tables and figures share. */
final class Common {
    static final String SUM_UNIT = "kWh/m2";
    static final String DEGREES = "deg";
    static final Field MODEL = Field.text("model", "Model");
    static final Field TILT = Field.number("tilt", "Tilt", DEGREES, 1);
    static final Field AZIMUTH = Field.number("azimuth", "Azimuth", DEGREES, 1);
    static final Field IRRADIATION = Field.number("irradiation", "Sum", SUM_UNIT, 2);
    static final Field GAIN = Field.number("gain", "Advantage", "%", 2);
    static final Field GAIN_OVER_FIXED = Field.number("gain_over_fixed", "Over fixed", "%", 2);

    private Common() {}

    static String words(String format, Object... values) {
        return String.format(Locale.ROOT, format, values);
    }

    /** Figures have the equator in the middle, so in the south their azimuths start here and not at 0. */
    static int firstAzimuth(Site site) {
        return site.latitudeDeg() < 0 ? -180 : 0;
    }

    static Axis azimuthAxis(Site site) {
        return Axis.number(
                        firstAzimuth(site) < 0 ? "Azimuth, north 0, east 90, west -90" : "Azimuth, east 90, south 180",
                        DEGREES)
                .over(firstAzimuth(site), firstAzimuth(site) + 360);
    }

    /** Where a bearing lies on that axis. */
    static double alongAxis(Site site, double bearingDeg) {
        return bearingDeg - 360 * Math.floor((bearingDeg - firstAzimuth(site)) / 360);
    }

    /** What a sum covers, in a few words for a title. */
    static String period(Sunlight sunlight) {
        Coverage coverage = sunlight.coverage();
        if (sunlight.options().meanYear()) {
            return "mean year";
        }
        return coverage.first() + " to " + coverage.last()
                + (coverage.isComplete() ? "" : words(", %.1f %% covered", covered(coverage.percent())));
    }

    /** What was summed, and how. */
    static List<String> notes(List<YieldMap> maps) {
        Sunlight sunlight = maps.getFirst().sunlight();
        Dataset data = sunlight.data();
        List<String> notes = new ArrayList<>(List.of(extent(sunlight)));
        String removed = sunlight.usable().describeRemoved();
        if (!removed.isEmpty()) {
            notes.add("Records left out: " + removed + ".");
        }
        if (KnmiClosure.SETTING.in(data.settings())) {
            notes.add(KnmiClosure.of(data.station(), data.settings(), Selection.period(data)::contains)
                    .map(KnmiClosure::sentence)
                    .orElse("The KNMI closure filter was not run: it needs GHI, DNI and DHI, all measured."));
        }
        notes.addAll(data.components().notes());
        notes.add(switch (sunlight.options().component()) {
                    case GLOBAL -> "";
                    case BEAM -> "Only the beam is summed. ";
                    case DIFFUSE -> "Only the light of sky and ground is summed. ";
                }
                + "Albedo: " + data.albedo().description() + ".");
        notes.addAll(sunlight.shading().notes());
        notes.addAll(
                sunlight.shading().caveats(maps.stream().map(YieldMap::model).toList()));
        maps.forEach(map -> notes.addAll(map.remarks()));
        return notes;
    }

    private static String extent(Sunlight sunlight) {
        Coverage coverage = sunlight.coverage();
        String span = coverage.first() + " to " + coverage.last();
        String share = words("%.1f %% of the daylight", covered(coverage.percent()));
        if (sunlight.options().meanYear()) {
            return "Sums are scaled to a mean year: each calendar month's mean day counts once for each of its days. The records cover "
                    + share + " from " + span + ".";
        }
        if (coverage.isComplete()) {
            return coverage.isOneYear()
                    ? "Sums are those of one whole year, " + span + "."
                    : "Sums are not a year's: they are those of " + coverage.days()
                            + (coverage.days() == 1 ? " day, " : " days, ") + span + ".";
        }
        int worst = IntStream.range(0, 12)
                .filter(month -> !Double.isNaN(coverage.percent(month)))
                .boxed()
                .min(Comparator.comparingDouble(coverage::percent))
                .orElse(0);
        return words(
                "Sums are not a whole year's: usable records cover %s of the %d days from %s (least in %s: %.1f %%). Gaps count as 0, and uneven ones move the optimum.",
                share, coverage.days(), span, Phrases.MONTHS.get(worst), covered(coverage.percent(worst)));
    }

    /** A coverage that never rounds to 100.0 % while there is a gap. */
    static double covered(double percent) {
        return percent < 100 - 1e-9 ? Math.min(percent, 99.9) : percent;
    }

    /** A warning for each model whose best plane is the steepest of its map. */
    static List<String> edges(YieldMap map, Stream<Optimum> optima) {
        int steepest = map.total().maxTiltDeg();
        return steepest < 180 && optima.anyMatch(optimum -> optimum.tiltDeg() == steepest)
                ? List.of("An optimum lies at the steepest tilt that was tried, " + steepest
                        + " degrees; a steeper plane may do better.")
                : List.of();
    }

    /** How far the optimum moves between models; nothing for one model. */
    static List<String> spread(List<YieldMap> maps) {
        if (maps.size() < 2) {
            return List.of();
        }
        List<Optimum> optima = maps.stream().map(YieldMap::optimum).toList();
        DoubleSummaryStatistics tilts =
                optima.stream().mapToDouble(Optimum::tiltDeg).summaryStatistics();
        DoubleSummaryStatistics sums =
                optima.stream().mapToDouble(Optimum::irradiation).summaryStatistics();
        double[] azimuths = optima.stream()
                .mapToDouble(Optimum::azimuthDeg)
                .filter(Double::isFinite)
                .toArray();
        double turn = Arrays.stream(azimuths)
                .flatMap(one -> Arrays.stream(azimuths).map(other -> Math.IEEEremainder(one - other, 360)))
                .max()
                .orElse(0);
        double loss = maps.stream()
                .flatMapToDouble(map -> optima.stream()
                        .mapToDouble(other -> -Grid.gain(
                                map.total().at(other.plane()), map.optimum().irradiation())))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        return List.of(words(
                "Between the %d models the best tilt runs from %.1f to %.1f degrees, the azimuth moves by %.1f, and the sum runs from %.1f to %.1f kWh/m2."
                        + " Building for the wrong one loses at most %.2f %%.",
                maps.size(), tilts.getMin(), tilts.getMax(), turn, sums.getMin(), sums.getMax(), Math.max(0, loss)));
    }
}
