package org.heliotilt.ui.compare;
import org.heliotilt.report.table.Table;

/** Ranks the selected study's models, and shows the selected ones in detail. */
public final class ComparisonView extends StudyView<ComparisonView.Ranked> {
    public static final String ID = "org.heliotilt.ui.comparison";

    /** The comparison is kept for as long as only the plane changes. */
    private volatile Optional<Comparison> last = Optional.empty();

    /** A comparison with the ranking on one of its targets. */
    record Ranked(Comparison comparison, String target, Table table) {}

    @Override
    protected Content<Ranked> create(Composite bar, StudyFields fields, Composite body) {
        ComparisonBar.fill(bar, fields);
        Choice plane = new Choice(bar, "Plane", id -> recompute());
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        TablePane ranking = new TablePane(sash);
        ComparisonDetails details = new ComparisonDetails(sash);
        sash.setWeights(47, 53);
        ranking.onSelection(details::select);
        return new Content<>() {
            @Override
            public BiFunction<Dataset, Progress, Ranked> work() {
                String wanted = plane.selected();
                return (data, progress) -> rank(data, wanted, progress);
            }

            @Override
            public void show(Ranked result) {
                Contest contest = result.comparison().contest();
                plane.show(Choice.titles(contest.targetNames()), result.target());
                plane.reveal(contest.targets().size() > 1);
                ranking.show(result.table());
                ranking.select(details.show(result.comparison(), result.target()));
            }
        };
    }

    private Ranked rank(Dataset data, String wanted, Progress progress) {
        Comparison comparison = last.filter(known -> known.contest().data() == data).orElseGet(() -> Families.compare(data, progress));
        last = Optional.of(comparison);
        String target = comparison.contest().targetNames().contains(wanted) ? wanted : Contest.POOLED;
        return new Ranked(comparison, target, ComparisonTables.ranking(comparison, target));
    }
}
