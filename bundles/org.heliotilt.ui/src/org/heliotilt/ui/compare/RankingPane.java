package org.heliotilt.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.report.compare.ComparisonNotes;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Wording;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.TablePane;

/** A ranking under its conclusion and its warnings. It stays in sight on every tab, beside that tab's details. */
final class RankingPane extends Composite {
    /** Beside details other than the first, the ranking keeps about this many pixels: enough to pick a model. */
    private static final int NAMES_WIDTH = 320;

    /** More would crowd out the table. The Method tab has them all. */
    private static final int MOST_WARNINGS = 3;

    final TablePane table;
    private final CTabFolder tabs;
    private final Composite details;
    private final StackLayout layers = new StackLayout();
    private final Label verdict;
    private final Composite warnings;
    private final Label warning;
    private final Label units;
    private final SashForm sash;
    private Optional<Text> method = Optional.empty();
    private Runnable listener = () -> {};
    private int front;

    /** The divider of the first tab while another is in front, and the reverse. */
    private Optional<int[]> otherWeights = Optional.empty();

    /** Takes the per cent of the width that the table needs. */
    RankingPane(Composite parent, int share) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 2)
                .extendedMargins(6, 0, 2, 0)
                .applyTo(this);
        verdict = Controls.paragraph(this);
        verdict.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        warnings = new Composite(this, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(warnings);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(warnings);
        new Label(warnings, SWT.NONE)
                .setImage(JFaceResources.getImage(org.eclipse.jface.dialogs.Dialog.DLG_IMG_MESSAGE_WARNING));
        warning = Controls.paragraph(warnings);
        tabs = new CTabFolder(this, SWT.TOP | SWT.FLAT);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
        sash = new SashForm(tabs, SWT.HORIZONTAL);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
        table = new TablePane(left);
        table.compact("standing");
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        units = Controls.paragraph(left);
        details = new Composite(sash, SWT.NONE);
        details.setLayout(layers);
        sash.setWeights(share, 100 - share);
        tabs.addListener(SWT.Selection, event -> {
            if (front == 0 != (tabs.getSelectionIndex() == 0)) {
                int names = Math.min(NAMES_WIDTH, sash.getSize().x / 2);
                int[] next = otherWeights.orElse(
                        front == 0 ? new int[] {names, sash.getSize().x - names} : new int[] {share, 100 - share});
                otherWeights = Optional.of(sash.getWeights());
                sash.setWeights(next);
            }
            raise();
            listener.run();
        });
    }

    /** Adds a tab whose details a factory makes. */
    <C extends Control> C tab(String title, Function<Composite, C> factory) {
        C control = factory.apply(details);
        Controls.tab(tabs, title, parent -> sash);
        tabs.getItem(tabs.getItemCount() - 1).setData(control);
        return control;
    }

    /** Adds the tab that holds the notes on method. */
    void addMethodTab() {
        method = Optional.of(tab("Method", parent -> new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL)));
    }

    /** The index of the tab in front. */
    int front() {
        return front;
    }

    void onTab(Runnable chosen) {
        listener = chosen;
    }

    /** Takes a ranking's table, whose first note is the verdict. */
    void show(Table ranking, String unit) {
        List<String> warned = ranking.notes().stream()
                .filter(note -> note.startsWith(ComparisonNotes.WARNING))
                .toList();
        verdict.setText(Controls.worded(ranking.notes().getFirst()));
        warning.setText(Controls.worded(warned.stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n")))
                + (warned.size() > MOST_WARNINGS
                        ? " The Method tab has " + (warned.size() - MOST_WARNINGS) + " more."
                        : ""));
        Controls.reveal(warnings, !warned.isEmpty());
        units.setText(
                Controls.worded("MBE, MAE, RMSE in " + unit + "; MPE, MAPE in %. More columns lie to the right."));
        method.ifPresent(text -> text.setText(Wording.of(
                String.join("\n\n", ranking.notes().subList(1, ranking.notes().size())))));
        table.show(ranking);
        raise();
    }

    private void raise() {
        front = tabs.getSelectionIndex();
        layers.topControl = (Control) tabs.getSelection().getData();
        layout(true, true);
    }
}
