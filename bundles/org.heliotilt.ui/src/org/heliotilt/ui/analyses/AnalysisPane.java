package org.heliotilt.ui.analyses;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Analyses;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Host;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.UnitSymbols;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.TablePane;

/** The result of any analysis: its tables beside its figures. The panes outlive a new result, and so keep their zoom and sorting. */
public final class AnalysisPane {
    /** Three days show their shapes; a month is a comb. */
    private static final double REACH_MILLIS = 1.5 * TimeAxis.DAY_MILLIS;

    private final SashForm sash;
    private final Composite bar;
    private final Choice which;
    private final TablePane table;
    private final ChartPane chart;
    private List<Table> tables = List.of();

    public AnalysisPane(Composite parent) {
        sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        bar = Controls.bar(left);
        which = new Choice(bar, "Table", id -> showTable());
        table = new TablePane(left);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        chart = new ChartPane(sash);
        sash.setWeights(54, 46);
    }

    /** Runs an analysis, in a job, as its command would run on the study. Returns what then shows the result. */
    public Runnable compute(String id, Settings given, Dataset data, Progress progress) {
        LoadedHost host = new LoadedHost(data, progress);
        StudyAnalysis analysis = Analyses.create(id, data.catalog());
        Presentation result = analysis.run(new Job(
                analysis, List.of(Path.of("open" + StudyFile.EXTENSION)), given, Audience.WINDOW, List.of(), host));
        List<Table> noted = result.tables().stream()
                .map(each -> new Table(
                        each.title(),
                        each.fields(),
                        each.rowCount(),
                        each.rows(),
                        Stream.concat(host.said.stream(), each.notes().stream())
                                .distinct()
                                .toList()))
                .toList();
        Runnable drawing = drawing(result);
        return () -> {
            tables = noted;
            which.show(
                    Choice.titles(
                            IntStream.range(0, noted.size()).boxed().toList(),
                            String::valueOf,
                            index -> UnitSymbols.typeset(noted.get(index).title())),
                    which.selected());
            Controls.reveal(bar, noted.size() > 1);
            showTable();
            drawing.run();
        };
    }

    /** Data that give no figure may still give the table. */
    private Runnable drawing(Presentation result) {
        try {
            List<Figure> figures = result.figures().get();
            return () -> {
                sash.setMaximizedControl(figures.isEmpty() ? table.getParent() : null);
                if (!figures.isEmpty()) {
                    chart.show(figures);
                }
                if (!chart.isZoomed()) {
                    result.focusMillis()
                            .ifPresent(millis -> chart.setXRange(millis - REACH_MILLIS, millis + REACH_MILLIS));
                }
            };
        } catch (InputException e) {
            return () -> {
                sash.setMaximizedControl(null);
                chart.showMessage(String.valueOf(e.getMessage()));
            };
        }
    }

    private void showTable() {
        table.show(tables.get(Integer.parseInt(which.selected())));
    }

    /** Serves a job from the study as the window has it, saved or not. */
    private static final class LoadedHost implements Host {
        private final Set<String> said = new LinkedHashSet<>();
        private final Dataset data;
        private final Progress progress;

        LoadedHost(Dataset data, Progress progress) {
            this.data = data;
            this.progress = progress;
        }

        @Override
        public Study read(Path file) {
            return data.study();
        }

        @Override
        public Dataset load(Study study) {
            return study.equals(data.study()) ? data : data.under(study, catalog(), this);
        }

        @Override
        public Catalog catalog() {
            return data.catalog();
        }

        @Override
        public void note(String sentence) {
            said.add(sentence);
        }

        @Override
        public void warn(String sentence) {
            said.add("Warning: " + sentence);
        }

        @Override
        public void report(String task, double fraction) {
            progress.report(task, fraction);
        }

        @Override
        public boolean isCancelled() {
            return progress.isCancelled();
        }
    }
}
