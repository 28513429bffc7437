package org.heliotilt.ui.data;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.OpenStudy;
import org.heliotilt.ui.studies.Studies;

/** Shows a column with its flags above the lists that lead into it, and mends the interval that is selected. */
public final class DataPage {
    private static final String HINT = "Drag to zoom, Shift+drag to select.";

    /** What the page was computed for. */
    private record Basis(Study study, int generation, String column, DataCharts.Kind chart) {}

    private final OpenStudy open;
    private final Composite root;
    private final Choice columns;
    private final Button mend;
    private final Label status;
    private final DataCharts charts;
    private final DataLists lists;
    private final Background background;
    private String column = Quantity.GHI.id();
    private Optional<Basis> basis = Optional.empty();
    private Optional<Dataset> data = Optional.empty();
    private Optional<Span> selection = Optional.empty();
    private List<String> selectedColumns = List.of();

    public DataPage(Composite parent, OpenStudy open) {
        this.open = open;
        root = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(root);
        Composite bar = new Composite(root, SWT.NONE);
        bar.setLayout(RowLayoutFactory.fillDefaults()
                .wrap(false)
                .center(true)
                .spacing(6)
                .margins(4, 2)
                .create());
        status = new Label(root, SWT.NONE);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .hint(100, SWT.DEFAULT)
                .applyTo(status);
        SashForm sash = new SashForm(root, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(sash);
        charts = new DataCharts(sash, this::follow);
        lists = new DataLists(sash, open, this::jump, span -> select(span, List.of()));
        sash.setWeights(62, 38);

        columns = new Choice(bar, "Column", name -> {
            column = name;
            selectedColumns = List.of();
            follow();
        });
        Button selecting = new Button(bar, SWT.CHECK);
        selecting.setText("Drag selects");
        selecting.addListener(SWT.Selection, event -> charts.setSelecting(selecting.getSelection()));
        mend = Controls.button(bar, "Mend...", this::mend);
        mend.setToolTipText("Treat, flag or comment on the selected interval");
        mend.setEnabled(false);
        charts.onSelection(span -> select(span, List.of()));
        charts.onRange(lists::showRecords);
        background = new Background(root);
        background.onProgress(line -> status.setText(line + "..."));
        Studies.get().listen(root, this::follow);
    }

    /** Brings the page up to date with the study, if it can be seen. */
    public void follow() {
        if (root.isDisposed() || !root.isVisible()) {
            return;
        }
        Basis wanted = new Basis(open.study(), Studies.get().generation(), column, charts.kind());
        if (basis.filter(wanted::equals).isPresent()) {
            return;
        }
        basis = Optional.of(wanted);
        mend.setEnabled(false);
        status.setText("Screening...");
        Function<Progress, Dataset> source = open.data();
        background.run(
                "Screening", progress -> compute(source.apply(progress), wanted, progress), Runnable::run, this::fail);
    }

    private Runnable compute(Dataset loaded, Basis wanted, Progress progress) {
        loaded.screening(progress);
        Column shown = loaded.measurements()
                .column(wanted.column)
                .orElse(loaded.measurements().columns().getFirst());
        Stretch all = new Stretch(0, loaded.time().size());
        List<Figure> figures = wanted.chart.figures(loaded, shown, all);
        DataLists.Contents contents = DataLists.Contents.of(loaded, shown, all);
        return () -> {
            data = Optional.of(loaded);
            columns.show(
                    Choice.titles(loaded.measurements().columns().stream()
                            .map(Column::name)
                            .toList()),
                    shown.name());
            lists.show(contents);
            charts.show(wanted.chart, figures, selection);
            mend.setEnabled(true);
            showStatus();
            root.layout(true, true);
        };
    }

    /** The edits stay on show, since one of them may be what is wrong. */
    private void fail(String message) {
        data = Optional.empty();
        status.setText("");
        charts.showMessage(message);
        lists.showEditsOnly();
    }

    private void jump(Span span, List<String> sensors) {
        if (!sensors.isEmpty() && !sensors.contains(column)) {
            column = sensors.getFirst();
        }
        charts.jumpTo(span);
        select(span, sensors);
        follow();
    }

    private void select(Span span, List<String> sensors) {
        selection = Optional.of(span);
        selectedColumns = sensors;
        charts.mark(selection);
        showStatus();
    }

    private void showStatus() {
        data.ifPresent(loaded -> status.setText(selection
                .map(span -> "Selected: " + StationClock.text(loaded, span.min()) + " to "
                        + StationClock.text(loaded, span.max()))
                .orElse(loaded.screening().rules().enabled() ? HINT : "Screening is off. " + HINT)));
    }

    private void mend() {
        data.ifPresent(loaded -> {
            List<String> chosen = selectedColumns.isEmpty() ? List.of(columns.selected()) : selectedColumns;
            MendDialog dialog = new MendDialog(root.getShell(), loaded, selection.or(charts::range), chosen);
            if (dialog.open() == Window.OK) {
                dialog.edit()
                        .ifPresent(edit -> open.change(
                                "Add " + edit.kind(),
                                study -> study.withEdits(Stream.concat(study.edits().stream(), Stream.of(edit))
                                        .toList())));
            }
        });
    }
}
