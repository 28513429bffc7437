package org.heliotilt.ui.refit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.report.refit.CoefficientExport;
import org.heliotilt.report.refit.RefitTables;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.TablePane;

/** The tables behind the verdict of the last fit. */
final class EvidenceTab extends Composite {

    private final Choice shown;
    private final TablePane pane;
    private List<Table> tables = List.of();

    EvidenceTab(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(this);

        shown = new Choice(Controls.bar(this), "Table", title -> showTable());
        pane = new TablePane(this);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(pane);
    }

    /** Takes the refit whose outcome the file is, if there is one, or else why its tables are missing. */
    void show(FitFile<?> file, Optional<ScoredFit> refit, String missing) {

        List<Table> all = new ArrayList<>();
        refit.ifPresent(done -> {
            all.addAll(List.of(RefitTables.improvements(done), RefitTables.scores(done)));
            all.addAll(RefitTables.estimates(done));
        });
        Table record = CoefficientExport.provenance(file);
        all.add(new Table(
                record.title(),
                record.fields(),
                record.rowCount(),
                record.rows(),
                missing.isEmpty() ? List.of() : List.of(missing)));
        String title = all.size() == tables.size() ? shown.selected() : "";
        tables = all;
        shown.show(Choice.titles(all.stream().map(Table::title).toList()), title);
        showTable();
    }

    private void showTable() {
        tables.stream()
                .filter(table -> table.title().equals(shown.selected()))
                .findFirst()
                .ifPresent(pane::show);
    }
}
