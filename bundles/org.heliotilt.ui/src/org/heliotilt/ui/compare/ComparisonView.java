package org.heliotilt.ui.compare;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.Progress;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;
import org.heliotilt.ui.table.TablePane;

/** Ranks the selected study's models, and shows the selected ones in detail. */
public final class ComparisonView extends StudyView {
    public static final String ID = "org.heliotilt.ui.comparison";

    /** The shares of the ranking and of its details. The usual one shows a whole interval on a small screen. */
    private static final int[] USUAL = {56, 44};

    private static final int[] WIDE_DETAILS = {32, 68};

    private boolean wideDetails;

    /** The comparison is kept for as long as only the plane changes. */
    private volatile Optional<Comparison> last = Optional.empty();

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        ComparisonBar.fill(bar, fields);
        Choice plane = new Choice(bar, "Plane", id -> recompute());
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        TablePane ranking = new TablePane(sash);
        ComparisonDetails details = new ComparisonDetails(sash, room -> {
            if (room != wideDetails) {
                wideDetails = room;
                sash.setWeights(room ? WIDE_DETAILS : USUAL);
            }
        });
        sash.setWeights(USUAL);
        ranking.onSelection(details::select);
        return () -> {
            String wanted = plane.selected();
            return (data, progress) -> {
                Comparison comparison = compare(data, progress);
                ComparisonSetup setup = comparison.setup();
                String target = setup.targetNames().contains(wanted) ? wanted : ComparisonSetup.POOLED;
                Table table = ComparisonTables.ranking(comparison, target);
                return () -> {
                    plane.show(Choice.titles(setup.targetNames()), target);
                    plane.reveal(setup.targets().size() > 1);
                    ranking.show(table);
                    ranking.select(details.show(comparison, target));
                };
            };
        };
    }

    private Comparison compare(Dataset data, Progress progress) {
        Comparison comparison = last.filter(known -> known.setup().data() == data)
                .orElseGet(() -> ComparisonKinds.compare(data, progress));
        last = Optional.of(comparison);
        return comparison;
    }
}
