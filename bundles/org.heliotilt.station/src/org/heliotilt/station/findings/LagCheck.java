package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.station.edits.Corrections;

/**
 * Finds a sensor that is stamped earlier or later than the others, by when the edges of clouds pass it. Second
 * differences keep those edges and drop the daily course, which on a wall does lead or lag that of GHI.
 */
final class LagCheck {
    /** Just over an hour, so that a logger left on summer time is found. */
    private static final long REACH_MILLIS = 3_900_000;

    private static final int MOST_LAG = 65;
    private static final int MOST_RECORDS = 3000;
    private static final int LEAST_RECORDS = 60;

    /** In W/m2. Below it lies the kink of sunrise, which every plane has at its own time. */
    private static final double LEAST_GHI = 80;

    private static final double LEAST_CORRELATION = 0.35;

    /** A column's best lag in steps, positive if it is stamped late, and the correlations there and at no lag. */
    private record Match(int lag, double correlation, double unmoved) {}

    private final Sample sample;
    private final int reach;
    private final int[] records;

    LagCheck(Sample sample) {
        this.sample = sample;
        this.reach = Math.clamp(REACH_MILLIS / sample.time().stepMillis(), 2, MOST_LAG);
        Column ghi = sample.column(Sample.GHI);
        double[] jitter = new double[sample.days()];
        double[] blocks = sample.values(Sample.GHI);
        for (int day = 0; day < jitter.length; day++) {
            for (int block = sample.from(day) + 1; block < sample.from(day + 1) - 1; block++) {
                double bend = Math.abs(blocks[block - 1] - 2 * blocks[block] + blocks[block + 1]);
                jitter[day] += Double.isNaN(bend) ? 0 : bend;
            }
        }
        List<Integer> cloudiest = IntStream.range(0, jitter.length)
                .boxed()
                .sorted(Comparator.comparingDouble(day -> -jitter[day]))
                .toList();
        double least = LEAST_GHI / sample.scale(Sample.GHI);
        this.records = cloudiest.stream()
                .flatMapToInt(day -> IntStream.range(sample.firstRecord(day), sample.endRecord(day)))
                .filter(i -> i > 0 && i + 1 < ghi.size() && Math.min(ghi.get(i - 1), ghi.get(i + 1)) > least)
                .limit(MOST_RECORDS)
                .sorted()
                .toArray();
    }

    List<Finding> run() {
        Map<String, Match> matches = new LinkedHashMap<>();
        double[] global = bends(sample.column(Sample.GHI));
        for (String name : sample.names()) {
            if (!name.equals(Sample.GHI)) {
                match(global, bends(sample.column(name))).ifPresent(match -> matches.put(name, match));
            }
        }
        for (Match match : matches.values()) {
            long alike = matches.values().stream()
                    .filter(other -> other.lag() == match.lag())
                    .count();
            if (match.lag() != 0 && alike >= 2 && alike == matches.size()) {
                return List.of(finding(Sample.GHI, new Match(-match.lag(), match.correlation(), match.unmoved())));
            }
        }
        if (sample.has(Sample.DHI)) {
            matchByDiffuse(matches, global);
        }
        List<Finding> findings = new ArrayList<>();
        matches.forEach((name, match) -> {
            if (match.lag() != 0) {
                findings.add(finding(name, match));
            }
        });
        return findings;
    }

