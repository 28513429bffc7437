package org.heliotilt.report.horizontal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.clearsky.ClearPeriods;
import org.heliotilt.analysis.clearsky.ClearSkies;
import org.heliotilt.analysis.clearsky.Turbidity;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;

/** Shows clear skies, clear periods and turbidity. */
public final class ClearSkyReport {
    private ClearSkyReport() {}

    /** A row for each record and model. */
    public static Table series(ClearSkies skies) {
        TimeAxis time = skies.data().time();
        List<LoadedModel<ClearSkyModel>> models = skies.modelSet().models();
        return new Table(
                "Clear sky",
                List.of(
                        Timeline.START,
                        Timeline.END,
                        Field.text("model", "Model"),
                        Timeline.watts(Quantity.GHI),
                        Timeline.watts(Quantity.DNI),
                        Timeline.watts(Quantity.DHI),
                        Field.number("measured_ghi", "Measured GHI", Quantity.GHI.unit(), 2),
                        Field.text("clear", "Clear"),
                        Field.text("flag", "Flag")),
                Math.multiplyExact(skies.records().length, models.size()),
                row -> {
                    int record = skies.records()[row / models.size()];
                    LoadedModel<ClearSkyModel> model = models.get(row % models.size());
                    Irradiance light = skies.at(model.model(), record);
                    return new @Nullable Object[] {
                        time.show(time.startMillis(record)),
                        time.show(time.endMillis(record)),
                        Named.of(model),
                        light.ghi(),
                        light.dni(),
                        light.dhi(),
                        skies.measuredGhi(record),
                        skies.clear().isEmpty() ? "" : String.valueOf(skies.isClear(record)),
                        !Double.isNaN(light.ghi()) && skies.isOutOfRange(model.model(), record)
                                ? Timeline.OUT_OF_RANGE
                                : ""
                    };
                },
                skies.notes());
    }

    /** The models' GHI over the measured one, with the clear periods marked. */
    public static Figure curves(ClearSkies skies) {
        Dataset data = skies.data();
        Timeline timeline = new Timeline(data.time(), skies.records());
        List<Layer> layers = new ArrayList<>();
        skies.clear()
                .ifPresent(clear -> layers.add(Timeline.bands(
                        "clear",
                        Ink.FAINT,
                        data.time(),
                        clear.records().toBitSet().stream().toArray())));
        if (skies.measured().isPresent()) {
            layers.add(timeline.line("measured", Ink.STRONG, skies::measuredGhi));
        }
        skies.modelSet()
                .models()
                .forEach(model -> layers.add(timeline.line(
                        model.name(),
                        new Ink.OfModel(model.id()),
                        record -> skies.at(model.model(), record).ghi())));
        return new Figure("Clear sky", Axis.time(data.days().offset()), Timeline.axis(Quantity.GHI), layers);
    }

    /** The middle of the longest clear period, else of the middle record: where a first look at the curves is best taken. */
    public static long clearestMillis(ClearSkies skies) {
        TimeAxis time = skies.data().time();
        return time.middleMillis(skies.clear().stream()
                .flatMap(clear ->
                        Timeline.runs(time, clear.records().toBitSet().stream().toArray()).stream())
                .max(Comparator.comparingInt(run -> run[1] - run[0]))
                .map(run -> (run[0] + run[1]) >>> 1)
                .orElse(skies.records()[skies.records().length / 2]));
    }

    /** A row for each unbroken clear period. */
    public static Table periods(Dataset data, ClearPeriods clear) {
        TimeAxis time = data.time();
        Table.Builder table = Table.of("Clear periods", Timeline.START, Timeline.END, Field.count("n", "Records"));
        Timeline.runs(time, clear.records().toBitSet().stream().toArray())
                .forEach(run -> table.row(
                        time.show(time.startMillis(run[0])), time.show(time.endMillis(run[1])), run[1] - run[0] + 1));
        return table.notes(clear.notes()).build();
    }

    /** A row for each calendar month with clear periods. */
    public static Table turbidity(ClearPeriods clear) {
        Table.Builder table = Table.of(
                "Linke turbidity at air mass 2",
                Field.count("month", "Month"),
                Field.number("linke_turbidity", "Linke turbidity", "", 2),
                Field.number("lower_quartile", "Lower quartile", "", 2),
                Field.number("upper_quartile", "Upper quartile", "", 2),
                Field.count("days", "Days"),
                Field.count("n", "Records"));
        clear.turbidity()
                .months()
                .forEach(month -> table.row(
                        month.month().getValue(),
                        month.linke(),
                        month.low(),
                        month.high(),
                        month.days(),
                        month.records()));
        return table.note(clear.turbidity().describe())
                .note("A month's value is the median of its days' medians, with the zenith angle below 75 degrees.")
                .notes(clear.notes())
                .build();
    }

    /** Each month's turbidity, with the quartiles of its days. */
    public static Figure turbidityByMonth(ClearPeriods clear) {
        List<Turbidity.OfMonth> months = clear.turbidity().months();
        Function<ToDoubleFunction<Turbidity.OfMonth>, double[]> all =
                value -> months.stream().mapToDouble(value).toArray();
        return new Figure(
                "Linke turbidity: median and quartiles of the days",
                Axis.categories("Month", Phrases.MONTHS),
                Axis.number("Linke turbidity", "").over(1, Double.NaN),
                List.of(new Layer.Intervals(
                        "",
                        new Ink.Series(0),
                        all.apply(month -> month.month().ordinal()),
                        all.apply(Turbidity.OfMonth::linke),
                        all.apply(Turbidity.OfMonth::low),
                        all.apply(Turbidity.OfMonth::high),
                        false)));
    }
}
