package org.heliotilt.report.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/**
 * Each model's spread and correlation as one point: its distance from the origin is its standard deviation over that of the
 * measurements, and the cosine of its angle is the correlation. Its distance from the measurements' point is then its RMSE
 * without the bias. Good models crowd round that point, so only the part of the diagram that holds them is drawn.
 *
 * <p>Source: Taylor (2001), J. Geophys. Res. 106, 7183-7192.
 */
public final class TaylorDiagram {

    /** So many of the best are named. */
    private static final int NAMED = 7;

    private static final int POINTS = 720;
    private static final double[] CORRELATIONS = {
        -0.9, -0.5, 0, 0.3, 0.5, 0.7, 0.8, 0.9, 0.95, 0.98, 0.99, 0.995, 0.998, 0.999, 0.9995, 0.9999
    };

    private final List<Layer> layers = new ArrayList<>();
    private final double left;
    private final double right;
    private final double top;

    private TaylorDiagram(List<Score> scores) {
        top = 1.25
                * scores.stream()
                        .mapToDouble(score -> Math.max(y(score), Math.abs(x(score) - 1)))
                        .filter(far -> far > 1e-6)
                        .max()
                        .orElse(0.1);
        left = Math.min(
                1 - 0.75 * top,
                scores.stream().mapToDouble(TaylorDiagram::x).min().orElse(1) - 0.15 * top);
        right = Math.max(
                1 + 0.75 * top,
                scores.stream().mapToDouble(TaylorDiagram::x).max().orElse(1) + 0.15 * top);
    }

    /** The diagram of one station's ranking. */
    public static Figure of(Ranking ranking) {
        List<Score> scores = ranking.scores().stream()
                .filter(score -> Double.isFinite(x(score) + y(score)))
                .toList();
        TaylorDiagram diagram = new TaylorDiagram(scores);
        diagram.guides();
        diagram.points(scores);
        return new Figure(
                "Taylor diagram: rays of equal correlation R",
                Axis.number("Standard deviation, model / measured", "").over(diagram.left, diagram.right),
                Axis.number("Its part that is not correlated", "").over(-0.04 * diagram.top, diagram.top),
                diagram.layers,
                true);
    }

    private static double x(Score score) {
        return score.errors().spreadRatio() * score.errors().correlation();
    }

    private static double y(Score score) {
        return score.errors().spreadRatio()
                * Math.sqrt(1 - Math.pow(score.errors().correlation(), 2));
    }

    private void guides() {
        double decade = Math.pow(10, Math.floor(Math.log10(top / 2.5)));
        double step = decade * (top / 2.5 / decade >= 5 ? 5 : top / 2.5 / decade >= 2 ? 2 : 1);
        for (int ring = 1; ring * step < top; ring++) {
            arc("Equal RMSE without the bias", Layer.Stroke.DASHED, 1, ring * step);
        }
        for (long ring = Math.max(1, Math.round(left / step)); ring * step < Math.hypot(right, top); ring++) {
            arc("", Layer.Stroke.SOLID, 0, ring * step);
        }
        double lastAngle = Math.PI;
        for (double correlation : CORRELATIONS) {
            double angle = Math.acos(correlation);
            double reach = Math.min(
                    0.95 * top / Math.sin(angle),
                    correlation == 0 ? top : (correlation > 0 ? right - 0.13 * top : Math.min(0, left)) / correlation);
            if (reach * correlation > left
                    && reach * Math.sin(angle) > 0.1 * top
                    && (lastAngle - angle) * reach > 0.1 * top) {
                double far = 2 * Math.hypot(right, top);
                layers.add(new Layer.Line(
                        "",
                        Ink.FAINT,
                        Layer.Stroke.SOLID,
                        IntStream.rangeClosed(0, POINTS)
                                .mapToDouble(i -> far * (POINTS - i) / POINTS * correlation)
                                .toArray(),
                        IntStream.rangeClosed(0, POINTS)
                                .mapToDouble(i -> far * (POINTS - i) / POINTS * Math.sin(angle))
                                .toArray()));
                layers.add(new Layer.Text(
                        "R " + Phrases.plain(correlation),
                        Ink.STRONG,
                        reach * correlation,
                        reach * Math.sin(angle) + 0.03 * top));
                lastAngle = angle;
            }
        }
    }

    private void arc(String label, Layer.Stroke stroke, double centre, double radius) {
        double[] angles = IntStream.rangeClosed(0, POINTS)
                .mapToDouble(i -> Math.PI * i / POINTS)
                .toArray();
        layers.add(new Layer.Line(
                label,
                Ink.FAINT,
                stroke,
                Arrays.stream(angles)
                        .map(angle -> centre + radius * Math.cos(angle))
                        .toArray(),
                Arrays.stream(angles).map(angle -> radius * Math.sin(angle)).toArray()));
    }

    private void points(List<Score> scores) {
        List<Score> others = scores.stream().skip(NAMED).toList();
        layers.add(new Layer.Points("Measured", Ink.STRONG, new double[] {1}, new double[] {0}));
        if (!others.isEmpty()) {
            layers.add(new Layer.Points(
                    "Other models",
                    Ink.FAINT,
                    others.stream().mapToDouble(TaylorDiagram::x).toArray(),
                    others.stream().mapToDouble(TaylorDiagram::y).toArray()));
        }
        for (Score score : scores.subList(0, Math.min(NAMED, scores.size()))) {
            layers.add(new Layer.Points(
                    ErrorFields.label(score.candidate()),
                    new Ink.OfModel(score.candidate().id()),
                    new double[] {x(score)},
                    new double[] {y(score)}));
        }
    }
}
