package org.heliotilt.report.refit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.refit.Errors;
import org.heliotilt.analysis.refit.Predictions;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.analysis.refit.Scores;
import org.heliotilt.analysis.refit.TypicalSky;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.compare.ResidualFigures;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.text.Wording;

/** The figures of a set beside its starting set. */
public record RefitFigures(String startName, String setName) {
    private static final Ink START = Ink.FAINT;

    private static final Ink UNSAVED = new Ink.Series(1);
    private static final String UNIT = Quantity.TILTED.unit();
    private static final double BAR = 0.38;

    public RefitFigures {
        startName = Wording.of(startName);
    }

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
                                ink(),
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
                        ink(),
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
                                            ink(),
                                            groups.stream()
                                                    .map(Grouping.Group::after)
                                                    .toList(),
                                            BAR / 2)));
                })
                .toList();
    }

    /** The same of a fit, on its held-out days if it has any. */
    public static List<Figure> errors(ScoredFit refit) {
        Scores scores = refit.scores(
                refit.scores(Scores.Kind.HELD_OUT).isEmpty() ? Scores.Kind.TRAINING : Scores.Kind.HELD_OUT);
        return new RefitFigures(refit.startName(), "refit")
                .errors(Settings.idOf(scores.kind()) + " days", refit.readings(), scores.before(), scores.after());
    }

    /** The held-out RMSE as declared, with each half of the remedy, and with both. */
    public static Figure budget(ScoredFit refit) {
        Scores plain = refit.scores(Scores.Kind.HELD_OUT);
        List<Errors> steps = List.of(
                plain.before(),
                plain.after(),
                refit.calibrated().before(),
                refit.calibrated().after());
        double[] rmse = steps.stream()
                .mapToDouble(errors -> errors.all().get(Statistic.RMSE))
                .toArray();
        List<Layer> layers = new ArrayList<>(List.of(
                new Layer.Bars(
                        Wording.of(refit.startName()),
                        START,
                        new double[] {0, 2},
                        new double[] {rmse[0], rmse[2]},
                        2 * BAR),
                new Layer.Bars(
                        "refitted sky", UNSAVED, new double[] {1, 3}, new double[] {rmse[1], rmse[3]}, 2 * BAR)));
        double top = Arrays.stream(rmse).max().orElseThrow();
        IntStream.range(0, rmse.length)
                .filter(i -> !Double.isNaN(top))
                .forEach(i -> layers.add(new Layer.Text(Phrases.tenths(rmse[i]), Ink.STRONG, i, rmse[i] + 0.05 * top)));
        return new Figure(
                plain.isEmpty()
                        ? "Error budget: no day could be held out"
                        : "Error budget: the sky's share is "
                                + Phrases.tenths(refit.calibrated().pooled().percent()) + " %",
                Axis.categories("", List.of("As declared", "Refit alone", "Station alone", "Both")),
                Axis.number("Held-out RMSE", UNIT).over(0, 1.12 * top),
                layers);
    }

    /** The four residual plots of the set. */
    public List<Figure> residuals(Predictions predictions) {
        return ResidualFigures.of(
                List.of(new ResidualFigures.Model(setName, ink(), predictions.modelled())),
                predictions.measured(),
                predictions.millis(),
                predictions.offset(),
                UNIT);
    }

    /** The colour that the set has in a comparison, if it has a name. */
    private Ink ink() {
        return setName.equals("refit") ? UNSAVED : new Ink.OfModel(setName);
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
