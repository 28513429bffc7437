package org.heliotilt.station.findings;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.horizon.Shading;

/** Finds a hill or a building: a part of the sky in which the sun goes out day after day, and is never seen. */
final class ShadeCheck {

    /** Below this elevation haze alone can put out the sun, and little light is lost. */
    private static final double LOWEST_DEG = 8;

    private static final int LEAST_DAYS = 4;

    /** The longer the data, the more often clouds coincide. */
    private static final int DAYS_FOR_ONE_MORE = 60;

    /** Haze dims the sun by degrees; an obstacle leaves less than this share. */
    private static final double MOST_LEFT = 0.45;

    /** The places at which the sun goes out must lie so close together. */
    private static final double AZIMUTH_REACH_DEG = 10;

    private static final double ELEVATION_REACH_DEG = 4;

    /** For a sun that shines strongly, that shines, and that is gone: DNI in W/m2, or the clearness where there is only GHI. */
    private static final double[] BY_BEAM = {300, 100, 40};

    private static final double[] BY_CLEARNESS = {0.55, 0.45, 0.33};

    /** A day's first or last sunshine: the nearest sun that is hidden, and the one that shines. */
    private record Edge(Sun hidden, Sun shining) {}

    private final Sample sample;
    private final Sun[] suns;
    private final double[] strength;
    private final double[] levels;

    private ShadeCheck(Sample sample) {
        this.sample = sample;
        this.suns = sample.suns();
        this.levels = sample.has(Sample.DNI) || sample.has(Sample.DHI) ? BY_BEAM : BY_CLEARNESS;
        double[] ghi = sample.values(Sample.GHI);
        double[] dni = sample.values(Sample.DNI);
        double[] dhi = sample.values(Sample.DHI);
        this.strength = new double[ghi.length];
        Arrays.setAll(
                strength,
                block -> suns[block].elevationDeg() < LOWEST_DEG / 2
                        ? Double.NaN
                        : sample.has(Sample.DNI)
                                ? dni[block]
                                : (levels == BY_BEAM
                                                ? ghi[block] - dhi[block]
                                                : ghi[block] / suns[block].extraterrestrial())
                                        / suns[block].cosZenith());
    }

    /** At most one finding for the mornings, and one for the evenings. */
    static List<Finding> run(Sample sample) {
        ShadeCheck check = new ShadeCheck(sample);
        return Stream.of(true, false)
                .flatMap(morning -> check.find(morning).stream())
                .toList();
    }

    private Optional<Finding> find(boolean morning) {
        List<Sun> seen = IntStream.range(0, suns.length)
                .filter(block -> strength[block] > levels[1])
                .mapToObj(block -> suns[block])
                .toList();
        List<Edge> edges = IntStream.range(0, sample.days())
                .boxed()
                .flatMap(day -> edge(day, morning).stream())
                .filter(edge -> seen.stream()
                        .noneMatch(
                                sun -> sun.elevationDeg() < edge.hidden.elevationDeg() + 1 && isNear(sun, edge.hidden)))
                .toList();
        List<Edge> together = edges.stream()
                .map(edge -> edges.stream()
                        .filter(other -> isNear(edge.hidden, other.hidden)
                                && Math.abs(edge.hidden.elevationDeg() - other.hidden.elevationDeg())
                                        < ELEVATION_REACH_DEG)
                        .toList())
                .max(Comparator.comparingInt(List::size))
                .orElse(List.of());
        if (together.size() < LEAST_DAYS + sample.days() / DAYS_FOR_ONE_MORE) {
            return Optional.empty();
        }
        Tally height = new Tally();
        Tally azimuth = new Tally();
        together.forEach(edge -> {
            height.add((edge.hidden.elevationDeg() + edge.shining.elevationDeg()) / 2);
            azimuth.add(edge.hidden.azimuthDeg());
        });
        return Optional.of(new Finding(
                Finding.Kind.SHADE,
                List.of(),
                "On " + together.size() + " days the sun " + (morning ? "comes out" : "goes out")
                        + " at an elevation of about "
                        + Math.round(height.median()) + " degrees near the azimuth "
                        + Math.round(azimuth.median())
                        + ", and it is never seen lower there. Something shades the station in the "
                        + (morning ? "morning." : "evening."),
                height.median(),
                "deg",
                "Sums and optima hold for this spot only. Give its horizon with " + Shading.FILE
                        + ", so that comparisons leave the shaded records out."));
    }

    private static boolean isNear(Sun one, Sun other) {
        return Math.abs(Math.IEEEremainder(one.azimuthDeg() - other.azimuthDeg(), 360)) < AZIMUTH_REACH_DEG;
    }

    /** Where a strong sun is gone within two blocks, and stays away for the rest of that half of the day. */
    private Optional<Edge> edge(int day, boolean morning) {
        int outwards = morning ? -1 : 1;
        IntPredicate within = block -> block >= sample.from(day) && block < sample.from(day + 1);
        int strong = morning ? sample.from(day) : sample.from(day + 1) - 1;
        while (within.test(strong) && !(strength[strong] > levels[0])) {
            strong -= outwards;
        }
        for (int gone = strong + outwards;
                within.test(strong) && within.test(gone) && Math.abs(gone - strong) <= 2;
                gone += outwards) {
            if (strength[gone] < Math.min(levels[2], MOST_LEFT * strength[strong])
                    && suns[gone].elevationDeg() >= LOWEST_DEG
                    && suns[gone].elevationDeg() < suns[strong].elevationDeg()) {
                return Optional.of(new Edge(suns[gone], suns[gone - outwards]));
            }
        }
        return Optional.empty();
    }
}
