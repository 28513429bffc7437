package org.heliotilt.ui.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Series;
import org.heliotilt.analysis.compare.Target;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.report.compare.ComparisonFigures;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.compare.TaylorDiagram;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.TablePane;

/** The tabs beside the ranking. Only the one in front is computed. */
final class ComparisonDetails {
    /** So many of the best models can be read in the chart on a small screen. */
    static final int MOST_INTERVALS = 14;

    /** More models in one plot could not be told apart. */
    private static final int MOST_PLOTTED = 6;

    /** A few days show their shapes; a month is a comb. */
    private static final double FIRST_DAYS = 3;

    private final RankingPane ranking;
    private final Background background;

    private final List<Function<Subject, Function<Progress, Runnable>>> fillers = new ArrayList<>();
    private final List<ChartPane> charts = new ArrayList<>();
    private Optional<Subject> subject = Optional.empty();
    private List<String> picked = List.of();

    private record Subject(Comparison comparison, String target, List<Candidate> candidates) {
        Series series(Progress progress) {
            return Series.of(comparison, candidates, target, progress);
        }
    }

    ComparisonDetails(RankingPane pane) {
        ranking = pane;
        background = new Background(pane);
        chart(
                "Ranking",
                (shown, progress) -> List.of(ComparisonFigures.ranking(
                        shown.comparison.ranking(shown.target),
                        ComparisonTables.describe(shown.comparison, shown.target),
                        MOST_INTERVALS)));
        table("Grid", shown -> ComparisonTables.grid(shown.comparison, shown.target));
        chart("Map", (shown, progress) -> List.of(ComparisonFigures.grid(shown.comparison, shown.target)));
        chart("Scatter", (shown, progress) -> ComparisonFigures.scatter(shown.series(progress)));
        chart("Taylor", (shown, progress) -> List.of(TaylorDiagram.of(shown.comparison.ranking(shown.target))));
        time();
        breakdown();
        chart("Residuals", (shown, progress) -> ComparisonFigures.residuals(shown.series(progress)));
        table("Filters", shown -> ComparisonTables.filters(shown.comparison));
        pane.addMethodTab();
        fillers.add(shown -> progress -> () -> {});
        pane.onTab(() -> {
            charts.forEach(chart -> chart.showMessage("Computing..."));
            fill();
        });
    }

    /** Shows a new ranking, and returns the rows to select: the models that the user had picked, else the best. */
    int[] show(Comparison comparison, String target) {
        List<Score> scores = comparison.ranking(target).scores();
        int[] kept = IntStream.range(0, scores.size())
                .filter(row -> picked.contains(scores.get(row).candidate().id()))
                .toArray();
        int[] rows = kept.length == 0 ? new int[] {0} : kept;
        follow(comparison, target, rows);
        return rows;
    }

    /** Follows the rows of the ranking that the user selects, and returns the first one's model. */
    Optional<ModelInfo> select(int[] rows) {
        return subject.filter(shown -> rows.length > 0).map(shown -> {
            List<Candidate> candidates = follow(shown.comparison, shown.target, rows);
            picked = candidates.stream().map(Candidate::id).toList();
            return candidates.getFirst().model().info();
        });
    }

    private List<Candidate> follow(Comparison comparison, String target, int[] rows) {
        List<Score> scores = comparison.ranking(target).scores();
        List<Candidate> candidates = Arrays.stream(rows)
                .limit(MOST_PLOTTED)
                .mapToObj(row -> scores.get(row).candidate())
                .toList();
        subject = Optional.of(new Subject(comparison, target, candidates));
        fill();
        return candidates;
    }

    private void fill() {

        subject.ifPresent(shown -> background.run(
                "Plotting",
                fillers.get(ranking.front()).apply(shown),
                Runnable::run,
                message -> charts.forEach(chart -> chart.showMessage(message))));
    }

    private void chart(String title, BiFunction<Subject, Progress, List<Figure>> figures) {
        ChartPane pane = ranking.tab(title, ChartPane::new);
        charts.add(pane);
        fillers.add(shown -> progress -> {
            List<Figure> made = figures.apply(shown, progress);
            return () -> showFigures(pane, made);
        });
    }

    private static void showFigures(ChartPane pane, List<Figure> figures) {
        if (figures.isEmpty()) {
            pane.showMessage("No record of this plane passes the filters. The Filters tab says why.");
        } else {
            pane.show(figures);
        }
    }

    private void table(String title, Function<Subject, Table> table) {
        TablePane pane = ranking.tab(title, TablePane::new);
        fillers.add(shown -> progress -> {
            Table made = table.apply(shown);
            return () -> pane.show(made);
        });
    }

    /** One plane at a time: several panels would be too flat to read. */
    private void time() {
        Composite page = ranking.tab("Time", parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite bar = Controls.bar(page);
        Choice plane = new Choice(bar, "Show", id -> fill());
        new Label(bar, SWT.NONE).setText("The wheel zooms, the arrow keys move, and a double click shows all.");
        ChartPane chart = new ChartPane(page);
        charts.add(chart);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        fillers.add(shown -> {
            List<String> names = shown.comparison.setup().targets().stream()
                    .map(Target::name)
                    .filter(name -> shown.target.equals(ComparisonSetup.POOLED) || name.equals(shown.target))
                    .toList();
            plane.show(Choice.titles(names), plane.selected());
            plane.reveal(names.size() > 1);
            Subject one = new Subject(shown.comparison, plane.selected(), shown.candidates);
            return progress -> {
                Series series = one.series(progress);
                List<Figure> figures = ComparisonFigures.timeSeries(series);
                return () -> {
                    boolean fresh = chart.visibleFigures().isEmpty();
                    showFigures(chart, figures);
                    if (fresh && !figures.isEmpty() && series.stepMillis() < TimeAxis.DAY_MILLIS) {
                        chart.setXRange(series.millis()[0], series.millis()[0] + FIRST_DAYS * TimeAxis.DAY_MILLIS);
                    }
                };
            };
        });
    }

    private void breakdown() {
        Composite page = ranking.tab("Breakdown", parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
        Composite bar = Controls.bar(page);
        Choice by = new Choice(bar, "By", id -> fill());
        Button numbers = new Button(bar, SWT.CHECK);
        numbers.setText("As a table");
        ChartPane chart = new ChartPane(page);
        TablePane table = new TablePane(page);
        charts.add(chart);
        Stream.of(chart, table).forEach(GridDataFactory.fillDefaults().grab(true, true)::applyTo);
        Controls.reveal(table, false);
        numbers.addListener(SWT.Selection, event -> {
            Controls.reveal(table, numbers.getSelection());
            Controls.reveal(chart, !numbers.getSelection());
        });
        fillers.add(shown -> {
            by.show(
                    Choice.titles(Breakdown.of(shown.comparison), Breakdown::name, Breakdown::title),
                    by.selected().isEmpty() ? Breakdown.CLEARNESS.name() : by.selected());
            Breakdown chosen = Breakdown.valueOf(by.selected());
            return progress -> {
                ClassErrors errors = ClassErrors.of(shown.series(progress), chosen);
                List<Figure> figures = errors.filledClasses().length == 0
                        ? List.of()
                        : ComparisonFigures.breakdown(shown.comparison, errors);
                Table rows = ComparisonTables.breakdown(shown.comparison, shown.target, errors);
                return () -> {
                    showFigures(chart, figures);
                    table.show(rows);
                };
            };
        });
    }
}
