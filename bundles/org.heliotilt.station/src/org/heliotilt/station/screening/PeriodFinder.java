package org.heliotilt.station.screening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.station.Station;

/**
 * Joins flags into periods with a running score, as a cumulative-sum chart does. A flagged record adds 1. One that
 * proves the sensors sound takes 1 away. Any other takes away only a little, since most faults cannot show under cloud.
 * A period runs from the first flag to the highest score.
 */
final class PeriodFinder {
    private static final double SILENT_RECORD = 0.1;
    private static final int LEAST_RECORDS = 3;

    /** A cause is decided by about so many of a period's flagged records. */
    private static final int VOTERS = 60;

    /** A night is bridged; a longer time without records is not. */
    private static final long LONGEST_SILENCE_MILLIS = 24 * 3_600_000;

    /** Sensors that are judged together, and the flags that count against them. */
    private record Chain(List<String> sensors, long flags, boolean daylightOnly, boolean components) {}

    private final Station station;
    private final ScreeningRules rules;
    private final Map<String, FlagRuns> runs;
    private final Diagnosis diagnosis;
    private final double opening;
    private final double ending;

    PeriodFinder(Station station, ScreeningRules rules, Map<String, FlagRuns> runs) {
        this.station = station;
        this.rules = rules;
        this.runs = runs;
        diagnosis = new Diagnosis(station, rules, runs);
        double minutes = station.time().stepMillis() / 60_000.0;
        opening = Math.max(LEAST_RECORDS, rules.get(Limit.PERIOD_MINUTES) / minutes);
        ending = Math.max(LEAST_RECORDS, rules.get(Limit.PERIOD_END_MINUTES) / minutes);
    }

    /** The periods in time order. GHI, DNI and DHI are judged together, any other column alone. */
    List<SuspectPeriod> find(List<Column> columns) {
        List<SuspectPeriod> periods = new ArrayList<>();
        List<String> components = new ArrayList<>();
        boolean sunny = Screening.followsSun(station.time());
        for (Column column : columns) {
            if (Screening.isComponent(column)) {
                components.add(column.name());
            } else {
                periods.addAll(
                        scan(new Chain(List.of(column.name()), -1, sunny && Screening.isShortwave(column), false)));
            }
        }
        List<SuspectPeriod> general = scan(new Chain(components, -1, sunny, true));
        periods.addAll(general);
        // A failed tracker spoils sums, so it must not be outvoted by a milder fault that surrounds it.
        for (SuspectPeriod failure : scan(new Chain(components, Flag.TRACKER.bit(), sunny, true))) {
            if (general.stream()
                    .noneMatch(other -> other.cause().equals(failure.cause())
                            && other.from() <= failure.from()
                            && other.to() >= failure.to())) {
                periods.add(failure);
            }
        }
        periods.sort(Comparator.comparingInt(SuspectPeriod::from));
        return List.copyOf(periods);
    }

    private List<SuspectPeriod> scan(Chain chain) {
        BitSet flagged = new BitSet();
        for (String sensor : chain.sensors) {
            flagged.or(Objects.requireNonNull(runs.get(sensor))
                    .where(station.time().size(), flags -> (Diagnosis.evidence(rules, flags) & chain.flags) != 0));
        }
        List<SuspectPeriod> periods = new ArrayList<>();
        for (int first = flagged.nextSetBit(0); first >= 0; ) {
            first = flagged.nextSetBit(isNight(first, chain) ? first + 1 : follow(first, flagged, chain, periods));
        }
        return periods;
    }

    /** Follows the score from a flagged record, notes the period if there is one, and returns where it ends. */
    private int follow(int first, BitSet flagged, Chain chain, List<SuspectPeriod> periods) {
        TimeAxis time = station.time();
        double score = 1;
        double peak = 1;
        int last = first;
        int seen = first;
        for (int record = first + 1;
                record < time.size() && score > FlagSheet.SLACK && peak - score < ending - FlagSheet.SLACK;
                record++) {
            if (isNight(record, chain)) {
                continue;
            }
            if (time.startMillis(record) - time.startMillis(seen)
                    > Math.max(LONGEST_SILENCE_MILLIS, time.stepMillis())) {
                break;
            }
            seen = record;
            if (flagged.get(record)) {
                score++;
                if (score >= peak) {
                    peak = score;
                    last = record;
                }
            } else {
                score -= chain.components && diagnosis.provesSound(record) ? 1 : SILENT_RECORD;
            }
        }
        if (peak >= opening - FlagSheet.SLACK) {
            periods.add(describe(first, last + 1, flagged, chain));
        }
        return last + 1;
    }

    private SuspectPeriod describe(int from, int to, BitSet flagged, Chain chain) {
        List<String> sensors = chain.sensors;
        int count = flagged.get(from, to).cardinality();
        int stride = Math.ceilDiv(count, VOTERS);
        Map<String, List<Diagnosis.Cause>> votes = new LinkedHashMap<>();
        int voter = 0;
        for (int record = from; record >= 0 && record < to; record = flagged.nextSetBit(record + 1)) {
            if (!isNight(record, chain) && voter++ % stride == 0) {
                Diagnosis.Cause cause = diagnosis.at(record, sensors);
                votes.computeIfAbsent(cause.text(), text -> new ArrayList<>()).add(cause);
            }
        }
        List<Diagnosis.Cause> winners = Collections.max(votes.values(), Comparator.comparingInt(List::size));
        List<String> blamed = sensors.stream()
                .filter(sensor -> winners.stream()
                                        .filter(cause -> cause.columns().contains(sensor))
                                        .count()
                                * sensors.size()
                        >= winners.size())
                .toList();
        Diagnosis.Cause middle = winners.get(winners.size() / 2);
        return new SuspectPeriod(from, to, blamed, middle.text(), middle.flag(), count);
    }

    private boolean isNight(int record, Chain chain) {
        return chain.daylightOnly && station.sun().zenithDeg(record) >= DaySheets.DAYLIGHT_ZENITH_DEG;
    }
}
