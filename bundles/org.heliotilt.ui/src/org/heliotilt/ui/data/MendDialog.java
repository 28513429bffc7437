package org.heliotilt.ui.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.core.InputException;
import org.heliotilt.io.study.Edit;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.report.screening.TimeFigures;
import org.heliotilt.report.text.Wording;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.EditKinds;
import org.heliotilt.station.edits.EditedStation;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Controls;

/** Asks for an edit, and shows what it would do before it enters the study. */
@NonNullByDefault({})
final class MendDialog extends Dialog {
    private static final int CALM_MILLIS = 250;
    private static final int LEAST_SURROUNDING_RECORDS = 6;

    private final Dataset data;
    private final Optional<Span> interval;
    private final List<String> chosen;
    private final Runnable preview = this::preview;
    private MendForm form;
    private ChartPane chart;
    private Label outcome;
    private Background background;
    private Optional<Edit> edit = Optional.empty();

    MendDialog(Shell parent, Dataset data, Optional<Span> interval, List<String> chosen) {
        super(parent);
        this.data = data;
        this.interval = interval;
        this.chosen = chosen;
    }

    /** The edit, once the dialog has been closed with OK. */
    Optional<Edit> edit() {
        return edit;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Mend");
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(10, 8)
                .spacing(10, 4)
                .applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(area);
        form = new MendForm(
                area,
                data,
                interval.orElse(StationClock.span(data.time(), 0, data.time().size())),
                chosen,
                this::changed);
        chart = new ChartPane(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 440).applyTo(chart);
        outcome = Controls.paragraph(area);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(100, convertHeightInCharsToPixels(2))
                .applyTo(outcome);
        background = new Background(area);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        preview();
    }

    @Override
    protected void okPressed() {
        edit = Optional.of(form.edit());
        super.okPressed();
    }

    /** Typing waits for a pause; a click does not. */
    private void changed(boolean typed) {
        background.forget();
        getButton(OK).setEnabled(false);
        getShell().getDisplay().timerExec(typed ? CALM_MILLIS : -1, preview);
        if (!typed) {
            preview();
        }
    }

    private void preview() {
        if (chart.isDisposed()) {
            return;
        }
        getButton(OK).setEnabled(false);
        try {
            Edit wanted = form.edit();
            outcome.setText("Computing the preview...");
            background.run("Previewing an edit", progress -> tried(wanted), Runnable::run, this::refuse);
        } catch (InputException e) {
            refuse(e.getMessage());
        }
    }

    private void refuse(String message) {
        outcome.setText("");
        chart.showMessage(
                message.replaceFirst("^Edit " + (data.study().edits().size() + 1) + " .*? cannot be applied\\. ", ""));
    }

    private Runnable tried(Edit wanted) {
        Dataset after = data.under(data.study()
                .withEdits(Stream.concat(data.study().edits().stream(), Stream.of(wanted))
                        .toList()));
        int values = after.mended().reached().getLast();
        Flag kind = EditKinds.withId(wanted.kind());
        Figure figure = figure(after, wanted, kind);
        String text = values == 0
                ? "This would change nothing: the interval has no such records, or the treatment has no values for them."
                : (kind.isIn(Flag.TREATMENTS) ? "Values replaced: " : "Values marked: ") + values
                        + ". At best they will be in the group '"
                        + data.screening().rules().usage(kind.bit()).title() + "'. The data files stay as they are.";
        return () -> {
            chart.show(figure);
            outcome.setText(Wording.of(text));
            getButton(OK).setEnabled(values > 0);
        };
    }

    private Figure figure(Dataset after, Edit wanted, Flag kind) {
        String name = wanted.columns().contains(chosen.getFirst())
                ? chosen.getFirst()
                : wanted.columns().getFirst();
        Span span = StationClock.span(wanted.from(), wanted.to());
        Span around = StationClock.surroundings(span);
        Stretch near = Stretch.between(data.time(), (long) around.min(), (long) around.max());
        Stretch shown = new Stretch(
                Math.max(0, near.from() - LEAST_SURROUNDING_RECORDS),
                Math.min(data.time().size(), near.to() + LEAST_SURROUNDING_RECORDS));
        Figure figure = TimeFigures.with(
                TimeFigures.series(
                        data.screening(), data.settings(), EditedStation.column(data.measurements(), name), shown),
                TimeFigures.selection(span));
        return kind.isIn(Flag.TREATMENTS)
                ? TimeFigures.with(
                        figure,
                        TimeFigures.preview(
                                after.station(), name, Stretch.between(after.time(), (long) span.min(), (long)
                                        span.max())))
                : figure;
    }
}
