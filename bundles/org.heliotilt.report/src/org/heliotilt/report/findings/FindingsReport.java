package org.heliotilt.report.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Wording;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.ClearDay;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;

/** Findings as a table and as a line, and the clear day on which a clock is judged by eye. */
public final class FindingsReport {
    /** What is said when there is no finding. */
    public static final String NOTHING = "Nothing was found against the clock, the site, the units or the sensors.";

    private FindingsReport() {}

    /** The table, and the clearest day as the figure. */
    public static Presentation of(Dataset data, List<Finding> findings) {
        List<String> notes = new ArrayList<>(findings.isEmpty() ? List.of(NOTHING) : List.of());
        notes.addAll(Findings.unchecked(data));
        return new Presentation(
                List.of(table(findings, notes)),
                () -> ClearDay.of(data.measurements(), data.site()).map(FindingsReport::clearDay).stream()
                        .toList());
    }

    /** The kinds of some findings, as in "clock offset, closure". */
    public static String kinds(List<Finding> findings) {
        return findings.stream()
                .map(finding -> finding.kind().title().toLowerCase(Locale.ROOT))
                .distinct()
                .collect(Collectors.joining(", "));
    }

    /** A row for each finding; the notes go under the table. */
    public static Table table(List<Finding> findings, List<String> notes) {
        Table.Builder table = Table.of(
                "Findings",
                Field.text("finding", "Finding"),
                Field.text("column", "Column"),
                Field.number("size", "Size", "", 1),
                Field.text("unit", "Unit"),
                Field.text("message", "Evidence"),
                Field.text("remedy", "Remedy"));
        for (Finding finding : findings) {
            table.row(
                    new Named(finding.kind().id(), finding.kind().title()),
                    finding.column(),
                    finding.size(),
                    finding.sizeUnit(),
                    finding.evidence(),
                    finding.remedy());
        }
        return table.notes(notes).build();
    }

    /** A finding's kind and columns, as in {@code column-lag (poa)}. */
    public static String title(Finding finding) {
        return finding.kind().id() + (finding.columns().isEmpty() ? "" : " (" + finding.column() + ")");
    }

    /** A whole finding on one line. */
    public static String line(Finding finding) {
        return title(finding) + ": " + finding.evidence() + " " + finding.remedy();
    }

    /** The same without its id, for a reader. */
    public static String sentences(Finding finding) {
        return Wording.of(finding.kind().title() + ". " + finding.evidence() + " " + finding.remedy());
    }

    public static Figure clearDay(ClearDay day) {
        double top = Arrays.stream(day.clear()).max().orElse(0);
        return new Figure(
                "The clearest day, " + day.date(),
                Axis.time(day.offset()),
                Axis.number("GHI", "W/m2"),
                List.of(
                        new Layer.Area(
                                "Clear sky by the sun's path", new Ink.Series(1), day.curveMillis(), day.clear()),
                        new Layer.Line(
                                "Solar noon",
                                Ink.FAINT,
                                Layer.Stroke.DASHED,
                                new double[] {day.noonMillis(), day.noonMillis()},
                                new double[] {0, top}),
                        new Layer.Line("Measured", Ink.STRONG, Layer.Stroke.SOLID, day.millis(), day.ghi())));
    }
}
