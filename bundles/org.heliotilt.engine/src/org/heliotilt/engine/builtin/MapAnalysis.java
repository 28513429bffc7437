package org.heliotilt.engine.builtin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.orientation.MapFigures;
import org.heliotilt.report.orientation.MapTables;

/** The irradiation for every whole degree of tilt and azimuth. */
public final class MapAnalysis extends StudyAnalysis {
    private enum Part {
        SUMMARY,
        CELLS,
        COVERAGE
    }

    private static final Setting<Part> TABLE = Setting.choice("table", "Table", Part.SUMMARY)
            .otherwise("cells for csv, json and xlsx, else summary")
            .help("The table to give.")
            .scope(Setting.Scope.RUN);
    public static final Setting<MapFigures.Projection> LAYOUT = Setting.choice(
                    "layout", "Layout", MapFigures.Projection.RECTANGULAR)
            .switches()
            .help("A polar plot shows the map as seen from above.")
            .scope(Setting.Scope.RUN);
    public static final Setting<MapFigures.Scale> COLOURS = Setting.choice(
                    "plot-scale", "Colours", MapFigures.Scale.PERCENT)
            .help("The colours of the plot.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(MapSettings.SETTINGS, List.of(TABLE, LAYOUT, COLOURS));
    }

    @Override
    public Presentation run(Job job) {
        Map<Path, Study> studies = job.studies(job.files());
        List<ByModel<YieldMap>> stations = new ArrayList<>();
        studies.forEach((file, study) -> {
            boolean ambiguous = studies.size() > 1
                    && (study.name().isBlank()
                            || studies.values().stream()
                                            .filter(other -> other.name().equals(study.name()))
                                            .count()
                                    > 1);
            stations.add(
                    ByModel.fromMaps(job.load(ambiguous ? study.withName(file.toString()) : study), job, map -> map));
        });
        List<Part> parts = job.audience() == Audience.WORKBOOK
                ? List.of(Part.CELLS, Part.SUMMARY, Part.COVERAGE)
                : List.of(job.isForScripts() ? Part.CELLS : Part.SUMMARY);
        return new Presentation(
                job.ifGiven(TABLE).map(List::of).orElse(parts).stream()
                        .map(part -> switch (part) {
                            case SUMMARY -> MapTables.summary(stations);
                            case CELLS -> MapTables.cells(stations);
                            case COVERAGE -> MapTables.coverage(stations);
                        })
                        .toList(),
                () -> figures(stations, job.get(LAYOUT), job.get(COLOURS)));
    }

    @Override
    public String operands() {
        return "Data files of one station, or the studies of several.";
    }

    private static List<Figure> figures(
            List<ByModel<YieldMap>> stations, MapFigures.Projection projection, MapFigures.Scale scale) {
        List<Figure> figures = new ArrayList<>();
        for (ByModel<YieldMap> each : stations) {
            List<YieldMap> maps = each.results();
            Sunlight sunlight = maps.getFirst().sunlight();
            List<Figure> own = new ArrayList<>(maps.stream()
                    .map(map -> MapFigures.map(map, projection, scale))
                    .toList());
            if (maps.size() == 2) {
                own.add(MapFigures.difference(maps.getFirst(), maps.getLast(), projection));
            }
            if (!sunlight.coverage().isComplete()) {
                own.add(MapFigures.coverage(sunlight));
            }
            String prefix = stations.size() > 1 ? sunlight.data().name() + ": " : "";
            own.forEach(figure -> figures.add(
                    new Figure(prefix + figure.title(), figure.x(), figure.y(), figure.layers(), figure.square())));
        }
        return figures;
    }
}