    /** A shaded plane follows DHI rather than GHI, and DHI follows what GHI has beyond the beam. */
    private void matchByDiffuse(Map<String, Match> matches, double[] global) {
        double[] diffuse = bends(sample.column(Sample.DHI));
        if (sample.has(Sample.DNI)
                && matches.getOrDefault(Sample.DNI, new Match(1, 0, 0)).lag() == 0) {
            double[] beam = bends(sample.column(Sample.DNI));
            double[] rest = new double[records.length];
            long late = sample.lateMillis(0);
            Arrays.setAll(
                    rest,
                    k -> global[k] * sample.scale(Sample.GHI)
                            - beam[k]
                                    * sample.scale(Sample.DNI)
                                    * sample.ephemeris()
                                            .at(sample.time().middleMillis(records[k]) - late)
                                            .cosZenith());
            match(rest, diffuse).ifPresent(match -> matches.put(Sample.DHI, match));
        }
        if (!matches.containsKey(Sample.DHI)) {
            matches.entrySet().stream()
                    .filter(entry ->
                            entry.getValue().lag() == 0 && !entry.getKey().equals(Sample.DNI))
                    .flatMap(entry -> match(bends(sample.column(entry.getKey())), diffuse).stream())
                    .max(Comparator.comparingDouble(Match::correlation))
                    .ifPresent(match -> matches.put(Sample.DHI, match));
        }
        if (matches.getOrDefault(Sample.DHI, new Match(0, 0, 0)).lag() == 0) {
            for (String name : sample.names()) {
                if (sample.column(name).quantity() == Quantity.TILTED && !matches.containsKey(name)) {
                    match(diffuse, bends(sample.column(name))).ifPresent(match -> matches.put(name, match));
                }
            }
        }
    }

    /** The second difference at each chosen record, 0 where it is not known. */
    private double[] bends(Column column) {
        TimeAxis time = sample.time();
        double[] bends = new double[records.length];
        for (int k = 0; k < bends.length; k++) {
            int i = records[k];
            double bend = column.get(i - 1) - 2 * column.get(i) + column.get(i + 1);
            bends[k] = time.followsPrevious(i) && time.followsPrevious(i + 1) && !Double.isNaN(bend) ? bend : 0;
        }
        return bends;
    }

    private Optional<Match> match(double[] reference, double[] column) {
        double norm = Math.sqrt(product(reference, reference, 0) * product(column, column, 0));
        if (records.length < LEAST_RECORDS || !(norm > 0)) {
            return Optional.empty();
        }
        double unmoved = product(reference, column, 0) / norm;
        Match best = new Match(0, unmoved, unmoved);
        for (int lag = -reach; lag <= reach; lag++) {
            double correlation = product(reference, column, lag) / norm;
            best = correlation > best.correlation() ? new Match(lag, correlation, unmoved) : best;
        }
        // A second difference has side lobes of the opposite sign, so an anticorrelation must not pass for a lag.
        boolean clear = best.lag() == 0 || best.correlation() > 1.2 * Math.abs(unmoved) && best.correlation() > 0.45;
        double chance = 5 / Math.sqrt(records.length);
        return clear && best.correlation() > Math.max(LEAST_CORRELATION, chance) ? Optional.of(best) : Optional.empty();
    }

    private double product(double[] reference, double[] column, int lag) {
        double sum = 0;
        for (int k = Math.max(0, -lag); k < Math.min(records.length, records.length - lag); k++) {
            sum += records[k + lag] - records[k] == lag ? reference[k] * column[k + lag] : 0;
        }
        return sum;
    }

    private Finding finding(String name, Match match) {
        long millis = match.lag() * sample.time().stepMillis();
        double minutes = millis / 60_000.0;
        sample.average(name, match.lag());
        return new Finding(
                        Finding.Kind.COLUMN_LAG,
                        List.of(name),
                        name + " is stamped " + Clock.span(Math.abs(millis)) + (millis < 0 ? " earlier" : " later")
                                + " than the other sensors: moved, its changes under cloud correlate with theirs at "
                                + Tally.plain(match.correlation(), 2) + " instead of " + Tally.plain(match.unmoved(), 2)
                                + ".",
                        minutes,
                        "min",
                        "Give "
                                + ReadingSettings.SHIFT.as(
                                        name + "=" + Fixes.total(sample, Corrections.SHIFT_COLUMN + name, -minutes))
                                + ".")
                .fixedBy(Fixes.adding(Corrections.SHIFT_COLUMN + name, -minutes));
    }
}
