package org.heliotilt.analysis.calibration;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.Plane;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.Corrections;
import org.heliotilt.station.edits.EditKinds;

/** Writes terms into a study, as a user would. */
final class Remedies {

    private Remedies() {}

    static Study applied(Study study, Term term, Dataset data) {
        double value = term.kind().round(term.estimate());
        return switch (term.kind()) {
            case GAIN ->
                term.period()
                        .map(period -> scaledDuring(study, term, period, data))
                        .orElseGet(() -> scaled(study, term.column(), 1 / term.estimate()));
            case AZIMUTH ->
                changed(
                        study,
                        term,
                        data,
                        plane -> plane.withPlane(Plane.facing(plane.plane().tiltDeg(), value)));
            case TILT ->
                changed(
                        study,
                        term,
                        data,
                        plane -> plane.withPlane(new Plane(
                                Math.clamp(value, 0, 180), plane.plane().azimuthDeg())));
            case ALBEDO -> albedo(study, term, data);
            case CLOCK -> shifted(study, value);
            case ANGULAR ->
                changed(
                        study,
                        term,
                        data,
                        plane -> plane.withAngularLoss(Math.clamp(
                                term.kind().round(plane.angularLoss() + term.estimate() - term.declared()), -1, 1)));
        };
    }

    static Study shifted(Study study, double minutes) {
        return study.withReading(
                Corrections.SHIFT,
                Phrases.plain(TermKind.CLOCK.round(study.reading().number(Corrections.SHIFT, 0) + minutes)));
    }

    private static Study scaled(Study study, String column, double factor) {
        String option = Corrections.SCALE_COLUMN + column;
        return study.withReading(option, significant(study.reading().number(option, 1) * factor));
    }

    private static String significant(double factor) {
        return new BigDecimal(factor, new MathContext(5)).stripTrailingZeros().toPlainString();
    }

    private static Study scaledDuring(Study study, Term term, DateRange period, Dataset data) {
        ZoneOffset offset = data.days().offset();
        Edit edit = new Edit(
                Corrections.SCALE,
                List.of(term.column()),
                period.first().atStartOfDay().atOffset(offset),
                period.last().plusDays(1).atStartOfDay().atOffset(offset),
                Map.of(EditKinds.FACTOR, significant(1 / term.estimate())),
                System.getProperty("user.name", ""),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                "Calibration: it reads " + Phrases.plain(term.kind().round(term.estimate()))
                        + " of what the GHI sensor would");
        return study.withEdits(
                Stream.concat(study.edits().stream(), Stream.of(edit)).toList());
    }

    /** A measured albedo keeps its course, and is scaled. */
    private static Study albedo(Study study, Term term, Dataset data) {
        return data.measurements()
                .column(Study.ALBEDO.textIn(study.settings()).strip())
                .map(column -> scaled(study, column.name(), term.estimate() / term.declared()))
                .orElseGet(() -> study.withSetting(
                        Study.ALBEDO, Phrases.plain(term.kind().round(term.estimate()))));
    }

    /** Changes the term's plane, or every measured one for a term of the site. */
    private static Study changed(Study study, Term term, Dataset data, UnaryOperator<StudyPlane> change) {
        Set<String> columns = data.planes().stream()
                .filter(plane -> term.column().isEmpty() || plane.name().equals(term.column()))
                .map(plane -> plane.declared().column())
                .collect(Collectors.toSet());
        return study.withPlanes(study.planes().stream()
                .map(plane -> columns.contains(plane.column()) ? change.apply(plane) : plane)
                .toList());
    }
}
