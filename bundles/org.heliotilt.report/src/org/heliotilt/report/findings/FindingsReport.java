package org.heliotilt.report.findings;

import java.util.Arrays;
import java.util.List;
import org.heliotilt.analysis.findings.ClearDay;
import org.heliotilt.analysis.findings.Finding;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** Findings as a table and as a line, and the clear day on which a clock is judged by eye. */
public final class FindingsReport {
    private FindingsReport() {}

    /** A row for each finding; {@code notes} say how the files were read. */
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
                    finding.kind().id(),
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
