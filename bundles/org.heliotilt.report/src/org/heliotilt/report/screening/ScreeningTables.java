package org.heliotilt.report.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.study.Edit;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;
import org.heliotilt.station.screening.Gap;
import org.heliotilt.station.screening.Limit;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.SuspectPeriod;
import org.heliotilt.station.screening.UsageShares;

/** The summaries of a screening. */
public final class ScreeningTables {
    private ScreeningTables() {}

    /** The periods that touch some records, in the order of the table's rows. */
    public static List<SuspectPeriod> periodsIn(Screening screening, Stretch stretch) {
        return screening.periods().stream()
                .filter(period -> period.to() > stretch.from() && period.from() < stretch.to())
                .toList();
    }

    public static Table periods(Screening screening, Stretch stretch) {
        TimeAxis time = screening.station().time();
        Table.Builder table = Table.of(
                "Suspect periods",
                Field.time("start", "Start"),
                Field.time("end", "End"),
                Field.text("column", "Sensor"),
                Field.text("cause", "Likely cause"),
                Field.text("flag", "Flag"),
                Field.count("flagged", "Flagged records"));
        List<SuspectPeriod> periods = periodsIn(screening, stretch);
        for (SuspectPeriod period : periods) {
            table.row(
                    time.show(time.startMillis(period.from())),
                    time.show(time.endMillis(period.to() - 1)),
                    String.join(", ", period.columns()),
                    period.cause(),
                    period.flag().id(),
                    period.flagged());
        }
        if (periods.isEmpty()) {
            table.note(screening.rules().enabled() ? "No period is suspect." : "Screening is off.");
        }
        return table.build();
    }

