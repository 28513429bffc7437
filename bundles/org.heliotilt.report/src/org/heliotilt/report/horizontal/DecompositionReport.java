package org.heliotilt.report.horizontal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.decomposition.Fractions;
import org.heliotilt.analysis.decomposition.LocalFit;
import org.heliotilt.analysis.decomposition.LocalForm;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.report.compare.ErrorFields;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.Decomposed;

/** Shows decomposed records, and the diffuse fraction against the clearness index. */
public final class DecompositionReport {
    private DecompositionReport() {}

    /** A row for each record of the period and each model. */
    public static Table series(Dataset data, List<Decomposed> results) {
        TimeAxis time = data.time();
        int[] records = Selection.period(data).toBitSet().stream().toArray();
        Components global = Components.global(data.station());
        BitSet unfit = data.unfit(global.sensors(), Purpose.SUMS);
        return new Table(
                "DNI and DHI from GHI",
                List.of(
                        Timeline.START,
                        Timeline.END,
                        Field.text("model", "Model"),
                        Timeline.watts(Quantity.GHI),
                        Timeline.watts(Quantity.DNI),
                        Timeline.watts(Quantity.DHI),
                        Field.text("flag", "Flag")),
                Math.multiplyExact(records.length, results.size()),
                row -> {
                    int record = records[row / results.size()];
                    Decomposed result = results.get(row % results.size());
                    Irradiance light = result.at(record);
                    String flag = result.isOutOfRange(record) ? Timeline.OUT_OF_RANGE : "";
                    return new @Nullable Object[] {
                        time.show(time.startMillis(record)),
                        time.show(time.endMillis(record)),
                        Named.of(result.model()),
                        light.ghi(),
                        light.dni(),
                        light.dhi(),
                        unfit.get(record) && !Double.isNaN(light.ghi()) ? "ghi-screened-out" : flag
                    };
                },
                Stream.of(
                                List.of("DNI and DHI are modelled from GHI by "
                                        + String.join(
                                                ", ",
                                                results.stream()
                                                        .map(result ->
                                                                result.model().id())
                                                        .toList())
                                        + "."),
                                global.notes(),
                                results.stream()
                                        .flatMap(result -> result.notes().stream())
                                        .distinct()
                                        .toList())
                        .flatMap(List::stream)
                        .toList());
    }

    /** The measured pairs, if there are any, under some curves. */
    public static Figure fractions(Fractions fractions, List<Fractions.Curve> models, List<LocalFit> fits) {
        List<Layer> layers = new ArrayList<>();
        if (fractions.isMeasured()) {
            layers.add(new Layer.Points("measured", Ink.FAINT, fractions.clearness(), fractions.measured()));
        }
        models.stream()
                .filter(curve -> curve.clearness().length > 0)
                .forEach(curve -> layers.add(new Layer.Line(
                        curve.name(),
                        new Ink.OfModel(curve.model()),
                        Layer.Stroke.SOLID,
                        curve.clearness(),
                        curve.fraction())));
        for (LocalFit fit : fits) {
            Fractions.Curve curve = fit.curve();
            layers.add(new Layer.Line(
                    curve.model(),
                    Ink.STRONG,
                    fit.form() == LocalForm.LOGISTIC ? Layer.Stroke.SOLID : Layer.Stroke.DASHED,
                    curve.clearness(),
                    curve.fraction()));
        }
        return new Figure(
                fractions.isMeasured()
                        ? "Diffuse fraction; the models' means on the same records"
                        : "Diffuse fraction by the models; no DHI is measured",
                Axis.number("Clearness index kt", "").over(0, 1),
                Axis.number("Diffuse fraction kd", "").over(0, 1.05),
                layers);
    }

    /** The coefficients of local fits, with their errors in a comparison in which they took part. */
    public static Table fits(List<LocalFit> fits, Comparison comparison) {
        List<String> names =
                fits.stream().flatMap(fit -> fit.form().names().stream()).toList();
        List<Field> fields = new ArrayList<>(List.of(Field.text("model", "Model")));
        names.forEach(name -> fields.add(Field.number(name, name, "", 4)));
        fields.add(Field.count("n", "n"));
        fields.addAll(ErrorFields.all(comparison.unit()));
        Table.Builder table = Table.of("Local fits, and their errors of DHI on held-out days", fields);
        for (LocalFit fit : fits) {
            ErrorSums errors = comparison.ranking(ComparisonSetup.POOLED).scores().stream()
                    .filter(score -> score.candidate().id().equals(fit.form().id()))
                    .findFirst()
                    .orElseThrow()
                    .errors();
            List<Object> row = new ArrayList<>(List.of(fit.form().id()));
            names.stream()
                    .map(fit.form().names()::indexOf)
                    .forEach(place -> row.add(place < 0 ? Double.NaN : fit.values()[place]));
            row.add(errors.count());
            row.addAll(ErrorFields.values(errors));
            table.row(row.toArray()).note(fit.form().id() + ": " + fit.form().equation() + ".");
        }
        return table.note("The coefficients come from all " + fits.getFirst().days() + " days. "
                        + fits.getFirst().method())
                .build();
    }
}
