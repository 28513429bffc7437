package org.heliotilt.engine.builtin;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Optima;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Schedule;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.OptimumReport;

/** The best plane for the whole period and for its parts. */
public final class OptimumAnalysis extends StudyAnalysis {
    private static final String WHOLE_PERIOD = "all";

    private enum Part {
        OPTIMA,
        SWEEP
    }

    private static final Setting<List<String>> PERIODS = Setting.text("periods", "Periods", "months")
            .among(settings -> Stream.concat(
                            Stream.of(WHOLE_PERIOD),
                            Arrays.stream(Schedule.Kind.values()).map(Settings::idOf))
                    .toList())
            .list()
            .help("The parts beside the whole period; all stands for the whole period alone.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Part> TABLE = Setting.choice("table", "Table", Part.OPTIMA)
            .help("The sweep has every tilt from north to south.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(MapSettings.SETTINGS, List.of(PERIODS, OrientationOptions.FACING, TABLE));
    }

    @Override
    public Presentation run(Job job) {
        List<String> periods = job.ifGiven(PERIODS).orElse(List.of(PERIODS.otherwise()));
        List<Schedule.Kind> kinds = Arrays.stream(Schedule.Kind.values())
                .filter(kind -> periods.contains(Settings.idOf(kind)))
                .toList();
        ByModel<Optima> optima = ByModel.fromMaps(job.data(), job, map -> Optima.of(map, kinds, job));
        return new Presentation(
                List.of(
                        job.get(TABLE) == Part.SWEEP
                                ? OptimumReport.sweep(optima)
                                : OptimumReport.table(optima, job.isForScripts())),
                () -> Stream.concat(
                                OptimumReport.figures(optima).stream(),
                                optima.results().size() > 1 ? Stream.of(OptimumReport.spread(optima)) : Stream.empty())
                        .toList());
    }
}
