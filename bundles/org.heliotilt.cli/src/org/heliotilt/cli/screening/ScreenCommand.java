package org.heliotilt.cli.screening;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.setting.Settings;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code heliotilt screen}. */
@Command(
        description = {
            "Tests every value, and joins dense flags into suspect periods with their likely cause.",
            "CSV and JSON give a row for each flagged record, column and flag; the other formats give a summary."
        })
public final class ScreenCommand extends AnalysisCommand {
    /** The tables that can be asked for. */
    enum Show {
        FLAGS,
        PERIODS,
        CAUSES,
        USAGE,
        TESTS,
        GAPS,
        LIMITS
    }

    /** The figures that can be asked for. */
    enum Drawing {
        FLAGS,
        CARPET,
        SERIES,
        RATIOS
    }

    @Option(
            names = "--show",
            paramLabel = "TABLE",
            description = "One table: flags, periods, causes, usage, tests, gaps or limits.")
    private @Nullable Show show;

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description = "What --plot draws: flags (default), carpet, series or ratios.")
    private Drawing figure = Drawing.FLAGS;

    @Option(
            names = "--sensors",
            split = ",",
            paramLabel = "NAME",
            description = "The columns to draw. Default: GHI, DNI and DHI.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--limit",
            paramLabel = "LIMIT=VALUE",
            description = "Changes a limit; --show limits lists them. Repeatable.")
    private Map<String, String> limits = new LinkedHashMap<>();

    @Option(
            names = "--use",
            paramLabel = "FLAG=GROUP",
            description = "Puts a flag into the group calibration, sums or none. Repeatable.")
    private Map<String, String> groups = new LinkedHashMap<>();

    @Option(names = "--closure", description = "Apply the KNMI closure filter too, and give its statistics.")
    private boolean knmi;

    @Override
    protected Study configure(Study study) {
        UsageException.check(() -> Objects.requireNonNull(new ScreeningRules(withOptions(Settings.EMPTY), 0)));
        return study.withSettings(this::withOptions);
    }

    private Settings withOptions(Settings settings) {
        Map<String, String> values = new HashMap<>(settings.values());
        limits.forEach((id, value) -> values.put(ScreeningRules.LIMIT.member(id).key(), value));
        groups.forEach((id, group) -> values.put(ScreeningRules.USE.member(id).key(), group));
        return knmi ? new Settings(values).with(KnmiClosure.SETTING, "true") : new Settings(values);
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        Screening screening = data.screening();
        terminal.ended("screening");
        Stretch period = Stretch.period(data);
        Show chosen = show;
        List<Table> tables = new ArrayList<>();
        if (chosen != null || output().isOneTable()) {
            tables.add(table(chosen == null ? Show.FLAGS : chosen, screening, period));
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
            terminal.say(
                    "note: "
                            + KnmiClosure.of(data.station(), data.settings(), Selection.period(data)::contains)
                                    .map(KnmiClosure::sentence)
                                    .orElse(
                                            "The KNMI closure filter was not run: it needs GHI, DNI and DHI in records of 3 hours or less."));
        }
        List<Column> drawn = drawn(data);
        return new Presentation(tables, () -> figures(data, drawn, period));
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

    private List<Column> drawn(Dataset data) {
        return columns.isEmpty()
                ? data.screening().columns().stream()
                        .filter(Screening::isComponent)
                        .toList()
                : columns.stream()
                        .map(name -> EditedStation.column(data.measurements(), name))
                        .toList();
    }

    private List<Figure> figures(Dataset data, List<Column> drawn, Stretch period) {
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
