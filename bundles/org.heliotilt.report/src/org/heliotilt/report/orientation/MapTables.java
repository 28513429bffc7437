package org.heliotilt.report.orientation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Coverage;
import org.heliotilt.analysis.orientation.Grid;
import org.heliotilt.analysis.orientation.Optimum;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.Plane;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;

/** The tables of yield maps, of one station or of several. */
public final class MapTables {
    private static final Field STATION = Field.text("station", "Station");
    private static final Field TILT = Field.number("tilt", "Tilt", Common.DEGREES, 0);
    private static final Field AZIMUTH = Field.number("azimuth", "Azimuth", Common.DEGREES, 0);
    private static final Field PERCENT = Field.number("percent", "Of horizontal", "%", 2);

    private MapTables() {}

    /** Every cell of every map. All maps have the same tilts, or each station its own. */
    public static Table cells(List<ByModel<YieldMap>> stations) {
        NavigableMap<Integer, YieldMap> byFirstRow = new TreeMap<>();
        int rows = 0;
        for (YieldMap map : maps(stations)) {
            byFirstRow.put(rows, map);
            rows += (map.total().maxTiltDeg() + 1) * Grid.AZIMUTHS;
        }
        boolean several = stations.size() > 1;
        List<Field> fields = List.of(Common.MODEL, TILT, AZIMUTH, Common.IRRADIATION, PERCENT, STATION)
                .subList(0, several ? 6 : 5);
        return new Table(
                "Yield map",
                fields,
                rows,
                row -> {
                    Map.Entry<Integer, YieldMap> found = byFirstRow.floorEntry(row);
                    YieldMap map = found.getValue();
                    int tilt = (row - found.getKey()) / Grid.AZIMUTHS;
                    int azimuth = (row - found.getKey()) % Grid.AZIMUTHS;
                    @Nullable
                    Object[] cells = {
                        Named.of(map.model()),
                        tilt,
                        azimuth,
                        map.total().at(tilt, azimuth),
                        map.total().percent(tilt, azimuth),
                        several ? name(map) : null
                    };
                    return Arrays.copyOf(cells, fields.size());
                },
                notes(stations));
    }

    /** The largest cell of each map, with the region within 1 % of it. */
    public static Table summary(List<ByModel<YieldMap>> stations) {
        int skipped = stations.size() > 1 ? 0 : 2;
        List<Field> fields = List.of(
                STATION,
                Field.number("latitude", "Latitude", Common.DEGREES, 1),
                Common.MODEL,
                TILT,
                AZIMUTH,
                Common.IRRADIATION,
                PERCENT,
                Field.text("near_tilts", "Tilts within 1 %"),
                Field.text("near_azimuths", "Azimuths within 1 %"),
                Field.count("days", "Days"),
                Field.number("coverage", "Covered", "%", 1));
        Table.Builder table = Table.of("Best plane of the map", fields.subList(skipped, fields.size()));
        for (YieldMap map : maps(stations)) {
            Optimum best = map.total().bestCell(OrientationOptions.Facing.ANY);
            Grid.Region near = map.total().nearBest();
            Coverage coverage = map.sunlight().coverage();
            @Nullable
            Object[] cells = {
                name(map),
                map.sunlight().data().site().latitudeDeg(),
                Named.of(map.model()),
                best.tiltDeg(),
                best.azimuthDeg(),
                best.irradiation(),
                100 + best.gain(),
                near.fromTiltDeg() + " to " + near.toTiltDeg(),
                Double.isNaN(near.fromAzimuthDeg())
                        ? "any"
                        : Common.words("%.0f to %.0f", near.fromAzimuthDeg(), near.toAzimuthDeg()),
                coverage.days(),
                Common.covered(coverage.percent())
            };
            table.row(Arrays.copyOfRange(cells, skipped, cells.length));
        }
        return table.notes(notes(stations)).build();
    }

    /** The covered share of the daylight, by month and hour. */
    public static Table coverage(List<ByModel<YieldMap>> stations) {
        Table.Builder table = Table.of(
                "Coverage of the daylight",
                STATION,
                Field.count("month", "Month"),
                Field.count("hour", "Hour from"),
                Field.number("coverage", "Covered", "%", 1));
        for (ByModel<YieldMap> station : stations) {
            YieldMap map = station.results().getFirst();
            for (int cell = 0; cell < 12 * 24; cell++) {
                double percent = map.sunlight().coverage().percent(cell / 24, cell % 24);
                if (!Double.isNaN(percent)) {
                    table.row(name(map), cell / 24 + 1, cell % 24, percent);
                }
            }
        }
        return table.notes(notes(stations)).build();
    }

    /** One plane of some maps, in words. */
    public static String readout(List<YieldMap> maps, Plane plane) {
        int tilt = (int) plane.tiltDeg();
        int azimuth = (int) plane.azimuthDeg();
        return "Tilt " + tilt + ", azimuth " + azimuth + ". "
                + maps.stream()
                        .map(map -> Common.words(
                                "%s: %.1f kWh/m2, %.1f %% of horizontal, %.1f %% of the optimum.",
                                map.model().name(),
                                map.total().at(tilt, azimuth),
                                map.total().percent(tilt, azimuth),
                                100
                                        + Grid.gain(
                                                map.total().at(tilt, azimuth),
                                                map.total()
                                                        .bestCell(OrientationOptions.Facing.ANY)
                                                        .irradiation())))
                        .collect(Collectors.joining(" "));
    }

    private static List<YieldMap> maps(List<ByModel<YieldMap>> stations) {
        return stations.stream().flatMap(station -> station.results().stream()).toList();
    }

    private static String name(YieldMap map) {
        return map.sunlight().data().name();
    }

    private static List<String> notes(List<ByModel<YieldMap>> stations) {
        List<String> notes = new ArrayList<>();
        for (ByModel<YieldMap> station : stations) {
            List<YieldMap> maps = station.results();
            String prefix = stations.size() > 1 ? name(maps.getFirst()) + ": " : "";
            Stream.of(
                            station.notes(),
                            Common.notes(maps),
                            Common.spread(maps),
                            Common.edges(
                                    maps.getFirst(),
                                    maps.stream().map(map -> map.total().bestCell(OrientationOptions.Facing.ANY))))
                    .flatMap(List::stream)
                    .forEach(note -> notes.add(prefix + note));
        }
        return notes;
    }
}
