package org.heliotilt.ui.calibration;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.analysis.calibration.Calibration;
import org.heliotilt.report.calibration.CalibrationFigures;
import org.heliotilt.report.calibration.CalibrationReport;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;
import org.heliotilt.ui.table.TablePane;

/** The terms of the selected study beside their evidence, and a button that corrects those that are off. */
public final class CalibrationView extends StudyView {
    public static final String ID = "org.heliotilt.ui.calibration";

    private static final String NO_SELECTION =
            "Select a term to see what it is confounded with, and what would settle it.";

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        Panes panes = new Panes(bar, fields, body);
        return () -> {
            panes.apply.setEnabled(false);
            return (data, progress) -> {
                Calibration calibration = Calibration.of(data, progress);
                List<Figure> figures = CalibrationFigures.all(calibration, progress);
                return () -> panes.show(calibration, figures);
            };
        };
    }

    private static final class Panes {
        private final Button apply;
        private final Choice shown;
        private final Label summary;
        private final TablePane table;
        private final Text details;
        private final ChartPane chart;
        private Optional<Calibration> result = Optional.empty();
        private List<Figure> figures = List.of();

        Panes(Composite bar, StudyFields fields, Composite body) {
            apply = Controls.button(
                    bar,
                    "Apply",
                    () -> result.ifPresent(found -> fields.change(
                            "Apply Calibration",
                            study -> study.equals(found.data().study()) ? found.applied() : study)));
            apply.setToolTipText("Correct the terms that are off, in the study. Edit > Undo takes it back.");
            shown = new Choice(bar, "Figure", title -> showFigure());
            Composite page = new Composite(body, SWT.NONE);
            GridLayoutFactory.fillDefaults()
                    .spacing(0, 4)
                    .extendedMargins(6, 0, 2, 0)
                    .applyTo(page);
            summary = Controls.paragraph(page);
            summary.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
            SashForm sash = new SashForm(page, SWT.HORIZONTAL);
            GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
            table = new TablePane(sash);
            SashForm side = new SashForm(sash, SWT.VERTICAL);
            chart = new ChartPane(side);
            details = new Text(side, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
            side.setWeights(3, 1);
            sash.setWeights(58, 42);
            table.onSelection(this::explain);
        }

        void show(Calibration calibration, List<Figure> evidence) {
            result = Optional.of(calibration);
            figures = evidence;
            apply.setEnabled(!calibration.correctable().isEmpty());
            summary.setText(Controls.worded(CalibrationReport.summary(calibration)));
            summary.requestLayout();
            Table terms = CalibrationReport.terms(calibration, false);
            table.show(terms.withNotes(terms.notes().stream()
                    .filter(note -> !note.equals(CalibrationReport.summary(calibration)))
                    .toList()));
            shown.show(Choice.titles(evidence.stream().map(Figure::title).toList()), shown.selected());
            showFigure();
            explain(new int[0]);
        }

        private void showFigure() {
            chart.show(figures.stream()
                    .filter(figure -> figure.title().equals(shown.selected()))
                    .toList());
        }

        private void explain(int[] rows) {
            result.ifPresent(found -> details.setText(
                    rows.length == 1
                            ? CalibrationReport.explanation(found.terms().get(rows[0]))
                            : NO_SELECTION));
        }
    }
}
