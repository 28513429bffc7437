package org.heliotilt.ui.compare;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.report.compare.ComparisonNotes;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.UnitSymbols;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.TablePane;

/** A ranking under its conclusion and its warnings, beside tabs with the details. */
final class RankingPane extends Composite {

    /** The shares of the table and of a grid or a heat map beside it. */
    private static final int[] WIDE_DETAILS = {32, 68};

    /** More would crowd out the table. The Method tab has them all. */
    private static final int MOST_WARNINGS = 3;

    final TablePane table;
    final CTabFolder tabs;

    private final Label verdict;
    private final Composite warnings;
    private final Label warning;
    private final Label units;
    private final SashForm sash;
    private final int[] usual;
    private Optional<Text> method = Optional.empty();
    private boolean wideDetails;

    /** Takes the per cent of the width that the table needs. */
    RankingPane(Composite parent, int share) {
        super(parent, SWT.NONE);
        usual = new int[] {share, 100 - share};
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
        sash = new SashForm(this, SWT.HORIZONTAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        Composite left = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(left);
        table = new TablePane(left);
        table.compact();
        GridDataFactory.fillDefaults().grab(true, true).applyTo(table);
        units = Controls.paragraph(left);
        tabs = new CTabFolder(sash, SWT.TOP | SWT.FLAT);
        sash.setWeights(usual);
    }

    /** Adds the tab that holds the notes on method. */
    void addMethodTab() {
        method = Optional.of(
                Controls.tab(tabs, "Method", parent -> new Text(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL)));
    }

    /** Takes a ranking's table, whose first note is the verdict. */
    void show(Table ranking, String unit) {
        List<String> warned = ranking.notes().stream()
                .filter(note -> note.startsWith(ComparisonNotes.WARNING))
                .toList();
        verdict.setText(shown(ranking.notes().getFirst()));
        warning.setText(shown(warned.stream().limit(MOST_WARNINGS).collect(Collectors.joining("\n")))
                + (warned.size() > MOST_WARNINGS
                        ? " The Method tab has " + (warned.size() - MOST_WARNINGS) + " more."
                        : ""));
        Controls.reveal(warnings, !warned.isEmpty());
        units.setText(shown("MBE, MAE and RMSE in " + unit + "; MPE and MAPE in %. More columns lie to the right."));
        method.ifPresent(text -> text.setText(UnitSymbols.typeset(
                String.join("\n\n", ranking.notes().subList(1, ranking.notes().size())))));
        table.show(ranking);
        layout(true, true);
    }

    /** Gives the details more room, or the usual. */
    void widenDetails(boolean wide) {
        if (wide != wideDetails) {
            wideDetails = wide;
            sash.setWeights(wide ? WIDE_DETAILS : usual);
        }
    }

    private static String shown(String text) {
        return UnitSymbols.typeset(text).replace("&", "&&");
    }
}
