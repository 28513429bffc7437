package org.heliotilt.report.orientation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.dome.Dome;
import org.heliotilt.analysis.dome.Domes;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Wording;

/** Shows the skies of one record. */
public final class DomeReport {
    private static final int STEP_DEG = 5;
    private static final int COLUMNS = 360 / STEP_DEG;
    private static final int DIRECTIONS = (90 / STEP_DEG + 1) * COLUMNS;

    private DomeReport() {}

    /** A script gets every fifth degree of each sky, and a person a row for each model. */
    public static Presentation of(Domes result, boolean forScripts) {
        TimeAxis time = result.data().time();
        Sky sky = result.sky();
        String when = time.show(time.startMillis(result.record())).toString();
        List<String> notes = new ArrayList<>(List.of(Common.words(
                "The record of %s: GHI %.0f, DNI %.0f and DHI %.0f W/m2, with the sun at zenith %.1f and azimuth %.1f degrees. The horizon is taken as open.",
                when,
                sky.ghi(),
                sky.dni(),
                sky.dhi(),
                sky.zenithDeg(),
                sky.sun().azimuthDeg())));
        String sketched =
                result.domes().stream().filter(Dome::isSketch).map(Dome::id).collect(Collectors.joining(", "));
        if (!sketched.isEmpty()) {
            notes.add("The radiance of " + sketched
                    + " is a sketch: the isotropic part is spread evenly, the circumsolar part over a disc of "
                    + Dome.DISC_DEG + " degrees radius and the horizon's over a band of " + Dome.BAND_DEG
                    + " degrees. The light on planes is the model's own.");
        }
        notes.addAll(result.notes());
        return new Presentation(
                List.of(forScripts ? directions(result, notes) : summary(result, notes)),
                () -> result.domes().stream()
                        .flatMap(dome -> Stream.of(
                                figure(
                                        Wording.of(dome.id()) + (dome.isSketch() ? ", sketch, " : ", ") + when,
                                        "Radiance (W/m2/sr)",
                                        sky,
                                        dome::radiance),
                                figure(
                                        Wording.of(dome.id()) + ": planes by tilt and azimuth",
                                        "Sky light (W/m2)",
                                        sky,
                                        dome::onPlane)))
                        .toList());
    }

    private static Table summary(Domes result, List<String> notes) {
        Table.Builder table = Table.of(
                "Sky dome",
                Field.text("model", "Model"),
                Field.number("zenith_radiance", "Zenith", "W/m2/sr", 1),
                Field.number("sun_radiance", "At the sun", "W/m2/sr", 1),
                Field.number("towards", "Wall facing the sun", "W/m2", 1),
                Field.number("away", "Wall facing away", "W/m2", 1));
        int zenith = (int) Math.round(result.sky().zenithDeg());
        int azimuth = Math.floorMod(Math.round(result.sky().sun().azimuthDeg()), 360);
        result.domes()
                .forEach(dome -> table.row(
                        new Named(dome.id(), Wording.of(dome.id())),
                        dome.radiance(0, 0),
                        dome.radiance(zenith, azimuth),
                        dome.onPlane(90, azimuth),
                        dome.onPlane(90, (azimuth + 180) % 360)));
        return table.notes(notes).build();
    }

    private static Table directions(Domes result, List<String> notes) {
        Table.Builder table = Table.of(
                "Sky dome",
                Field.text("model", "Model"),
                Field.count("zenith", "Zenith angle or tilt"),
                Field.count("azimuth", "Azimuth"),
                Field.number("radiance", "Radiance", "W/m2/sr", 2),
                Field.number("sky", "Sky light on the plane", "W/m2", 2));
        for (Dome dome : result.domes()) {
            for (int i = 0; i < DIRECTIONS; i++) {
                int zenith = i / COLUMNS * STEP_DEG;
                int azimuth = i % COLUMNS * STEP_DEG;
                table.row(
                        new Named(dome.id(), Wording.of(dome.id())),
                        zenith,
                        azimuth,
                        dome.radiance(zenith, azimuth),
                        dome.onPlane(zenith, azimuth));
            }
        }
        return table.notes(notes).build();
    }

    private static Figure figure(String title, String label, Sky sky, MapFigures.Cells cells) {
        MapFigures.Projection polar = MapFigures.Projection.POLAR;
        List<Layer> layers =
                MapFigures.polar(label, Layer.Ramp.SEQUENTIAL, 90, sky.sun().azimuthDeg() < 180 ? 315 : 45, cells);
        layers.add(new Layer.Points(
                "Sun",
                new Ink.Series(1),
                new double[] {polar.x(sky.sun().azimuthDeg(), sky.zenithDeg())},
                new double[] {polar.y(sky.sun().azimuthDeg(), sky.zenithDeg())}));
        Axis across = Axis.hidden(-1.14 * 90, 1.14 * 90);
        return new Figure(title, across, across, layers, true);
    }
}
