package org.heliotilt.report.draw;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** Made-up figures with every kind of layer and axis. */
public final class SampleFigures {
    /** The start of {@link #year()}: midnight before 1 January 2023 at UTC-07:00. */
    public static final double START = Instant.parse("2023-01-01T07:00:00Z").toEpochMilli();

    public static final double DAY = 86_400_000;

    private static final Ink BLUE = new Ink.Series(0);
    private static final Ink RED = new Ink.Series(1);

    private SampleFigures() {}

    public static List<Figure> all() {
        return List.of(
                year(),
                scatter(500_000),
                ranking(),
                months(),
                map(Layer.Ramp.SEQUENTIAL),
                map(Layer.Ramp.DIVERGING),
                map(Layer.Ramp.CLASSES),
                polar(),
                scatter(800));
    }

    /** A year of minutes with a gap in April and one spike. */
    public static Figure year() {
        int n = 525_600;
        Random random = new Random(1);
        double[] time = values(n, i -> START + i * 60_000.0);
        double[] clear =
                values(n, i -> Math.max(0, -700 * Math.cos(i * Math.PI / 720) - 250 * Math.cos(i * 2 * Math.PI / n)));
        double[] ghi = values(
                n,
                i -> i == 300_240
                        ? 1400
                        : i / 1440 > 95 && i / 1440 < 110 ? Double.NaN : clear[i] * (0.5 + 0.3 * random.nextDouble()));
        return new Figure(
                "A year of minutes",
                Axis.time(ZoneOffset.ofHours(-7)),
                Axis.number("Irradiance", "W/m²"),
                List.of(
                        new Layer.Spans("Suspect", new Ink.Series(4), new double[] {START + 250 * DAY}, new double[] {
                            START + 270 * DAY
                        }),
                        new Layer.Line("Clear sky", BLUE, Layer.Stroke.SOLID, time, clear),
                        new Layer.Line("Measured", RED, Layer.Stroke.SOLID, time, ghi)));
    }

    public static Figure scatter(int n) {
        Random random = new Random(2);
        double[] x = values(n, i -> 1000 * Math.pow(random.nextDouble(), 1.5));
        double[] y = values(n, i -> x[i] * (1 + 0.06 * random.nextGaussian()) + 10 * random.nextGaussian());
        double[] ends = {0, 1100};
        return new Figure(
                n + " points",
                Axis.number("Measured", "W/m²").over(0, 1100),
                Axis.number("Modelled", "W/m²").over(0, 1100),
                List.of(
                        new Layer.Points("Perez", new Ink.OfModel("perez"), x, y),
                        new Layer.Line("1:1", Ink.FAINT, Layer.Stroke.DASHED, ends, ends)),
                true);
    }

    public static Figure ranking() {
        List<String> names = List.of("Perez 1990", "Hay & Davies <1980>", "Reindl", "Klucher", "Liu-Jordan");
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < names.size(); i++) {
            layers.add(new Layer.Intervals(
                    "",
                    new Ink.Series(i),
                    new double[] {20 + 4 * i},
                    new double[] {i},
                    new double[] {17 + 4 * i},
                    new double[] {24 + 4 * i},
                    true));
        }
        return new Figure("Ranking", Axis.number("RMSE", "W/m²"), Axis.categories("", names), layers);
    }

    public static Figure months() {
        List<String> names = List.of(
                "January February March April May June July August September October November December".split(" "));
        double[] x = values(12, i -> i);
        double[] y = values(12, i -> 8 * Math.sin(i / 2.0));
        return new Figure(
                "Bias by month",
                Axis.categories("", names),
                Axis.number("MBE", "%"),
                List.of(
                        new Layer.Bars("Bias", BLUE, x, y, 0.7),
                        new Layer.Intervals(
                                "95% interval",
                                Ink.STRONG, x, y, values(12, i -> y[i] - 1), values(12, i -> y[i] + 1), false),
                        new Layer.Line(
                                "Refit",
                                RED,
                                Layer.Stroke.MARKED,
                                x,
                                values(12, i -> i == 5 ? Double.NaN : y[i] / 3))));
    }

    /** Values that rise with the tilt and peak towards the south. */
    public static Figure map(Layer.Ramp ramp) {
        boolean classes = ramp == Layer.Ramp.CLASSES;
        double[][] cells = new double[18][];
        Arrays.setAll(
                cells,
                row -> values(
                        72,
                        column -> classes
                                ? (row + column / 8) % 3
                                : 20 - 4 * row * Math.cos((column + 0.5) * Math.PI / 36)));
        cells[17][0] = Double.NaN;
        return new Figure(
                "Map",
                Axis.number("Azimuth", "°"),
                Axis.number("Tilt", "°"),
                List.of(
                        new Layer.Raster(
                                "Gain (kWh/m²)",
                                ramp,
                                0,
                                360,
                                0,
                                90,
                                cells,
                                classes ? List.of("Good", "Suspect", "Bad") : List.of()),
                        new Layer.Points("Optimum", Ink.STRONG, new double[] {180}, new double[] {35})));
    }

    public static Figure polar() {
        double[] x = values(73, i -> 90 * Math.sin(i * Math.PI / 36));
        double[] y = values(73, i -> 90 * Math.cos(i * Math.PI / 36));
        return new Figure(
                "Sky dome, with a title that is too long for a single line of a narrow panel",
                Axis.hidden(-110, 110),
                Axis.hidden(-110, 110),
                List.of(
                        new Layer.Area("Horizon", BLUE, new double[] {0, 60, 40, -50}, new double[] {0, -20, -70, -60}),
                        new Layer.Line("", Ink.FAINT, Layer.Stroke.SOLID, x, y),
                        new Layer.Text("N", Ink.STRONG, 0, 100),
                        new Layer.Text("Δθ ≤ 5°", RED, 0, 40)),
                true);
    }

    private static double[] values(int n, IntToDoubleFunction value) {
        return IntStream.range(0, n).mapToDouble(value).toArray();
    }
}
