package org.heliotilt.report.orientation;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.azimuth.Azimuths;
import org.heliotilt.analysis.azimuth.Estimate;
import org.heliotilt.core.Plane;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Wording;

/** Shows the estimates of the planes' true azimuths. */
public final class AzimuthReport {

    private AzimuthReport() {}

    public static Table table(Azimuths azimuths) {
        boolean tilts = azimuths.estimates().stream().anyMatch(estimate -> !Double.isNaN(estimate.tiltDeg()));
        List<Field> fields = List.of(
                        Field.text("plane", "Plane"),
                        Field.text("method", "Method"),
                        Common.AZIMUTH,
                        Field.number("uncertainty", "Uncertainty", Common.DEGREES, 1),
                        Field.count("days", "Days"),
                        Field.number("declared", "Declared", Common.DEGREES, 1),
                        Common.MODEL,
                        Common.TILT)
                .subList(0, tilts ? 8 : 7);
        Table.Builder table = Table.of("True azimuth", fields);

        for (Estimate each : azimuths.estimates()) {
            String method = Settings.idOf(each.method());
            @Nullable
            Object[] cells = {
                each.plane().name(),
                method,
                each.azimuthDeg(),
                each.uncertaintyDeg(),
                each.days(),
                each.declaredDeg(),
                model(each),
                each.tiltDeg()
            };
            table.row(Arrays.copyOf(cells, fields.size()));
        }
        for (Estimate each : azimuths.corrections()) {
            table.note(Common.words(
                    "%s faces %.1f degrees, not %.1f: that is more than twice the uncertainty. To correct it, declare %s:%s.",
                    each.plane().name(),
                    each.found().azimuthDeg(),
                    each.declaredDeg(),
                    each.plane().name(),
                    new StudyPlane("", each.found()).angles()));
        }
        table.notes(remarks(azimuths));
        return table.note(
                        "The uncertainty is one standard deviation. For peak it is the scatter of the days; for fit it joins the effects of the days, the sensor's gain and the model.")
                .notes(azimuths.notes())
                .build();
    }

    /** What the methods have to say, each remark once with the planes that it concerns. */
    public static List<String> remarks(Azimuths azimuths) {
        Map<List<String>, Set<String>> planes = new LinkedHashMap<>();
        for (Estimate each : azimuths.estimates()) {
            String lead = "Method " + Settings.idOf(each.method()) + (each.isFound() ? " on " : " does not suit ");
            each.remarks()
                    .forEach(remark -> planes.computeIfAbsent(List.of(lead, remark), key -> new LinkedHashSet<>())
                            .add(each.plane().name()));
        }
        return planes.entrySet().stream()
                .map(entry -> entry.getKey().getFirst() + String.join(", ", entry.getValue()) + ". "
                        + entry.getKey().getLast())
                .toList();
    }

    /** The day-by-day estimates of the method peak. */
    public static Table days(Azimuths azimuths) {
        Table.Builder table = Table.of(
                "Azimuth by day",
                Field.text("plane", "Plane"),
                Common.MODEL,
                Field.text("date", "Date"),
                Common.AZIMUTH,
                Field.text("moved", "Moved"));
        for (Estimate each : azimuths.estimates()) {
            if (each.evidence() instanceof Estimate.DailySeries series) {
                for (int day = 0; day < series.dates().size(); day++) {
                    table.row(
                            each.plane().name(),
                            model(each),
                            series.dates().get(day).toString(),
                            Plane.facing(0, each.declaredDeg() + series.turnsDeg()[day])
                                    .azimuthDeg(),
                            Arrays.binarySearch(series.moves(), day) >= 0 ? "yes" : "");
                }
            }
        }
        return table.notes(table(azimuths).notes()).build();
    }

    /** The evidence for an estimate; nothing if there is none. */
    public static Optional<Figure> figure(Estimate estimate) {
        String title = Common.words(
                "%s by %s: %.1f \u00b1 %.1f degrees",
                estimate.plane().name(),
                Settings.idOf(estimate.method()),
                estimate.azimuthDeg(),
                estimate.uncertaintyDeg());
        // Near north the axis runs through 0, where bearings would jump.
        double declared = estimate.declaredDeg();
        double origin = declared > 315 ? declared - 360 : declared;
        Axis azimuth = Axis.number("Azimuth", Common.DEGREES);
        return switch (estimate.evidence()) {
            case Estimate.None none -> Optional.empty();
            case Estimate.ErrorCurve curve ->
                Optional.of(
                        new Figure(title, azimuth, Axis.number("Relative RMSD", "%"), layers(estimate, curve, origin)));
            case Estimate.DailySeries series ->
                Optional.of(new Figure(title, Axis.time(ZoneOffset.UTC), azimuth, layers(estimate, series, origin)));
        };
    }

    private static List<Layer> layers(Estimate estimate, Estimate.ErrorCurve curve, double origin) {
        double found = origin + estimate.turnDeg();
        double top = Arrays.stream(curve.percents()).max().orElseThrow();
        return List.of(
                new Layer.Spans(
                        "Estimate", new Ink.Series(1), new double[] {found - estimate.uncertaintyDeg()}, new double[] {
                            found + estimate.uncertaintyDeg()
                        }),
                new Layer.Line(
                        "Declared", Ink.FAINT, Layer.Stroke.DASHED, new double[] {origin, origin}, new double[] {0, top
                        }),
                new Layer.Line(
                        "Fit of the sky model",
                        new Ink.OfModel(estimate.model()),
                        Layer.Stroke.SOLID,
                        Arrays.stream(curve.turnsDeg())
                                .map(turn -> origin + turn)
                                .toArray(),
                        curve.percents()));
    }

    private static List<Layer> layers(Estimate estimate, Estimate.DailySeries series, double origin) {
        double[] millis = series.dates().stream()
                .mapToDouble(date -> (date.toEpochDay() + 0.5) * (double) TimeAxis.DAY_MILLIS)
                .toArray();
        double last = millis[millis.length - 1];
        double found = origin + estimate.turnDeg();
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Line(
                        "Declared", Ink.FAINT, Layer.Stroke.DASHED, new double[] {millis[0], last}, new double[] {
                            origin, origin
                        }),
                new Layer.Line(
                        "Estimate",
                        new Ink.Series(1),
                        Layer.Stroke.SOLID,
                        new double[] {millis[millis.length - estimate.days()], last},
                        new double[] {found, found}),
                new Layer.Points(
                        "Clear days",
                        new Ink.OfModel(estimate.model()),
                        millis,
                        Arrays.stream(series.turnsDeg())
                                .map(turn -> origin + turn)
                                .toArray())));
        if (series.moves().length > 0) {
            layers.addFirst(new Layer.Spans(
                    "Moved",
                    new Ink.Series(4),
                    Arrays.stream(series.moves())
                            .mapToDouble(day -> millis[day - 1])
                            .toArray(),
                    Arrays.stream(series.moves())
                            .mapToDouble(day -> millis[day])
                            .toArray()));
        }
        return layers;
    }

    private static Named model(Estimate estimate) {
        return new Named(estimate.model(), Wording.of(estimate.model()));
    }
}
