package org.heliotilt.engine.builtin;

import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.HourlyLight;
import org.heliotilt.analysis.orientation.Survey;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.HorizonReport;
import org.heliotilt.report.orientation.SunPathDiagram;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Shading;

/** What a horizon costs. */
public final class HorizonAnalysis extends StudyAnalysis {
    private enum Part {
        SUMMARY,
        ACCESS,
        SERIES,
        POINTS
    }

    private static final Setting<Part> TABLE = Setting.choice("table", "Table", Part.SUMMARY)
            .otherwise("the first two; all four for xlsx")
            .help("The access is by month, and the series hourly.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(MapSettings.SETTINGS, List.of(TABLE));
    }

    @Override
    public Presentation run(Job job) {
        Dataset data = job.data();
        Shading shading = Survey.shadingOf(data);
        ByModel<Survey> surveys = ByModel.fromMaps(data, job, map -> Survey.of(map, job));
        List<Part> parts = job.ifGiven(TABLE)
                .map(List::of)
                .orElse(
                        job.audience() == Audience.WORKBOOK
                                ? List.of(Part.values())
                                : List.of(Part.SUMMARY, Part.ACCESS));
        List<Table> tables = parts.stream()
                .map(each -> switch (each) {
                    case SUMMARY -> HorizonReport.summary(surveys);
                    case ACCESS -> HorizonReport.access(surveys, TABLE.isIn(job.given()));
                    case SERIES ->
                        HorizonReport.series(
                                surveys,
                                surveys.results().stream()
                                        .map(survey -> HourlyLight.of(survey, job))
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
