package org.heliotilt.report.calibration;

import java.time.LocalTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.analysis.calibration.Calibration;
import org.heliotilt.analysis.calibration.HorizontalEvidence;
import org.heliotilt.analysis.calibration.Term;
import org.heliotilt.analysis.calibration.TermKind;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.refit.RefitFigures;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;

/** The evidence for a station's terms. */
public final class CalibrationFigures {

    /** By {@link Term.Status}. */
    private static final List<Ink> INKS = List.of(new Ink.Series(0), new Ink.Series(1), Ink.FAINT);

    private CalibrationFigures() {}

    /** The overcast days if there are any, and the terms. */
    public static List<Figure> evidence(Calibration calibration) {
        List<Figure> figures = new ArrayList<>(List.of(
                terms(calibration, "Gains", "Reading over the GHI sensor's", "", Set.of(TermKind.GAIN)),
                terms(calibration, "Angles", "True less declared", "degrees", Set.of(TermKind.AZIMUTH, TermKind.TILT)),
                terms(
                        calibration,
                        "Ground and response",
                        "True less declared",
                        "",
                        Set.of(TermKind.ALBEDO, TermKind.ANGULAR)),
                terms(calibration, "Clock", "Minutes to add", "", Set.of(TermKind.CLOCK))));
        figures.removeIf(figure -> figure.y().categories().isEmpty());
        if (!calibration.overcast().isEmpty()) {
            figures.addFirst(overcast(calibration));
        }
        return figures;
    }

    /** The same, and the error budget if a plane can be fitted. */
    public static List<Figure> all(Calibration calibration, Progress progress) {
        List<Figure> figures = new ArrayList<>(evidence(calibration));
        Dataset data = calibration.data();
        Selection skies = Selection.calibration(data);
        if (data.planes().stream()
                .anyMatch(plane -> skies.measuredBy(data, plane.column()).count() > 0)) {
            figures.add(RefitFigures.budget(Refit.of(data, progress)));
        }
        return figures;
    }

    private static Figure overcast(Calibration calibration) {
        ZoneOffset offset = calibration.data().days().offset();
        ToDoubleFunction<HorizontalEvidence.OvercastDay> noon =
                day -> day.date().atTime(LocalTime.NOON).toInstant(offset).toEpochMilli();
        List<HorizontalEvidence.OvercastDay> days = calibration.overcast();
        Collection<List<HorizontalEvidence.OvercastDay>> months = days.stream()
                .collect(Collectors.groupingBy(day -> YearMonth.from(day.date()), TreeMap::new, Collectors.toList()))
                .values();
        double[] x = days.stream().mapToDouble(noon).toArray();
        return new Figure(
                "DHI / GHI under overcast",
                Axis.time(offset),
                Axis.number("DHI / GHI", ""),
                List.of(
                        new Layer.Line(
                                "",
                                Ink.STRONG,
                                Layer.Stroke.DASHED,
                                new double[] {x[0], x[x.length - 1]},
                                new double[] {1, 1}),
                        new Layer.Points(
                                "day",
                                Ink.FAINT,
                                x,
                                days.stream()
                                        .mapToDouble(HorizontalEvidence.OvercastDay::ratio)
                                        .toArray()),
                        new Layer.Line(
                                "median of the month",
                                INKS.getFirst(),
                                Layer.Stroke.MARKED,
                                months.stream()
                                        .mapToDouble(month -> month.stream()
                                                .mapToDouble(noon)
                                                .average()
                                                .orElseThrow())
                                        .toArray(),
                                months.stream()
                                        .mapToDouble(HorizontalEvidence.OvercastDay::median)
                                        .toArray())));
    }

    private static Figure terms(Calibration calibration, String title, String label, String unit, Set<TermKind> kinds) {
        List<Term> terms = calibration.terms().stream()
                .filter(term -> kinds.contains(term.kind()) && term.interval().isKnown())
                .filter(term -> term.period().isPresent()
                        || calibration.terms().stream().filter(term::isLike).count() == 1)
                .toList();
        double neutral = kinds.contains(TermKind.GAIN) ? 1 : 0;
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Line("", Ink.STRONG, Layer.Stroke.DASHED, new double[] {neutral, neutral}, new double[] {
                    -0.5, terms.size() - 0.5
                })));
        for (Term.Status status : Term.Status.values()) {
            int[] rows = IntStream.range(0, terms.size())
                    .filter(row -> terms.get(row).status() == status)
                    .toArray();
            Function<ToDoubleFunction<Term>, double[]> values = value -> Arrays.stream(rows)
                    .mapToObj(terms::get)
                    .mapToDouble(term -> value.applyAsDouble(term) - origin(term) + neutral)
                    .toArray();
            if (rows.length > 0) {
                layers.add(new Layer.Intervals(
                        Settings.idOf(status).replace('-', ' '),
                        INKS.get(status.ordinal()),
                        values.apply(term -> Double.isNaN(term.estimate()) ? middle(term) : term.estimate()),
                        Arrays.stream(rows).asDoubleStream().toArray(),
                        values.apply(term -> term.interval().low()),
                        values.apply(term -> term.interval().high()),
                        true));
            }
        }
        return new Figure(
                title,
                Axis.number(label, unit),
                Axis.categories("", terms.stream().map(CalibrationFigures::name).toList()),
                layers);
    }

    private static double middle(Term term) {
        return (term.interval().low() + term.interval().high()) / 2;
    }

    /** The declared value; for an azimuth, on the turn of the compass where its interval lies. */
    private static double origin(Term term) {
        return term.declared()
                + (term.kind() == TermKind.AZIMUTH ? 360 * Math.rint((middle(term) - term.declared()) / 360) : 0);
    }

    private static String name(Term term) {
        return (term.column()
                        + (term.kind() == TermKind.GAIN ? "" : " " + term.kind().title())
                        + term.period().map(days -> " from " + days.first()).orElse(""))
                .strip();
    }
}
