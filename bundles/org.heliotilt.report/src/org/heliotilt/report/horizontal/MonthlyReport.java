package org.heliotilt.report.horizontal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.analysis.daily.GivenMeans;
import org.heliotilt.analysis.daily.MonthlyPlanes;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/** Shows monthly means on the horizontal and on planes. */
public final class MonthlyReport {
    private MonthlyReport() {}

    /** A row for each plane and month, and one for the year if all months are there. */
    public static Table table(MonthlyPlanes result) {
        Table.Builder table = Table.of(
                "Monthly irradiation on planes",
                Field.text("plane", "Plane"),
                Field.text("period", "Month"),
                Field.number("horizontal", "Horizontal", SunshineReport.UNIT, 3),
                Field.number("clearness", "KT", "", 3),
                Field.number("diffuse_fraction", "Kd", "", 3),
                Field.number("factor", "R", "", 3),
                Field.number("tilted", "Tilted", SunshineReport.UNIT, 3),
                Field.number("irradiation", "Sum", "kWh/m2", 1),
                Field.text("source", "Source"),
                Field.count("n", "n"),
                Field.text("out_of_range", "Out of range"));
        List<StudyPlane> planes = result.planes();
        String known = GivenMeans.areIn(result.data().settings()) ? "given" : "measured";
        for (int i = 0; i < planes.size(); i++) {
            int plane = i;
            String name = planes.get(plane).name();
            result.months()
                    .forEach(month -> table.row(
                            name,
                            Phrases.shortMonth(month.month()),
                            month.globalKwh(),
                            month.clearness(),
                            month.diffuseFraction(),
                            month.factors()[plane],
                            month.tiltedKwh(plane),
                            month.length() * month.tiltedKwh(plane),
                            month.estimated() ? "estimated" : known,
                            month.records(),
                            String.join(" ", month.outside().get(plane))));
            double days = result.year(month -> 1);
            double level = result.year(MonthlyPlanes.OfMonth::globalKwh);
            double tilted = result.year(month -> month.tiltedKwh(plane));
            if (!Double.isNaN(days)) {
                table.row(
                        name,
                        "all",
                        level / days,
                        null,
                        result.year(month -> month.globalKwh() * month.diffuseFraction()) / level,
                        tilted / level,
                        tilted / days,
                        tilted,
                        "",
                        null,
                        "");
            }
        }
        if (result.months().size() < 12) {
            table.note("Only " + result.months().size() + " of the 12 months are known, so the year has no sum.");
        }
        return table.notes(result.notes()).build();
    }

    /** The mean day of each month, on the horizontal and on each plane. */
    public static Figure figure(MonthlyPlanes result) {
        double[] x = IntStream.range(0, result.months().size()).asDoubleStream().toArray();
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Line(
                "horizontal",
                Ink.STRONG,
                Layer.Stroke.MARKED,
                x,
                result.months().stream()
                        .mapToDouble(MonthlyPlanes.OfMonth::globalKwh)
                        .toArray())));
        List<StudyPlane> planes = result.planes();
        IntStream.range(0, planes.size())
                .forEach(plane -> layers.add(new Layer.Line(
                        planes.get(plane).name(),
                        new Ink.Series(plane),
                        Layer.Stroke.MARKED,
                        x,
                        result.months().stream()
                                .mapToDouble(month -> month.tiltedKwh(plane))
                                .toArray())));
        return new Figure(
                "Monthly mean irradiation",
                Axis.categories(
                        "Month",
                        result.months().stream()
                                .map(month -> Phrases.shortMonth(month.month()))
                                .toList()),
                Axis.number("Irradiation", SunshineReport.UNIT).over(0, Double.NaN),
                layers);
    }

    /** Each month's mean day on the horizontal, hour by hour. */
    public static Presentation hours(MonthlyPlanes result, List<MonthlyPlanes.Hours> hours) {
        Table.Builder table = Table.of(
                "Mean days by the hour",
                Field.text("period", "Month"),
                Field.count("solar_hour", "Solar hour from"),
                Timeline.watts(Quantity.GHI),
                Timeline.watts(Quantity.DHI));
        hours.forEach(day -> IntStream.range(0, 24)
                .forEach(hour -> table.row(Phrases.shortMonth(day.month()), hour, day.ghi()[hour], day.dhi()[hour])));
        double[] x = IntStream.range(0, 24).mapToDouble(hour -> hour + 0.5).toArray();
        return new Presentation(
                List.of(table.note(result.describeRatios())
                        .notes(result.notes())
                        .build()),
                () -> List.of(new Figure(
                        "Mean days",
                        Axis.number("Solar time", "h").over(0, 24),
                        Timeline.axis(Quantity.GHI),
                        hours.stream()
                                .<Layer>map(day -> new Layer.Line(
                                        Phrases.shortMonth(day.month()),
                                        new Ink.Series(day.month().ordinal()),
                                        Layer.Stroke.SOLID,
                                        x,
                                        day.ghi()))
                                .toList())));
    }
}
