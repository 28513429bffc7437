package org.heliotilt.report.calibration;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.calibration.Calibration;
import org.heliotilt.analysis.calibration.Term;
import org.heliotilt.analysis.calibration.TermKind;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;

/** The terms of a station as a table, and the evidence for them as figures. */
public final class CalibrationReport {

    private CalibrationReport() {}

    /** The error budget needs a refit, which is made only if the figures are asked for. */
    public static Presentation of(Calibration calibration, boolean forScripts, Progress progress) {
        Table open = unsettled(calibration);
        return new Presentation(
                forScripts || open.rowCount() == 0
                        ? List.of(terms(calibration, forScripts))
                        : List.of(terms(calibration, false), open),
                () -> CalibrationFigures.all(calibration, progress));
    }

    /** Every term; {@code withReasons} adds what each is confounded with and what would settle it. */
    public static Table terms(Calibration calibration, boolean withReasons) {
        List<Field> fields = new ArrayList<>(List.of(
                Field.text("term", "Term"),
                Field.text("column", "Column"),
                Field.text("period", "Period"),
                Field.number("declared", "Declared", "", 3),
                Field.number("estimate", "Estimate", "", 3),
                Field.number("low", "From", "", 3),
                Field.number("high", "To", "", 3),
                Field.text("status", "Status")));
        if (withReasons) {
            fields.addAll(reasons());
        }
        Table.Builder table = Table.of("Station terms", fields);
        for (Term term : calibration.terms()) {
            table.row(Stream.of(
                            Settings.idOf(term.kind()),
                            term.column(),
                            term.periodText(),
                            term.declared(),
                            term.estimate(),
                            term.interval().low(),
                            term.interval().high(),
                            Named.of(term.status()),
                            Phrases.list(term.confoundedWith()),
                            term.advice())
                    .limit(fields.size())
                    .toArray());
        }
        return table.notes(notes(calibration)).build();
    }

    private static List<Field> reasons() {
        return List.of(Field.text("confounded_with", "Confounded with"), Field.text("advice", "What would settle it"));
    }

    /** The terms that are not determined, those with one reason in one row. */
    private static Table unsettled(Calibration calibration) {
        Table.Builder table = Table.of(
                "Not determined",
                Stream.concat(Stream.of(Field.text("term", "Term")), reasons().stream())
                        .toList());
        calibration.terms().stream()
                .filter(term -> term.status() == Term.Status.NOT_DETERMINED
                        && !term.confoundedWith().isEmpty())
                .collect(Collectors.groupingBy(
                        term -> List.of(term.kind().title(), Phrases.list(term.confoundedWith()), term.advice()),
                        LinkedHashMap::new,
                        Collectors.mapping(Term::column, Collectors.toCollection(LinkedHashSet::new))))
                .forEach((reason, columns) -> table.row(
                        (reason.get(0) + " " + String.join(", ", columns)).strip(), reason.get(1), reason.get(2)));
        return table.build();
    }

    /** What is off and how much stays open, in a sentence or two. */
    public static String summary(Calibration calibration) {
        List<String> faults =
                calibration.faults().stream().map(CalibrationReport::phrase).toList();
        long open = calibration.terms().stream()
                .filter(term -> term.period().isEmpty() && term.status() == Term.Status.NOT_DETERMINED)
                .count();
        return (faults.isEmpty() ? "No term is shown to be off." : "Off: " + String.join("; ", faults) + ".")
                + (open == 0 ? "" : " The record does not determine " + Phrases.count(open, "term") + ".");
    }

    /** One term's status, what it is confounded with and what would settle it, in sentences. */
    public static String explanation(Term term) {
        String status =
                switch (term.status()) {
                    case AGREES ->
                        "Within its interval or its tolerance, " + term.name() + " agrees with what is declared.";
                    case OFF -> "Off: " + phrase(term) + ".";
                    case NOT_DETERMINED -> "The record does not determine " + term.name() + ".";
                };
        return (status
                        + (term.confoundedWith().isEmpty()
                                ? ""
                                : " It is confounded with " + Phrases.list(term.confoundedWith()) + ".")
                        + " " + term.advice())
                .strip();
    }

    private static String phrase(Term term) {
        String when = term.period()
                .map(days -> " from " + days.first() + " to " + days.last())
                .orElse("");
        return term.kind() == TermKind.GAIN
                ? term.column() + " reads " + Phrases.tenths(100 * Math.abs(term.estimate() - 1)) + " % "
                        + (term.estimate() < 1 ? "low" : "high") + when
                : term.name() + " is "
                        + (Phrases.plain(term.kind().round(term.estimate())) + " "
                                        + term.kind().unit())
                                .strip() + when;
    }

    private static List<String> notes(Calibration calibration) {
        List<String> notes = new ArrayList<>(List.of(
                summary(calibration),
                "This checks consistency with the GHI sensor. It is no traceable calibration: an error of that sensor is in every term.",
                "A gain is the reading over what the GHI sensor would read. Angles are in degrees; the clock is the minutes to add to every time. Intervals are of 95 %.",
                "Fitted together with the Perez coefficients to " + Phrases.count(calibration.records(), "record")
                        + " of " + Phrases.count(calibration.days(), "day")
                        + ", " + calibration.overcast().size() + " of them with thick overcast."
                        + (calibration.misfit() > 0
                                ? " The intervals allow for a misfit of the model of "
                                        + Phrases.tenths(100 * calibration.misfit()) + " % of the diffuse light."
                                : "")));
        notes.addAll(calibration.data().components().notes());
        List<Term> gains = calibration.terms().stream()
                .filter(term -> term.kind() == TermKind.GAIN
                        && term.period().isEmpty()
                        && term.status() != Term.Status.NOT_DETERMINED)
                .toList();
        if (gains.size() > 2
                && gains.stream()
                        .allMatch(term -> term.status() == Term.Status.OFF
                                && term.estimate() < 1 == gains.getFirst().estimate() < 1)) {
            notes.add("All gains are off in one direction, so suspect the GHI sensor itself.");
        }
        if (calibration.correctable().size() < calibration.faults().size()) {
            notes.add(
                    "The albedo changes, as with snow. A study holds one albedo, so give it as a column or leave those periods out.");
        }
        return notes;
    }
}
