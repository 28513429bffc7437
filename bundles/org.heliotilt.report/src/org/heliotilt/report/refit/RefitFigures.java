package org.heliotilt.report.refit;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.refit.Errors;
import org.heliotilt.analysis.refit.Predictions;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.TypicalSky;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.compare.ResidualFigures;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** The figures of a set beside its starting set. */
public record RefitFigures(String startName, String setName) {
    private static final Ink START = Ink.FAINT;
    private static final Ink SET = new Ink.Series(0);
    private static final String UNIT = Quantity.TILTED.unit();
    private static final double BAR = 0.38;

    /** F1 and F2 at the mean sky of each bin. */
    public List<Figure> factors(List<TypicalSky> skies, PerezCoefficients start, PerezCoefficients set) {
        return List.of(
                factor("Circumsolar factor", "F1", skies, sky -> sky.circumsolar(start), sky -> sky.circumsolar(set)),
                factor("Horizon factor", "F2", skies, sky -> sky.horizon(start), sky -> sky.horizon(set)));
    }

    private Figure factor(
            String title,
            String symbol,
            List<TypicalSky> skies,
            ToDoubleFunction<TypicalSky> before,
            ToDoubleFunction<TypicalSky> after) {
        double[] x = places(skies.size(), 0);
        return new Figure(
                title,
                bins(skies.size()),
                Axis.number(symbol + " at the mean sky", ""),
                List.of(
                        new Layer.Line(
                                startName,
                                START,
                                Layer.Stroke.MARKED,
                                x,
                                skies.stream().mapToDouble(before).toArray()),
                        new Layer.Line(
                                setName,
                                SET,
                                Layer.Stroke.MARKED,
                                x,
                                skies.stream().mapToDouble(after).toArray())));
    }

    /** How many records each bin holds. */
    public Figure records(List<TypicalSky> skies) {
        return new Figure(
                "Records per bin",
                bins(skies.size()),
                Axis.number("Records", "").over(0, Double.NaN),
                List.of(new Layer.Bars(
                        "",
                        SET,
                        places(skies.size(), 0),
                        skies.stream().mapToDouble(TypicalSky::records).toArray(),
                        2 * BAR)));
    }

    /** Both sets' RMSE by plane, by bin and by month; {@code data} says which records were scored. */
    public List<Figure> errors(String data, Readings readings, Errors before, Errors after) {
        return Arrays.stream(Grouping.values())
                .map(grouping -> {
                    List<Grouping.Group> groups = grouping.groups(readings, before, after);
                    return new Figure(
                            "By " + Settings.idOf(grouping) + ", " + data,
                            Axis.categories(
                                    grouping.title(),
                                    groups.stream().map(Grouping.Group::name).toList()),
                            Axis.number("RMSE", UNIT).over(0, Double.NaN),
                            List.of(
                                    bars(
                                            startName,
                                            START,
                                            groups.stream()
                                                    .map(Grouping.Group::before)
                                                    .toList(),
                                            -BAR / 2),
                                    bars(
                                            setName,
                                            SET,
                                            groups.stream()
                                                    .map(Grouping.Group::after)
                                                    .toList(),
                                            BAR / 2)));
                })
                .toList();
    }

    /** The four residual plots of the set. */
    public List<Figure> residuals(Predictions predictions) {
        return ResidualFigures.of(
                List.of(new ResidualFigures.Model(setName, SET, predictions.modelled())),
                predictions.measured(),
                predictions.millis(),
                predictions.offset(),
                UNIT);
    }

    private static Layer bars(String label, Ink ink, List<ErrorSums> errors, double shift) {
        return new Layer.Bars(
                label,
                ink,
                places(errors.size(), shift),
                errors.stream().mapToDouble(sums -> sums.get(Statistic.RMSE)).toArray(),
                BAR);
    }

    private static Axis bins(int count) {
        return Axis.categories(
                "Bin, overcast to clear",
                IntStream.rangeClosed(1, count).mapToObj(String::valueOf).toList());
    }

    private static double[] places(int count, double shift) {
        return IntStream.range(0, count).mapToDouble(i -> i + shift).toArray();
    }
}
