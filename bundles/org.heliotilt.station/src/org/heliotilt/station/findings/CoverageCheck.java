package org.heliotilt.station.findings;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Geometry;
import org.heliotilt.io.records.Clock;

/** Finds gaps in daylight that fall on some months or hours, and so would bias a sum or a ranking. */
final class CoverageCheck {
    /** cos 80 degrees: many files leave out the night and the lowest sun on purpose. */
    private static final double LOWEST_SUN = 0.1736;

    private static final double LEAST_SHARE = 0.75;
    private static final int MOST_PROBES = 30_000;
    private static final int LEAST_PROBES = 8;
    private static final int MOST_NAMED = 4;

    private final TimeAxis time;
    private final int[] records;
    private final int[] months;
    private final int[] hours;
    private final YearMonth firstMonth;
    private final boolean oneDayAMonth;
    private int count;

    /** Probes the daylight of the whole span at even distances, noting the record at each, or -1. */
    CoverageCheck(Sample sample, Days days) {
        ZoneOffset offset = days.offset();
        time = sample.time();
        long start = time.middleMillis(0);
        long slots = (time.middleMillis(time.size() - 1) - start) / time.stepMillis() + 1;
        // A stride that is coprime with the usual numbers of records in a day meets every hour.
        long stride = slots / MOST_PROBES + 1;
        while (stride > 1 && (stride % 2 == 0 || stride % 3 == 0 || stride % 5 == 0)) {
            stride++;
        }
        records = new int[(int) (slots / stride + 1)];
        months = new int[records.length];
        hours = new int[records.length];
        firstMonth = YearMonth.from(Instant.ofEpochMilli(start).atOffset(offset));
        oneDayAMonth = days.count() > 2
                && IntStream.range(1, days.count())
                        .noneMatch(day -> YearMonth.from(days.date(day)).equals(YearMonth.from(days.date(day - 1))));
        Ephemeris rough = new Ephemeris(sample.site(), Geometry.SPENCER);
        long late = sample.lateMillis(0);
        long day = Long.MIN_VALUE;
        long noon = 0;
        long halfDay = 0;
        int month = 0;
        for (long slot = 0; slot < slots; slot += stride) {
            long millis = start + slot * time.stepMillis();
            long local = millis + offset.getTotalSeconds() * 1000L;
            if (Math.floorDiv(local, Clock.DAY) != day) {
                day = Math.floorDiv(local, Clock.DAY);
                month = (int) firstMonth.until(LocalDate.ofEpochDay(day), java.time.temporal.ChronoUnit.MONTHS);
                noon = millis + late - Math.round(rough.hourAngleDeg(millis) / 360 * Clock.DAY);
                halfDay = Math.round(
                        Daylight.of(rough, millis, sample.site().latitudeDeg()).minutesUntil(LOWEST_SUN)
                                * Clock.MINUTE);
            }
            if (time.stepMillis() == Clock.DAY || Math.floorMod(millis - noon + halfDay, Clock.DAY) < 2 * halfDay) {
                int record = time.firstFrom(millis - time.stepMillis() / 2);
                records[count] = record < time.size() && time.middleMillis(record) <= millis + time.stepMillis() / 2
                        ? record
                        : -1;
                months[count] = month;
                hours[count++] = (int) (Math.floorMod(local, Clock.DAY) / Clock.HOUR);
            }
        }
    }

    /** One finding for the columns that have the same gaps. */
    List<Finding> run(Sample sample) {
        Map<String, Finding> byEvidence = new LinkedHashMap<>();
        for (String name : sample.names()) {
            check(name, sample.column(name))
                    .ifPresent(finding -> byEvidence.merge(
                            finding.evidence(),
                            finding,
                            (one, other) -> new Finding(
                                    one.kind(),
                                    Stream.concat(one.columns().stream(), other.columns().stream())
                                            .toList(),
                                    one.evidence(),
                                    one.size(),
                                    one.sizeUnit(),
                                    one.remedy())));
        }
        return List.copyOf(byEvidence.values());
    }

    private Optional<Finding> check(String name, Column column) {
        boolean[] present = new boolean[count];
        int found = 0;
        for (int i = 0; i < count; i++) {
            present[i] = records[i] >= 0 && !Double.isNaN(column.get(records[i]));
            found += present[i] ? 1 : 0;
        }
        if (count < LEAST_PROBES) {
            return Optional.empty();
        }
        double share = (double) found / count;
        List<String> thinMonths = thin(
                present,
                months,
                LEAST_SHARE,
                month -> firstMonth.plusMonths(month).toString());
        List<String> thinHours = thin(present, hours, LEAST_SHARE * share, hour -> hour + " to " + (hour + 1) + " h");
        if (thinMonths.isEmpty() && thinHours.isEmpty()) {
            return Optional.empty();
        }
        if (oneDayAMonth) {
            return Optional.of(new Finding(
                    Finding.Kind.COVERAGE,
                    List.of(name),
                    "The data hold one day a month.",
                    100 * (1 - share),
                    "%",
                    "Sums cover those days only. If they are monthly means, they lack the spread of real skies."));
        }
        return Optional.of(
                new Finding(
                        Finding.Kind.COVERAGE,
                        List.of(name),
                        Math.round(100 * share) + " % of daylight has a value." + list(" Thin months: ", thinMonths)
                                + list(" Thin hours: ", thinHours),
                        100 * (1 - share),
                        "%",
                        "Sums are too low, and rankings and optima lean towards the times that are there. Fill the gaps, or study a period without them."));
    }

    private List<String> thin(boolean[] present, int[] groups, double least, IntFunction<String> label) {
        int[] probes = new int[Arrays.stream(groups).max().orElse(0) + 1];
        int[] found = new int[probes.length];
        for (int i = 0; i < count; i++) {
            probes[groups[i]]++;
            found[groups[i]] += present[i] ? 1 : 0;
        }
        return IntStream.range(0, probes.length)
                .filter(group -> probes[group] >= LEAST_PROBES && found[group] < least * probes[group])
                .mapToObj(group -> label.apply(group) + " (" + Math.round(100.0 * found[group] / probes[group]) + " %)")
                .toList();
    }

    private static String list(String title, List<String> items) {
        String more = items.size() > MOST_NAMED ? " and " + (items.size() - MOST_NAMED) + " more" : "";
        return items.isEmpty()
                ? ""
                : title + String.join(", ", items.subList(0, Math.min(MOST_NAMED, items.size()))) + more + ".";
    }
}
