package org.heliotilt.report.horizontal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.reverse.Reversal;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.compare.ErrorFields;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.Components;

/** Shows a {@link Reversal}. */
public final class ReverseReport {
    private ReverseReport() {}

    /** A row for each record. Where several skies fit, the components are empty and the last column has the GHI of each. */
    public static Table series(Reversal result) {
        TimeAxis time = result.data().time();
        MeasuredPlane plane = result.plane();
        return new Table(
                "GHI from the plane " + plane.name(),
                List.of(
                        Timeline.START,
                        Timeline.END,
                        Field.text("plane", "Plane"),
                        Field.number("tilted", "Tilted", Quantity.TILTED.unit(), 2),
                        Timeline.watts(Quantity.GHI),
                        Timeline.watts(Quantity.DNI),
                        Timeline.watts(Quantity.DHI),
                        Field.text("flag", "Flag"),
                        Field.text("candidates", "Candidates (GHI/DNI/DHI)")),
                result.records().length,
                row -> {
                    int record = result.records()[row];
                    Irradiance light = result.at(record);
                    Reversal.Outcome outcome = result.outcome(record);
                    return new @Nullable Object[] {
                        time.show(time.startMillis(record)),
                        time.show(time.endMillis(record)),
                        plane.name(),
                        plane.column().get(record),
                        light.ghi(),
                        light.dni(),
                        light.dhi(),
                        outcome == Reversal.Outcome.UNIQUE ? "" : Settings.idOf(outcome),
                        outcome != Reversal.Outcome.AMBIGUOUS
                                ? ""
                                : result.skies(record).stream()
                                        .map(sky -> String.format(
                                                Locale.ROOT, "%.2f/%.2f/%.2f", sky.ghi(), sky.dni(), sky.dhi()))
                                        .collect(Collectors.joining(" "))
                    };
                },
                List.of());
    }

    /** How many records had each outcome, and the errors where the station measures GHI too. */
    public static Table summary(Reversal result) {
        String unit = Quantity.GHI.unit();
        List<Statistic> shown = List.of(Statistic.MBE, Statistic.RMSE, Statistic.NRMSE);
        List<Field> fields = new ArrayList<>(List.of(
                Field.text("outcome", "Outcome"), Field.count("records", "Records"), Field.count("n", "Compared")));
        shown.forEach(statistic -> fields.add(ErrorFields.of(statistic, unit)));
        Table.Builder table = Table.of("Outcomes, and errors against the measured GHI", fields);
        List<String> counts = new ArrayList<>();
        for (Reversal.Outcome outcome : Reversal.Outcome.values()) {
            ErrorSums errors = result.errors(outcome);
            int count = result.recordsWith(outcome).length;
            table.row(Stream.concat(
                            Stream.of(Named.of(outcome), count, errors.count()),
                            shown.stream().map(errors::get))
                    .toArray());
            if (count > 0) {
                counts.add(count + " " + Settings.idOf(outcome));
            }
        }
        return table.note("The plane " + result.plane().name() + " is solved by erbs-driesse and perez-driesse: "
                        + String.join(", ", counts) + ".")
                .note(
                        "Ambiguous records fit several skies, and get no value. Grazing ones fit one, but poorly: the angle of incidence is above "
                                + Reversal.GRAZING_DEG + " degrees.")
                .note("Albedo: " + result.data().albedo().description() + ". The horizon is taken as open.")
                .notes(result.data().sensor(result.plane()).notes())
                .build();
    }

    /** The reading and the GHI from it over time, with the records that have no single answer marked. */
    public static Figure figure(Reversal result) {
        Dataset data = result.data();
        Timeline timeline = new Timeline(data.time(), result.records());
        List<Layer> layers = new ArrayList<>(List.of(
                Timeline.bands(
                        "ambiguous", new Ink.Series(4), data.time(), result.recordsWith(Reversal.Outcome.AMBIGUOUS)),
                Timeline.bands(
                        "no solution",
                        new Ink.Series(3),
                        data.time(),
                        result.recordsWith(Reversal.Outcome.NO_SOLUTION)),
                timeline.line(result.plane().name(), Ink.FAINT, result.plane().column()::get)));
        Components.measured(data.station(), Quantity.GHI)
                .ifPresent(ghi -> layers.add(timeline.line("measured GHI", Ink.STRONG, ghi::get)));
        layers.add(timeline.line(
                "GHI from the plane",
                new Ink.Series(0),
                record -> result.at(record).ghi()));
        return new Figure(
                "Reverse transposition",
                Axis.time(data.days().offset()),
                Axis.number("Irradiance", Quantity.GHI.unit()),
                layers);
    }
}
