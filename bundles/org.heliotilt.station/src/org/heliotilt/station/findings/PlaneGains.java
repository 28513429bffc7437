package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.io.study.StudyPlane;

/** Finds planes that read high or low against the horizontal sensors, or against other planes of their tilt. */
final class PlaneGains {
    /** Where the beam dominates, the model is good to a few percent. */
    static final double SUNLIT_TOLERANCE = 0.08;

    /** Under cloud the model is good to about a sixth on a wall, but planes of one tilt read alike. */
    private static final double OVERCAST_TOLERANCE = 0.2;

    private static final double PEER_TOLERANCE = 0.1;
    private static final int LEAST_OVERCAST = 10;
    private static final int LEAST_SUNLIT = 20;

    private record Gain(String name, double ratio, String evidence) {}

    private final Sample sample;
    private final List<PlaneFit> planes;

    PlaneGains(Sample sample, List<PlaneFit> planes) {
        this.sample = sample;
        this.planes = planes;
    }

    List<Finding> run() {
        List<Gain> gains = new ArrayList<>();
        planes.forEach(plane -> gain(plane).ifPresent(gains::add));
        Tally all = new Tally();
        gains.forEach(gain -> all.add(gain.ratio()));
        List<Finding> findings = new ArrayList<>();
        if (gains.size() >= 3
                && all.quantile(1) / all.quantile(0) < 1 + PEER_TOLERANCE
                && !UnitCheck.explains(sample, all.median())) {
            findings.add(horizontal(gains, all.median()));
            return findings;
        }
        for (Gain gain : gains) {
            findings.add(
                    UnitCheck.explains(sample, gain.ratio())
                            ? UnitCheck.finding(
                                    sample,
                                    List.of(gain.name()),
                                    gain.name() + " reads " + Tally.plain(gain.ratio(), 2)
                                            + " times what the other sensors imply.",
                                    gain.ratio())
                            : ComponentCheck.gain(
                                    sample,
                                    gain.name(),
                                    gain.evidence(),
                                    gain.ratio(),
                                    " A wrong tilt or albedo can look the same."));
        }
        return findings;
    }

    /** Three planes that are off alike outvote the horizontal sensors. */
    private Finding horizontal(List<Gain> gains, double ratio) {
        List<String> columns = Stream.of(Sample.GHI, Sample.DNI, Sample.DHI)
                .filter(sample::has)
                .toList();
        double factor = Double.parseDouble(Tally.plain(ratio, 3));
        return new Finding(
                        Finding.Kind.SENSOR_GAIN,
                        columns,
                        gains.stream().map(Gain::name).collect(Collectors.joining(", ")) + " all lie about "
                                + Tally.offBy(ratio) + " what GHI implies, so it is more likely GHI that is off.",
                        100 * (1 / ratio - 1),
                        "%",
                        "Check the calibrations and the albedo. If GHI is at fault, give "
                                + Fixes.scaleOptions(sample, columns, factor) + ".")
                .fixedBy(Fixes.scaling(columns, factor));
    }

    private static double ratio(PlaneFit plane, boolean overcast) {
        Tally ratios = plane.ratios(overcast);
        return ratios.count() >= (overcast ? LEAST_OVERCAST : LEAST_SUNLIT) && ratios.median() > 0
                ? ratios.median()
                : Double.NaN;
    }

    private Optional<Gain> gain(PlaneFit plane) {
        String name = plane.name();
        double sunlit = ratio(plane, false);
        double overcast = ratio(plane, true);
        // A gain shows under every sky, whereas a shadow shows under some.
        if (Math.abs(sunlit - 1) > sample.leeway() * SUNLIT_TOLERANCE && !((overcast - 1) * (sunlit - 1) < 0)) {
            String also = Double.isNaN(overcast) ? "." : ", and under overcast skies " + Tally.offBy(overcast) + ".";
            return Optional.of(new Gain(
                    name,
                    sunlit,
                    "In sunshine " + name + " lies " + Tally.offBy(sunlit) + " what the other sensors imply" + also));
        }
        if (!Double.isNaN(sunlit)) {
            return Optional.empty();
        }
        Tally peers = new Tally();
        planes.forEach(
                other -> peers.add(arePeers(plane.declared(), other.declared()) ? ratio(other, true) : Double.NaN));
        boolean byPeers = peers.count() >= 4;
        double ratio = byPeers ? 2 * overcast / (peers.quantile(0.4) + peers.quantile(0.6)) : overcast;
        if (!(Math.abs(ratio - 1) > sample.leeway() * (byPeers ? PEER_TOLERANCE : OVERCAST_TOLERANCE))) {
            return Optional.empty();
        }
        return Optional.of(new Gain(
                name,
                ratio,
                "Under overcast skies " + name + " lies " + Tally.offBy(ratio)
                        + (byPeers ? " the other planes of its tilt." : " what the other sensors imply.")));
    }

    private static boolean arePeers(StudyPlane one, StudyPlane other) {
        return !one.moves()
                && !other.moves()
                && one.plane().tiltDeg() == other.plane().tiltDeg();
    }
}
