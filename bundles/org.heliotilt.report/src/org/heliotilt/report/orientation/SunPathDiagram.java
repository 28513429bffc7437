package org.heliotilt.report.orientation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Site;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.station.horizon.Horizon;
import org.heliotilt.station.horizon.SunPath;

/** The sun's paths over a site, on which any horizon can be drawn at little cost. */
public final class SunPathDiagram {
    /** Beyond so many points, their dots would hide the outline. */
    private static final int MOST_DOTS = 400;

    private final Site site;
    private final List<Layer> paths = new ArrayList<>();

    public SunPathDiagram(Ephemeris ephemeris) {
        site = ephemeris.site();
        for (int hour = 0; hour < 24; hour++) {
            SunPath path = SunPath.ofHour(ephemeris, hour);
            paths.add(line(path, "", Ink.FAINT, Layer.Stroke.DASHED));
            int summer = site.latitudeDeg() < 0 ? path.altitudesDeg().length - 1 : 0;
            double altitude = path.altitudesDeg()[summer];
            if (altitude > 0 && hour % 2 == 0) {
                paths.add(new Layer.Text(
                        path.name(), Ink.STRONG, x(path.azimuthsDeg()[summer]), Math.min(87, altitude + 3)));
            }
        }
        IntStream.of(1, 2, 4, 5)
                .forEach(month ->
                        paths.add(line(SunPath.ofDay(ephemeris, month, ""), "", Ink.FAINT, Layer.Stroke.SOLID)));
        for (int month : new int[] {6, 3, 12}) {
            SunPath path = SunPath.ofDay(ephemeris, month, "21 " + Phrases.MONTHS.get(month - 1));
            paths.add(line(path, path.name(), new Ink.Series(month == 6 ? 1 : month == 3 ? 4 : 5), Layer.Stroke.SOLID));
        }
    }

    /** Where a bearing lies along the diagram. */
    public double x(double bearingDeg) {
        return bearingDeg == 360 && Common.firstAzimuth(site) == 0 ? 360 : Common.alongAxis(site, bearingDeg);
    }

    /** The diagram with a horizon, which may have no points. */
    public Figure with(List<HorizonPoint> points) {
        List<Layer> layers = new ArrayList<>(paths);
        if (!points.isEmpty()) {
            layers.addAll(outline(new Horizon(points)));
        }
        if (!points.isEmpty() && points.size() <= MOST_DOTS) {
            layers.add(new Layer.Points(
                    "",
                    Ink.STRONG,
                    points.stream().mapToDouble(point -> x(point.azimuthDeg())).toArray(),
                    points.stream().mapToDouble(HorizonPoint::altitudeDeg).toArray()));
        }
        return new Figure(
                "Sun paths, with the hours of solar time",
                Common.azimuthAxis(site),
                Axis.number("Altitude", Common.DEGREES).over(-2, 90),
                layers);
    }

    /** The outline is repeated to both sides, so that it fills the axis wherever it begins. */
    private static List<Layer> outline(Horizon horizon) {
        double[] azimuths = horizon.outlineAzimuths();
        double[] altitudes = horizon.outlineAltitudes();
        int corners = azimuths.length;
        double turn = azimuths[corners - 1] - azimuths[0];
        double[] x = IntStream.range(0, 5 * corners)
                .mapToDouble(i -> azimuths[i % corners] + (i / corners - 2) * turn)
                .toArray();
        double[] y = IntStream.range(0, 5 * corners)
                .mapToDouble(i -> altitudes[i % corners])
                .toArray();
        return List.of(
                new Layer.Area(
                        "Hidden",
                        Ink.STRONG,
                        DoubleStream.concat(Arrays.stream(x), DoubleStream.of(x[x.length - 1], x[0]))
                                .toArray(),
                        DoubleStream.concat(Arrays.stream(y), DoubleStream.of(-90, -90))
                                .toArray()),
                new Layer.Line("", Ink.STRONG, Layer.Stroke.SOLID, x, y));
    }

    /** The line is broken at night, and where it leaves the axis or passes the zenith. */
    private Layer line(SunPath path, String label, Ink ink, Layer.Stroke stroke) {
        double[] x = Arrays.stream(path.azimuthsDeg()).map(this::x).toArray();
        double[] y = new double[x.length];
        Arrays.setAll(
                y,
                i -> path.altitudesDeg()[i] < -1 || i > 0 && Math.abs(x[i] - x[i - 1]) > 90
                        ? Double.NaN
                        : path.altitudesDeg()[i]);
        return new Layer.Line(label, ink, stroke, x, y);
    }
}
