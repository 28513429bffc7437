package org.heliotilt.report.orientation;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.HourlyLight;
import org.heliotilt.analysis.orientation.NearestStations;
import org.heliotilt.analysis.orientation.Survey;
import org.heliotilt.core.Plane;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Horizon;
import org.heliotilt.station.horizon.Shading;

/** Shows what a horizon costs. */
public final class HorizonReport {
    private static final Field PLANE = Field.text("plane", "Plane");
    private static final Field UNSHADED = Field.number("unshaded", "Unshaded", Common.SUM_UNIT, 1);
    private static final Field SHADED = Field.number("shaded", "Shaded", Common.SUM_UNIT, 1);
    private static final Field ACCESS = Field.number("access", "Access", "%", 1);

    private HorizonReport() {}

    /** The two optima and the study's planes, with and without the horizon. */
    public static Table summary(ByModel<Survey> surveys) {
        Table.Builder table = Table.of(
                "Shading",
                Common.MODEL,
                PLANE,
                Common.TILT,
                Common.AZIMUTH,
                UNSHADED,
                SHADED,
                ACCESS,
                Field.number("view_factor", "Sky view", "", 3));
        for (Survey survey : surveys.results()) {
            for (int i = 0; i < survey.planes().size(); i++) {
                Plane plane = survey.planes().get(i).plane();
                table.row(
                        Named.of(survey.map().model()),
                        plane(survey, i),
                        plane.tiltDeg(),
                        plane.tiltDeg() == 0 ? Double.NaN : plane.azimuthDeg(),
                        survey.open().total(i),
                        survey.shaded().total(i),
                        survey.access(i),
                        survey.map().sunlight().shading().viewFactor(plane));
            }
        }
        Dataset data = surveys.results().getFirst().map().sunlight().data();
        String files = data.study().sources().stream()
                .map(source -> String.valueOf(source.path().getFileName()))
                .limit(3)
                .collect(Collectors.joining(", "));
        return table.notes(notes(surveys))
                .note(Common.words(
                        "Station: %s, latitude %.4f, longitude %.4f. Weather: %s%s.",
                        data.name(),
                        data.site().latitudeDeg(),
                        data.site().longitudeDeg(),
                        files,
                        data.study().sources().size() > 3
                                ? " and " + (data.study().sources().size() - 3) + " more"
                                : ""))
                .build();
    }

    /** Solar access by calendar month. */
    public static Table access(ByModel<Survey> surveys, boolean alone) {
        Table.Builder table =
                Table.of("Solar access", Common.MODEL, PLANE, Field.count("month", "Month"), UNSHADED, SHADED, ACCESS);
        for (Survey survey : surveys.results()) {
            for (int i = 0; i < survey.planes().size(); i++) {
                for (int month : survey.map().months().keySet()) {
                    table.row(
                            Named.of(survey.map().model()),
                            plane(survey, i),
                            month + 1,
                            survey.open().month(i, month),
                            survey.shaded().month(i, month),
                            survey.access(i, month));
                }
            }
        }
        return table.note("Solar access is the shaded irradiation as a share of the unshaded.")
                .notes(alone ? notes(surveys) : List.of())
                .build();
    }

