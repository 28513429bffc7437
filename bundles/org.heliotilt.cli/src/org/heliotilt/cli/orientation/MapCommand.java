package org.heliotilt.cli.orientation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.OutputOptions;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.orientation.MapFigures;
import org.heliotilt.report.orientation.MapTables;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.write.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt map}. */
@Command(
        description =
                "Sums the irradiation for every whole degree of tilt and azimuth, with the Perez model unless others are chosen.")
public final class MapCommand implements Subcommand {
    private enum Part {
        SUMMARY,
        CELLS,
        COVERAGE
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Data files of one station, or the studies of several.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Mixin
    private SumOptions sums = new SumOptions();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "summary, cells or coverage. Default: cells for csv, json and xlsx, else summary.")
    private @Nullable Part part;

    @Option(names = "--polar", description = "Plot the map as seen from above.")
    private boolean polar;

    @Option(
            names = "--plot-scale",
            paramLabel = "NAME",
            description = "The colours of the plot: percent (default) or irradiation.")
    private MapFigures.Scale scale = MapFigures.Scale.PERCENT;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public int run(Terminal terminal) {
        List<List<Path>> groups = files.stream().allMatch(StudyOptions::isStudy)
                ? files.stream().map(List::of).toList()
                : List.of(files);
        List<Study> studies =
                groups.stream().map(group -> sums.applyTo(station.study(group))).toList();
        output.check(studies.stream()
                .flatMap(study -> station.inputs(study, files).stream())
                .toList());
        List<ByModel<YieldMap>> stations = new ArrayList<>();
        for (Study study : studies) {
            boolean ambiguous = studies.size() > 1
                    && (study.name().isBlank()
                            || studies.stream()
                                            .filter(other -> other.name().equals(study.name()))
                                            .count()
                                    > 1);
            Study named = ambiguous
                    ? study.withName(groups.get(stations.size()).getFirst().toString())
                    : study;
            stations.add(SumOptions.fromMaps(Loader.loadAndCheck(named, terminal), terminal, map -> map));
        }
        terminal.ended("analysis");
        output.write(new Presentation(tables(stations), () -> figures(stations)), terminal);
        return 0;
    }

    private List<Table> tables(List<ByModel<YieldMap>> stations) {
        Part chosen = part;
        if (chosen == null && output.format() == TableFormat.XLSX) {
            return List.of(MapTables.cells(stations), MapTables.summary(stations), MapTables.coverage(stations));
        }
        return List.of(
                switch (chosen != null ? chosen : output.isOneTable() ? Part.CELLS : Part.SUMMARY) {
                    case SUMMARY -> MapTables.summary(stations);
                    case CELLS -> MapTables.cells(stations);
                    case COVERAGE -> MapTables.coverage(stations);
                });
    }

    private List<Figure> figures(List<ByModel<YieldMap>> stations) {
        MapFigures.Projection projection = polar ? MapFigures.Projection.POLAR : MapFigures.Projection.RECTANGULAR;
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
