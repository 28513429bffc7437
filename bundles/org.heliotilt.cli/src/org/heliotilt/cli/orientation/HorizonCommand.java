package org.heliotilt.cli.orientation;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.HourlyLight;
import org.heliotilt.analysis.orientation.Survey;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.HorizonReport;
import org.heliotilt.report.orientation.SunPathDiagram;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.write.TableFormat;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Shading;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code heliotilt horizon}. */
public final class HorizonCommand extends AnalysisCommand {
    private enum Part {
        SUMMARY,
        ACCESS,
        SERIES,
        POINTS
    }

    @Mixin
    private SumOptions sums = new SumOptions();

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description =
                    "summary, access (by month), series (hourly) or points. Default: the first two; all four for xlsx.")
    private @Nullable Part part;

    @Override
    protected Study configure(Study study) {
        return sums.applyTo(study);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        Shading shading = Survey.shadingOf(data);
        ByModel<Survey> surveys = SumOptions.fromMaps(data, terminal, map -> Survey.of(map, terminal));
        Part chosen = part;
        List<Part> parts = chosen != null
                ? List.of(chosen)
                : output().format() == TableFormat.XLSX ? List.of(Part.values()) : List.of(Part.SUMMARY, Part.ACCESS);
        List<Table> tables = parts.stream()
                .map(each -> switch (each) {
                    case SUMMARY -> HorizonReport.summary(surveys);
                    case ACCESS -> HorizonReport.access(surveys, chosen != null);
                    case SERIES ->
                        HorizonReport.series(
                                surveys,
                                surveys.results().stream()
                                        .map(survey -> HourlyLight.of(survey, terminal))
                                        .toList());
                    case POINTS -> HorizonReport.points(shading);
                })
                .toList();
        return new Presentation(
                tables,
                () -> Stream.concat(
                                Stream.of(new SunPathDiagram(data.sun().ephemeris())
                                        .with(shading.horizon().orElseThrow().points())),
                                surveys.results().stream().map(HorizonReport::accessFigure))
                        .toList());
    }
}
