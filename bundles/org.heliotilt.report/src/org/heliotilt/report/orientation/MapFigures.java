package org.heliotilt.report.orientation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.analysis.orientation.Grid;
import org.heliotilt.analysis.orientation.Optimum;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Site;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** Draws yield maps, and the coverage that goes with them. */
public final class MapFigures {
    /** Cells across a polar map. */
    private static final int POLAR_CELLS = 480;

    private static final Ink MARK = new Ink.Series(1);

    /** How a map is laid out. */
    public enum Projection {
        RECTANGULAR,
        /** Seen from above with north up; the tilt grows outwards. */
        POLAR;

        double x(double azimuthDeg, double tiltDeg) {
            return this == POLAR ? tiltDeg * Math.sin(Math.toRadians(azimuthDeg)) : azimuthDeg;
        }

        double y(double azimuthDeg, double tiltDeg) {
            return this == POLAR ? tiltDeg * Math.cos(Math.toRadians(azimuthDeg)) : tiltDeg;
        }

        /** The plane at a place in the figure, to whole degrees; nothing beyond the steepest tilt. */
        public Optional<Plane> planeAt(double x, double y, int maxTiltDeg) {
            long tilt = Math.round(this == POLAR ? Math.hypot(x, y) : y);
            long azimuth = Math.round(this == POLAR ? Math.toDegrees(Math.atan2(x, y)) : x);
            return tilt < 0 || tilt > maxTiltDeg ? Optional.empty() : Optional.of(Plane.facing(tilt, azimuth));
        }
    }

    /** What the colours show. */
    public enum Scale {
        PERCENT,
        IRRADIATION
    }

    interface Cells {
        double at(int tiltDeg, int azimuthDeg);
    }

    private final YieldMap map;
    private final Projection projection;
    private final Site site;
    private final int steepest;

    private MapFigures(YieldMap map, Projection projection) {
        this.map = map;
        this.projection = projection;
        this.site = map.sunlight().data().site();
        this.steepest = map.total().maxTiltDeg();
    }

    /** A heat map with contours, the optimum and the region within 1 % of it. */
    public static Figure map(YieldMap map, Projection projection, Scale scale) {
        MapFigures drawing = new MapFigures(map, projection);
        Grid grid = map.total();
        boolean percent = scale == Scale.PERCENT && grid.horizontal() > 0;
        List<Layer> layers = drawing.field(
                percent ? "Share of horizontal (%)" : "Irradiation (kWh/m2)",
                Layer.Ramp.SEQUENTIAL,
                percent ? grid::percent : grid::at);
        double near = Grid.NEAR * grid.bestCell(OrientationOptions.Facing.ANY).irradiation();
        layers.add(drawing.line(
                "Within 1 %", MARK, Contour.of(drawing.values(grid::at), Common.firstAzimuth(drawing.site), near)));
        layers.add(drawing.optimum(map, "Optimum", MARK));
        return drawing.figure(map.model().name(), layers);
    }

    /** By how many percent the second model's map lies above the first's. */
    public static Figure difference(YieldMap base, YieldMap other, Projection projection) {
        MapFigures drawing = new MapFigures(base, projection);
        List<Layer> layers = drawing.field(
                "Difference (%)",
                Layer.Ramp.DIVERGING,
                (tilt, azimuth) ->
                        Grid.gain(other.total().at(tilt, azimuth), base.total().at(tilt, azimuth)));
        for (YieldMap map : List.of(base, other)) {
            layers.add(drawing.optimum(
                    map,
                    "Optimum of " + map.model().name(),
                    new Ink.OfModel(map.model().id())));
        }
        return drawing.figure(other.model().name() + " against " + base.model().name(), layers);
    }

    /** The share of the daylight that has usable records, by month and hour. */
    public static Figure coverage(Sunlight sunlight) {
        // A column beyond the axis holds 0 and 100, so that a colour means the same in every such figure.
        double[][] values = new double[12][];
        Arrays.setAll(
                values,
                month -> IntStream.rangeClosed(0, 25)
                        .mapToDouble(hour -> hour < 24
                                ? sunlight.coverage().percent(month, hour)
                                : hour == 24 ? Double.NaN : month % 2 * 100)
                        .toArray());
        return new Figure(
                "Coverage of the daylight",
                Axis.number("Hour", Axis.time(sunlight.data().days().offset()).unit())
                        .over(0, 24),
                Axis.categories("Month", Phrases.MONTHS),
                List.of(new Layer.Raster("Covered (%)", Layer.Ramp.SEQUENTIAL, 0, 26, -0.5, 11.5, values, List.of())));
    }

    private double[][] values(Cells cells) {
        double[][] values = new double[steepest + 1][];
        int first = Common.firstAzimuth(site);
        Arrays.setAll(
                values,
                tilt -> IntStream.rangeClosed(first, first + 360)
                        .mapToDouble(azimuth -> cells.at(tilt, azimuth))
                        .toArray());
        return values;
    }

