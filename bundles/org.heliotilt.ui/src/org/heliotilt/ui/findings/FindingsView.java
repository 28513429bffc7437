package org.heliotilt.ui.findings;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.engine.job.StudyKeys;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.report.text.Wording;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;
import org.heliotilt.ui.table.TablePane;

/** Lists the findings, shows the selected one in full, and applies its remedy to the study. */
public final class FindingsView extends StudyView {
    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        Panes panes = new Panes(body);
        return () -> {
            panes.apply.setEnabled(false);
            return (data, progress) -> {
                List<Finding> findings = Findings.of(data, data.catalog(), progress);
                List<String> keys = StudyKeys.unknown(data.study(), StudyOptions.STATION, data.catalog());
                return () -> panes.show(
                        findings,
                        keys,
                        Stream.concat(Findings.unchecked(data).stream(), data.file().notes().stream())
                                .toList());
            };
        };
    }

    private static final class Panes {
        private final TablePane table;
        private final Text details;
        private final Button apply;
        private List<Finding> findings = List.of();
        private String keys = "";
        private List<String> notes = List.of();
        private Optional<Finding> selected = Optional.empty();

        Panes(Composite body) {
            SashForm sash = new SashForm(body, SWT.HORIZONTAL);
            table = new TablePane(sash);
            Composite side = new Composite(sash, SWT.NONE);
            GridLayoutFactory.fillDefaults().numColumns(2).margins(4, 2).applyTo(side);
            details = new Text(side, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL);
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 20).applyTo(details);

            apply = Controls.button(side, "Apply", this::apply);
            apply.setToolTipText("Put the remedy into the study. Edit > Undo takes it back.");
            GridDataFactory.swtDefaults().align(SWT.END, SWT.BEGINNING).applyTo(apply);
            sash.setWeights(2, 3);
            table.onSelection(rows -> select(rows.length == 1 ? rows[0] : -1));
        }

        void show(List<Finding> found, List<String> unknownKeys, List<String> readingNotes) {
            keys = unknownKeys.stream().map(sentence -> sentence + "\n").collect(Collectors.joining());
            findings = found;
            notes = readingNotes;
            table.show(FindingsReport.table(found, List.of()));
            if (!found.isEmpty()) {
                table.select(0);
            }
            select(found.isEmpty() ? -1 : 0);
        }

        private void select(int row) {
            selected = row < 0 ? Optional.empty() : Optional.of(findings.get(row));
            String first = selected.map(finding -> finding.evidence() + "\n" + finding.remedy())
                    .orElse(findings.isEmpty() ? FindingsReport.NOTHING : "Select a finding to see its remedy.");
            details.setText(
                    Wording.of(keys + first + (notes.isEmpty() ? "" : "\n\nNotes: " + String.join(" ", notes))));
            apply.setEnabled(selected.flatMap(Finding::fix).isPresent());
        }

        private void apply() {
            selected.ifPresent(finding -> finding.fix()
                    .ifPresent(fix -> Studies.get()
                            .selected()
                            .ifPresent(study ->
                                    study.change("Mend " + finding.kind().title(), fix))));
        }
    }
}