    /** The periods gathered by sensor and cause, the cause with the most flags first. */
    public static Table causes(Screening screening, Stretch stretch) {
        Days days = screening.station().days();
        Table.Builder table = Table.of(
                "Likely causes",
                Field.text("column", "Sensor"),
                Field.text("cause", "Likely cause"),
                Field.count("periods", "Periods"),
                Field.count("flagged", "Flagged records"),
                Field.text("first", "First day"),
                Field.text("last", "Last day"));
        ToIntFunction<List<SuspectPeriod>> flagged =
                alike -> alike.stream().mapToInt(SuspectPeriod::flagged).sum();
        periodsIn(screening, stretch).stream()
                .collect(Collectors.groupingBy(
                        period -> period.columns() + period.cause(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingInt(flagged).reversed())
                .forEach(alike -> table.row(
                        String.join(", ", alike.getFirst().columns()),
                        alike.getFirst().cause(),
                        alike.size(),
                        flagged.applyAsInt(alike),
                        days.date(days.dayOf(alike.getFirst().from())).toString(),
                        days.date(days.dayOf(alike.getLast().to() - 1)).toString()));
        return table.build();
    }

    /** What the values of each column are fit for; those of a radiometer in daylight. */
    public static Table usage(Screening screening, Stretch stretch) {
        Table.Builder table = Table.of(
                "Usage of the values",
                Field.text("column", "Column"),
                Field.count("records", "Records"),
                Field.number("calibration", "Calibration", "%", 1),
                Field.number("sums", "Sums only", "%", 1),
                Field.number("none", "Do not use", "%", 1),
                Field.number("missing", "Missing", "%", 1));
        for (Column column : screening.columns()) {
            UsageShares shares = UsageShares.of(screening, column, stretch.from(), stretch.to());
            table.row(
                    column.name(),
                    shares.records(),
                    shares.percent(shares.calibration()),
                    shares.percent(shares.sumsOnly()),
                    shares.percent(shares.unusable()),
                    shares.percent(shares.missing()));
        }
        return table.note("For shortwave sensors only daylight counts: a zenith angle below 85 degrees.")
                .notes(notes(screening, stretch))
                .build();
    }

    /** The verdicts of the tests on each column: of all that ran, or of those that flagged something. */
    public static Table tests(Screening screening, Stretch stretch, boolean all) {
        Table.Builder table = Table.of(
                all ? "Tests" : "Tests that raised flags",
                Field.text("column", "Column"),
                Field.text("flag", "Flag"),
                Field.count("passed", "Passed"),
                Field.count("flagged", "Flagged"),
                Field.count("offsets", "Mere offsets"),
                Field.count("not_tested", "Not tested"),
                Field.text("usage", "Usage if flagged"));
        for (Column column : screening.columns()) {
            for (Screening.Count count : screening.counts(column.name(), stretch.from(), stretch.to())) {
                if (all || count.flagged() > count.offsets()) {
                    table.row(
                            column.name(),
                            count.flag().id(),
                            count.tested() - count.flagged(),
                            count.flagged(),
                            count.offsets(),
                            stretch.size() - count.tested(),
                            Named.of(screening.rules().usage(count.flag().bit())));
                }
            }
        }
        return table.note("Mere offsets are flagged readings from "
                        + Cells.exact(screening.rules().get(Limit.OFFSET))
                        + " to 0 W/m2. They count as 0 and keep their usage.")
                .note(
                        all
                                ? "A test that is not listed judged nothing: it lacks an input, or does not suit the step."
                                : "Night is included.")
                .build();
    }

    /** The gaps that the gaps table lists: where time stamps are absent, or a column has no value. */
    public static List<Map.Entry<Gap, String>> gapsIn(Screening screening, Stretch stretch) {
        TimeAxis time = screening.station().time();
        Map<Gap, String> found =
                new TreeMap<>(Comparator.comparingLong(Gap::fromMillis).thenComparingLong(Gap::toMillis));
        for (Column column : screening.columns()) {
            Gap.of(time, record -> Double.isNaN(column.get(record))).stream()
                    .filter(gap -> gap.toMillis() > time.startMillis(stretch.from())
                            && gap.fromMillis() <= time.startMillis(stretch.to() - 1))
                    .forEach(gap -> found.merge(gap, column.name(), (one, other) -> one + ", " + other));
        }
        return List.copyOf(found.entrySet());
    }

    public static Table gaps(TimeAxis time, List<Map.Entry<Gap, String>> gaps) {
        Table.Builder table = Table.of(
                "Gaps",
                Field.time("start", "Start"),
                Field.time("end", "End"),
                Field.count("records", "Records"),
                Field.text("column", "Columns"));
        for (Map.Entry<Gap, String> entry : gaps) {
            Gap gap = entry.getKey();
            table.row(
                    time.show(gap.fromMillis()),
                    time.show(gap.toMillis()),
                    Math.round((double) gap.lengthMillis() / time.stepMillis()),
                    entry.getValue());
        }
        return (gaps.isEmpty() ? table.note("There are no gaps.") : table).build();
    }

    /** Every limit, as it holds for the station's step. */
    public static Table limits(Screening screening) {
        Table.Builder table = Table.of(
                "Limits",
                Field.text("limit", "Limit"),
                Field.number("value", "Value", "", 2),
                Field.text("unit", "Unit"),
                Field.text("meaning", "Meaning"));
        for (Limit limit : Limit.values()) {
            table.row(limit.id(), screening.rules().get(limit), limit.unit(), limit.meaning());
        }
        return table.note(
                        "A limit without a value is published for steps of 1 and 10 minutes only. Its test runs once you give one.")
                .build();
    }

    /** A study's edits. {@code reached} gives the number of values that each touched, and is empty if that is not known. */
    public static Table edits(List<Edit> edits, List<Integer> reached) {
        Table.Builder table = Table.of(
                "Edits",
                Field.text("edit", "Edit"),
                Field.text("column", "Columns"),
                Field.time("start", "Start"),
                Field.time("end", "End"),
                Field.count("values", "Values"),
                Field.text("why", "Why"),
                Field.text("who", "Who"),
                Field.time("when", "When"),
                Field.text("arguments", "Arguments"));
        for (int i = 0; i < edits.size(); i++) {
            Edit edit = edits.get(i);
            table.row(
                    edit.kind(),
                    String.join(", ", edit.columns()),
                    edit.from(),
                    edit.to(),
                    i < reached.size() ? reached.get(i) : null,
                    edit.why(),
                    edit.who(),
                    edit.when().atOffset(edit.from().getOffset()),
                    edit.arguments().entrySet().stream().map(Object::toString).collect(Collectors.joining(", ")));
        }
        return table.build();
    }

    static List<String> notes(Screening screening, Stretch stretch) {
        List<String> notes = new ArrayList<>();
        TimeAxis time = screening.station().time();
        if (!screening.rules().enabled()) {
            notes.add("Screening is off: only the study's edits are shown.");
        } else if (!Screening.followsSun(time)) {
            notes.add("Records of over 3 hours have no one sun, so the tests that need it were not run.");
        }
        long gaps = stretch.records()
                .skip(1)
                .filter(record -> !time.followsPrevious(record))
                .count();
        if (gaps > 0) {
            notes.add("Time stamps are absent in " + gaps + (gaps == 1 ? " place." : " places."));
        }
        return notes;
    }
}
