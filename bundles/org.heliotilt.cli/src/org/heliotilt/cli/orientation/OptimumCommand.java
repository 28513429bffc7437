package org.heliotilt.cli.orientation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Optima;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Schedule;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.Terminal;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.OptimumReport;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code heliotilt optimum}. */
public final class OptimumCommand extends AnalysisCommand {
    private static final String WHOLE_PERIOD = "all";

    private enum Part {
        OPTIMA,
        SWEEP
    }

    @Mixin
    private SumOptions sums = new SumOptions();

    @Option(
            names = "--periods",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Beside the whole period: months (default), two-seasons, four-seasons, days; or all for the whole period alone.")
    private List<String> periods = new ArrayList<>();

    @Option(names = "--north-south", description = "Try only planes that face due north or south.")
    private boolean northSouth;

    @Option(
            names = "--table",
            paramLabel = "NAME",
            description = "optima (default), or sweep for every tilt from north to south.")
    private Part part = Part.OPTIMA;

    @Override
    protected Study configure(Study study) {
        List<String> known = Stream.concat(
                        Stream.of(WHOLE_PERIOD),
                        Arrays.stream(Schedule.Kind.values()).map(Settings::idOf))
                .toList();
        periods.forEach(period -> StudyChange.requireOneOf("--periods", period, known));
        return StudyChange.set(
                sums.applyTo(study),
                OrientationOptions.FACING,
                northSouth ? OrientationOptions.Facing.NORTH_SOUTH : null);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        List<Schedule.Kind> kinds = periods.isEmpty()
                ? List.of(Schedule.Kind.MONTHS)
                : Arrays.stream(Schedule.Kind.values())
                        .filter(kind -> periods.stream().anyMatch(Settings.idOf(kind)::equalsIgnoreCase))
                        .toList();
        ByModel<Optima> optima = SumOptions.fromMaps(data, terminal, map -> Optima.of(map, kinds, terminal));
        return new Presentation(
                List.of(
                        part == Part.SWEEP
                                ? OptimumReport.sweep(optima)
                                : OptimumReport.table(optima, output().isOneTable())),
                () -> Stream.concat(
                                OptimumReport.figures(optima).stream(),
                                optima.results().size() > 1 ? Stream.of(OptimumReport.spread(optima)) : Stream.empty())
                        .toList());
    }
}
