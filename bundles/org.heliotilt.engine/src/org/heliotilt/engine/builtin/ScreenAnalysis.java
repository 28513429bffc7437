package org.heliotilt.engine.builtin;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.screening.FlagRows;
import org.heliotilt.report.screening.RatioFigures;
import org.heliotilt.report.screening.ScreeningTables;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.report.screening.TimeFigures;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.edits.EditedStation;
import org.heliotilt.station.screening.KnmiClosure;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.ScreeningRules;

/** The flags of every value, and the suspect periods. */
public final class ScreenAnalysis extends StudyAnalysis {
    private enum Show {
        FLAGS,
        PERIODS,
        CAUSES,
        USAGE,
        TESTS,
        GAPS,
        LIMITS
    }

    private enum Drawing {
        FLAGS,
        CARPET,
        SERIES,
        RATIOS
    }

    private static final Setting<Show> SHOW = Setting.choice("show", "Table", Show.FLAGS)
            .otherwise("flags for csv and json, else a summary")
            .help("One table.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Drawing> FIGURE = Setting.choice("figure", "Figure", Drawing.FLAGS)
            .help("What the plot shows.")
            .scope(Setting.Scope.RUN);
    private static final Setting<List<String>> SENSORS = Setting.text("sensors", "Columns", "")
            .list()
            .otherwise("GHI, DNI and DHI")
            .help("The columns to draw.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return List.of(SHOW, FIGURE, SENSORS, ScreeningRules.LIMIT, ScreeningRules.USE, KnmiClosure.SETTING);
    }

    @Override
    public Presentation run(Job job) {
        Dataset data = job.data();
        Screening screening = data.screening(job);
        job.host().ended("screening");
        Stretch period = Stretch.period(data);
        List<Table> tables = new ArrayList<>();
        if (SHOW.isIn(job.given()) || job.isForScripts()) {
            tables.add(table(job.get(SHOW), screening, period));
        } else {
            tables.add(ScreeningTables.periods(screening, period));
            Table causes = ScreeningTables.causes(screening, period);
            if (causes.rowCount() < tables.getFirst().rowCount()) {
                tables.add(causes);
            }
            tables.add(ScreeningTables.tests(screening, period, false));
            tables.add(ScreeningTables.usage(screening, period));
        }
        if (screening.rules().knmi()) {
            job.note(
                    KnmiClosure.of(data.station(), data.settings(), Selection.period(data)::contains)
                            .map(KnmiClosure::sentence)
                            .orElse(
                                    "The KNMI closure filter was not run: it needs GHI, DNI and DHI in records of 3 hours or less."));
        }
        List<Column> drawn = job.ifGiven(SENSORS)
                .map(names -> names.stream()
                        .map(name -> EditedStation.column(data.measurements(), name))
                        .toList())
                .orElse(screening.columns().stream()
                        .filter(Screening::isComponent)
                        .toList());
        return new Presentation(tables, () -> figures(job.get(FIGURE), data, drawn, period));
    }

    @Override
    protected Study configure(Study study, Settings given) {
        UsageException.check(() -> Objects.requireNonNull(new ScreeningRules(given, 0)));
        return study;
    }

    private static Table table(Show show, Screening screening, Stretch period) {
        return switch (show) {
            case FLAGS -> FlagRows.flags(screening, period);
            case PERIODS -> ScreeningTables.periods(screening, period);
            case CAUSES -> ScreeningTables.causes(screening, period);
            case USAGE -> ScreeningTables.usage(screening, period);
            case TESTS -> ScreeningTables.tests(screening, period, true);
            case GAPS -> ScreeningTables.gaps(screening.station().time(), ScreeningTables.gapsIn(screening, period));
            case LIMITS -> ScreeningTables.limits(screening);
        };
    }

    private static List<Figure> figures(Drawing figure, Dataset data, List<Column> drawn, Stretch period) {
        Screening screening = data.screening();
        if (figure == Drawing.RATIOS) {
            return RatioFigures.of(screening, period);
        }
        return drawn.stream()
                .map(column -> TimeFigures.titled(
                        column.name(),
                        switch (figure) {
                            case CARPET -> TimeFigures.valueCarpet(data.station(), column, period);
                            case SERIES -> TimeFigures.series(screening, data.settings(), column, period);
                            default -> TimeFigures.flagCarpet(screening, column, period);
                        }))
                .toList();
    }
}
