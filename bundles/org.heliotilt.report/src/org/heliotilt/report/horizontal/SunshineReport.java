package org.heliotilt.report.horizontal;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliotilt.analysis.daily.DailyRecords;
import org.heliotilt.analysis.daily.DayTotals;
import org.heliotilt.analysis.daily.SunshineFit;
import org.heliotilt.analysis.daily.SunshineFits;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Wording;

/** Shows the fits of sunshine and weather models, and the radiation that one of them estimates. */
public final class SunshineReport {
    static final String UNIT = "kWh/m2/day";

    private SunshineReport() {}

    /** A row for each model. A published coefficient that changes from day to day is left empty. */
    public static Table coefficients(SunshineFits result) {
        List<String> names = result.fits().stream()
                .flatMap(fit -> names(fit).stream())
                .distinct()
                .toList();
        List<Field> fields = new ArrayList<>(List.of(Field.text("model", "Model")));
        names.forEach(name -> fields.add(Field.number(name, name, "", 4)));
        fields.addAll(List.of(
                Field.text("coefficients", "Coefficients"), Field.count("n", "n"), Field.text("equation", "Equation")));
        Table.Builder table =
                Table.of("Coefficients for " + Settings.idOf(result.records().scale()) + " values", fields);
        for (SunshineFit fit : result.fits()) {
            List<Object> row = new ArrayList<>(List.of(Named.of(fit.model())));
            double[] values = fit.steadyValues(result.records());
            names.stream().map(names(fit)::indexOf).forEach(place -> row.add(place < 0 ? Double.NaN : values[place]));
            row.addAll(List.of(
                    Settings.idOf(fit.origin()),
                    fit.training().size(),
                    fit.model().info().equation().lines().findFirst().orElse("")));
            table.row(row.toArray());
        }
        return table.note(
                        "Each model is fitted by least squares on KT to all records that have its inputs. The comparison of the kind sunshine ranks them on held-out data.")
                .notes(result.notes())
                .build();
    }

    /** A row for each day or month: what was measured, what the model gives, and the first of the two that is known. */
    public static Table estimates(DailyRecords records, SunshineFit fit) {
        Table.Builder table = Table.of(
                "Global horizontal irradiation",
                Field.text("date", "Date"),
                Field.text("model", "Model"),
                Field.number("measured", "Measured", UNIT, 3),
                Field.number("estimated", "Estimated", UNIT, 3),
                Field.number("irradiation", "Irradiation", UNIT, 3),
                Field.text("source", "Source"),
                Field.text("flag", "Flag"));
        Predicate<DayTotals> outside = fit.outOfRange();
        for (DayTotals day : records.days()) {
            double estimate = fit.estimateKwh(day);
            boolean measured = !Double.isNaN(day.globalKwh());
            table.row(
                    records.scale() == DailyRecords.Scale.DAILY
                            ? day.date().toString()
                            : YearMonth.from(day.date()).toString(),
                    Named.of(fit.model()),
                    day.globalKwh(),
                    estimate,
                    measured ? day.globalKwh() : estimate,
                    measured ? "measured" : Double.isNaN(estimate) ? "" : "estimated",
                    outside.test(day) ? Timeline.OUT_OF_RANGE : "");
        }
        return table.note("The estimates come from " + fit.describe() + ".")
                .notes(records.notesFor(List.of(fit.model())))
                .build();
    }

    /** Measured and estimated over time. */
    public static Figure overTime(DailyRecords records, SunshineFit fit) {
        Timeline timeline = new Timeline(
                records.time(), IntStream.range(0, records.days().size()).toArray());
        return new Figure(
                "Global horizontal irradiation",
                Axis.time(records.data().days().offset()),
                Axis.number("Irradiation", UNIT),
                List.of(
                        timeline.line(
                                fit.model().name(), new Ink.Series(1), record -> fit.estimateKwh(records.get(record))),
                        timeline.line(
                                "measured",
                                Ink.STRONG,
                                record -> records.get(record).globalKwh())));
    }

    /** The clearness index against a model's first input: as measured, and by the model. */
    public static Figure againstInput(DailyRecords records, SunshineFit fit) {
        String input = fit.model().info().inputs().stream().findFirst().orElse("sunshine");
        List<DayTotals> days = records.days().stream()
                .filter(day -> day.aboveKwh() > 0 && day.suits(fit.model().info()))
                .sorted(Comparator.comparingDouble(day -> day.input(input)))
                .toList();
        double[] x = days.stream().mapToDouble(day -> day.input(input)).toArray();
        double[] modelled = days.stream()
                .mapToDouble(day -> fit.estimateKwh(day) / day.aboveKwh())
                .toArray();
        Axis axis =
                switch (input) {
                    case "sunshine" ->
                        Axis.number("Sunshine over the length of the day", "").over(0, 1);
                    case "min_temperature", "max_temperature" -> Axis.number("Daily range of temperature", "K");
                    case "air_temperature" ->
                        Axis.number(Quantity.AIR_TEMPERATURE.title(), Quantity.AIR_TEMPERATURE.unit());
                    default -> Axis.number(input, "");
                };
        boolean isCurve = IntStream.range(1, x.length)
                        .allMatch(i -> Math.abs(modelled[i] - modelled[i - 1]) < 1e-9 || x[i] != x[i - 1])
                && fit.model().info().inputs().stream()
                        .allMatch(other -> other.equals(input) || other.equals("max_temperature"));
        return new Figure(
                Wording.of(fit.describe()),
                axis,
                Axis.number("Clearness index KT", "").over(0, 1),
                List.of(
                        new Layer.Points(
                                "measured",
                                Ink.FAINT,
                                x,
                                days.stream().mapToDouble(DayTotals::clearness).toArray()),
                        isCurve
                                ? new Layer.Line(fit.model().name(), new Ink.Series(1), Layer.Stroke.SOLID, x, modelled)
                                : new Layer.Points(fit.model().name(), new Ink.Series(1), x, modelled)));
    }

    private static List<String> names(SunshineFit fit) {
        return fit.model().model().coefficients().stream()
                .map(Coefficient::name)
                .toList();
    }
}