    private List<Layer> field(String label, Layer.Ramp ramp, Cells cells) {
        double[][] values = values(cells);
        int first = Common.firstAzimuth(site);
        List<Layer> layers = new ArrayList<>();
        if (projection == Projection.POLAR) {
            layers.addAll(polar(label, ramp, steepest, 100, cells));
        } else {
            layers.add(
                    new Layer.Raster(label, ramp, first - 0.5, first + 360.5, -0.5, steepest + 0.5, values, List.of()));
        }
        double[] levels = Contour.levels(values);
        List<Layer> labels = new ArrayList<>();
        for (double level : levels) {
            Contour contour = Contour.of(values, first, level);
            layers.add(line("", Ink.STRONG, contour));
            labelOf(contour).ifPresent(labels::add);
        }
        layers.addAll(labels);
        return layers;
    }

    /** Labels stand where the contours come nearest to a line from the optimum out to the west. */
    private Optional<Layer> labelOf(Contour contour) {
        double[] azimuths = contour.azimuths();
        double[] tilts = contour.tilts();
        double middle = Common.firstAzimuth(site) + 180;
        String text = BigDecimal.valueOf(contour.level())
                .round(new MathContext(6))
                .stripTrailingZeros()
                .toPlainString();
        return IntStream.range(0, tilts.length)
                .filter(i -> azimuths[i] >= middle && tilts[i] > 0.04 * steepest && tilts[i] < 0.96 * steepest)
                .boxed()
                .min(Comparator.comparingDouble(
                        i -> Math.abs(tilts[i] / steepest - 0.4 - (azimuths[i] - middle) / 450)))
                .map(i -> new Layer.Text(
                        text, Ink.STRONG, projection.x(azimuths[i], tilts[i]), projection.y(azimuths[i], tilts[i])));
    }

    /** Values all round the zenith, with their rings and the points of the compass. */
    static List<Layer> polar(String label, Layer.Ramp ramp, int steepest, double labelsAtDeg, Cells cells) {
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Raster(
                label,
                ramp,
                -steepest,
                steepest,
                -steepest,
                steepest,
                disc(Projection.POLAR, steepest, cells),
                List.of())));
        layers.addAll(graticule(Projection.POLAR, steepest, labelsAtDeg));
        return layers;
    }

    private static double[][] disc(Projection projection, int steepest, Cells cells) {
        double size = 2.0 * steepest / POLAR_CELLS;
        double[][] disc = new double[POLAR_CELLS][];
        Arrays.setAll(
                disc,
                row -> IntStream.range(0, POLAR_CELLS)
                        .mapToDouble(column -> projection
                                .planeAt((column + 0.5) * size - steepest, (row + 0.5) * size - steepest, steepest)
                                .map(plane -> cells.at((int) plane.tiltDeg(), (int) plane.azimuthDeg()))
                                .orElse(Double.NaN))
                        .toArray());
        return disc;
    }

    private static List<Layer> graticule(Projection projection, int steepest, double labelsAtDeg) {
        List<Layer> layers = new ArrayList<>();
        double[] round = IntStream.rangeClosed(0, 120).mapToDouble(i -> 3 * i).toArray();
        for (int tilt = 30; tilt <= steepest; tilt += 30) {
            double radius = tilt;
            layers.add(new Layer.Line(
                    "",
                    Ink.FAINT,
                    Layer.Stroke.DASHED,
                    Arrays.stream(round).map(a -> projection.x(a, radius)).toArray(),
                    Arrays.stream(round).map(a -> projection.y(a, radius)).toArray()));
            layers.add(new Layer.Text(
                    tilt + "\u00b0",
                    Ink.STRONG,
                    projection.x(labelsAtDeg, tilt - 8),
                    projection.y(labelsAtDeg, tilt - 8)));
        }
        for (int i = 0; i < 4; i++) {
            layers.add(new Layer.Text(
                    "NESW".substring(i, i + 1),
                    Ink.STRONG,
                    projection.x(90 * i, 1.07 * steepest),
                    projection.y(90 * i, 1.07 * steepest)));
        }
        return layers;
    }

    private Layer line(String label, Ink ink, Contour contour) {
        double[] x = new double[contour.tilts().length];
        double[] y = new double[x.length];
        Arrays.setAll(x, i -> projection.x(contour.azimuths()[i], contour.tilts()[i]));
        Arrays.setAll(y, i -> projection.y(contour.azimuths()[i], contour.tilts()[i]));
        return new Layer.Line(label, ink, Layer.Stroke.SOLID, x, y);
    }

    private Layer optimum(YieldMap of, String label, Ink ink) {
        Optimum best = of.total().bestCell(OrientationOptions.Facing.ANY);
        double azimuth = Common.alongAxis(site, best.plane().azimuthDeg());
        String place = Double.isNaN(best.azimuthDeg())
                ? "level"
                : Common.words("tilt %.0f, azimuth %.0f", best.tiltDeg(), best.azimuthDeg());
        return new Layer.Points(
                label + ": " + place, ink, new double[] {projection.x(azimuth, best.tiltDeg())}, new double[] {
                    projection.y(azimuth, best.tiltDeg())
                });
    }

    private Figure figure(String subject, List<Layer> layers) {
        String title = subject + ", " + Common.period(map.sunlight());
        if (projection == Projection.POLAR) {
            Axis across = Axis.hidden(-1.14 * steepest, 1.14 * steepest);
            return new Figure(title, across, across, layers, true);
        }
        return new Figure(
                title,
                Common.azimuthAxis(site),
                Axis.number("Tilt", Common.DEGREES).over(0, steepest),
                layers);
    }
}