    /** The hourly weather and plane-of-array irradiance; {@code hours} holds those of each survey. */
    public static Table series(ByModel<Survey> surveys, List<List<HourlyLight>> hours) {
        List<Field> fields =
                new ArrayList<>(List.of(Field.time("start", "Start"), Field.time("end", "End"), Common.MODEL, PLANE));
        Stream.of("GHI", "DNI", "DHI", "Beam", "Sky", "Ground", "Global", "Unshaded")
                .forEach(title ->
                        fields.add(Field.number(title.toLowerCase(Locale.ROOT), title, Quantity.TILTED.unit(), 1)));
        fields.add(Field.number("coverage", "Covered", "%", 0));
        Survey first = surveys.results().getFirst();
        TimeAxis time = first.map().sunlight().data().time();
        int planes = first.planes().size();
        int perHour = planes * hours.size();
        return new Table(
                "Hourly irradiance behind the horizon",
                fields,
                perHour * hours.getFirst().size(),
                row -> {
                    Survey survey = surveys.results().get(row % perHour / planes);
                    HourlyLight hour = hours.get(row % perHour / planes).get(row / perHour);
                    HourlyLight.Light light = hour.shaded().get(row % planes);
                    return new @Nullable Object[] {
                        time.show(hour.startMillis()),
                        time.show(hour.endMillis()),
                        Named.of(survey.map().model()),
                        survey.planes().get(row % planes).name(),
                        hour.weather().ghi(),
                        hour.weather().dni(),
                        hour.weather().dhi(),
                        light.beam(),
                        light.sky(),
                        light.ground(),
                        light.global(),
                        hour.unshaded()[row % planes],
                        hour.coverage()
                    };
                },
                Stream.concat(Stream.of("Values are means over each hour's usable records."), notes(surveys).stream())
                        .toList());
    }

    /** The points with compass bearings. As CSV it is a horizon file. */
    public static Table points(Shading shading) {
        Table.Builder table =
                Table.of("Horizon", Common.AZIMUTH, Field.number("altitude", "Altitude", Common.DEGREES, 1));
        shading.horizon()
                .map(Horizon::points)
                .orElse(List.of())
                .forEach(point -> table.row(point.azimuthDeg(), point.altitudeDeg()));
        return table.notes(shading.description()).build();
    }

    public static Figure accessFigure(Survey survey) {
        double[] months = IntStream.range(0, 12).asDoubleStream().toArray();
        return new Figure(
                "Solar access, " + survey.map().model().name(),
                Axis.categories("Month", Phrases.MONTHS),
                Axis.number("Solar access", "%").over(Double.NaN, 101),
                IntStream.range(0, survey.planes().size())
                        .<Layer>mapToObj(plane -> new Layer.Line(
                                plane(survey, plane).name(),
                                new Ink.Series(plane),
                                Layer.Stroke.MARKED,
                                months,
                                IntStream.range(0, 12)
                                        .mapToDouble(month -> survey.access(plane, month))
                                        .toArray()))
                        .toList());
    }

    /** The weather files nearest to a place. */
    public static Table nearest(NearestStations found, int most) {
        Table.Builder table = Table.of(
                "Nearest stations",
                Field.text("file", "File"),
                Field.text("station", "Station"),
                Field.number("distance", "Distance", "km", 1),
                Field.number("latitude", "Latitude", Common.DEGREES, 3),
                Field.number("longitude", "Longitude", Common.DEGREES, 3),
                Field.number("elevation", "Elevation", "m", 0));
        found.stations().stream()
                .limit(most)
                .forEach(each -> table.row(
                        each.file().toString(),
                        each.name(),
                        each.distanceKm(),
                        each.site().latitudeDeg(),
                        each.site().longitudeDeg(),
                        each.site().elevationM()));
        if (!found.skipped().isEmpty()) {
            table.note("Passed over, as unreadable or without a site: "
                    + found.skipped().stream()
                            .limit(5)
                            .map(file -> String.valueOf(file.getFileName()))
                            .collect(Collectors.joining(", "))
                    + (found.skipped().size() > 5 ? " and " + (found.skipped().size() - 5) + " more." : "."));
        }
        return table.build();
    }

    private static Named plane(Survey survey, int index) {
        String id = survey.planes().get(index).name();
        return new Named(id, id.replace("shaded-optimum", "shaded optimum"));
    }

    private static List<String> notes(ByModel<Survey> surveys) {
        return Stream.concat(
                        Stream.concat(
                                surveys.notes().stream(),
                                surveys.results().stream().limit(1).flatMap(survey -> survey.notes().stream())),
                        Common.notes(surveys.results().stream().map(Survey::map).toList()).stream())
                .toList();
    }
}
