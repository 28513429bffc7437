package org.heliotilt.report.compare;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import org.heliotilt.analysis.compare.Residuals;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** The four residual plots: normal probability, against the modelled value, in time order, and a histogram. */
public final class ResidualFigures {
    /** The histogram leaves out this share at each end, so that one wild value does not squeeze the rest. */
    private static final double TAIL = 0.001;

    private ResidualFigures() {}

    /** One model's values, a value for each measurement. */
    public record Model(String label, Ink ink, double[] modelled) {}

    /** Draws each model's residuals into the same four figures; none if there are no measurements. */
    public static List<Figure> of(
            List<Model> models, double[] measured, double[] millis, ZoneOffset clock, String unit) {
        if (measured.length == 0) {
            return List.of();
        }
        List<Residuals> residuals = models.stream()
                .map(model -> new Residuals(model.modelled(), measured))
                .toList();
        double from = residuals.stream()
                .mapToDouble(each -> each.percentile(TAIL))
                .min()
                .orElse(0);
        double highest = residuals.stream()
                .mapToDouble(each -> each.percentile(1 - TAIL))
                .max()
                .orElse(0);
        double to = highest > from ? highest : from + 1;
        int classes = Math.clamp(Math.round(2 * Math.cbrt(measured.length)), 8, 80);
        List<Layer> normal = new ArrayList<>();
        List<Layer> fitted = new ArrayList<>();
        List<Layer> inTime = new ArrayList<>();
        List<Layer> histogram = new ArrayList<>();
        for (int i = 0; i < models.size(); i++) {
            Model model = models.get(i);
            Residuals errors = residuals.get(i);
            Residuals.Curve line = errors.normalLine();
            Residuals.Curve points = errors.againstNormal();
            Residuals.Curve shares = errors.histogram(from, to, classes);
            normal.add(new Layer.Line("", Ink.FAINT, Layer.Stroke.DASHED, line.x(), line.y()));
            normal.add(new Layer.Points(model.label(), model.ink(), points.x(), points.y()));
            fitted.add(new Layer.Points("", model.ink(), model.modelled(), errors.errors()));
            inTime.add(new Layer.Points("", model.ink(), millis, errors.errors()));
            histogram.add(
                    models.size() == 1
                            ? new Layer.Bars("", model.ink(), shares.x(), shares.y(), (to - from) / classes)
                            : new Layer.Line("", model.ink(), Layer.Stroke.SOLID, shares.x(), shares.y()));
        }
        Axis residual = Axis.number("Model - measured", unit);
        return List.of(
                new Figure("Normal probability", Axis.number("Normal quantile", ""), residual, normal),
                new Figure("Against the modelled value", Axis.number("Modelled", unit), residual, fitted),
                new Figure("In time order", Axis.time(clock), residual, inTime),
                new Figure("Histogram", residual, Axis.number("Share", "%"), histogram));
    }
}
