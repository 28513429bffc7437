package org.heliotilt.ui.compare;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.core.Progress;
import org.heliotilt.engine.builtin.CompareAnalysis;
import org.heliotilt.engine.job.SettingValues;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.catalog.CatalogView;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.studies.StudyView;

/** Ranks the selected study's models, and shows the selected ones in detail. */
public final class ComparisonView extends StudyView {
    public static final String ID = "org.heliotilt.ui.comparison";

    private Optional<Supplier<Function<Progress, Runnable>>> several = Optional.empty();

    @Override
    protected Optional<Supplier<Function<Progress, Runnable>>> ofSeveral() {
        return several;
    }

    @Override
    protected Supplier<Computation> create(Composite bar, StudyFields fields, Composite body) {
        new SettingsForm(fields)
                .add(
                        bar,
                        new CompareAnalysis()
                                .form().stream()
                                        .filter(setting -> !CompareAnalysis.isRare(setting))
                                        .toList());
        Choice plane = new Choice(bar, "Plane", id -> recompute());
        moreChoices(bar, fields);
        Composite pages = new Composite(body, SWT.NONE);
        StackLayout layers = new StackLayout();
        pages.setLayout(layers);
        RankingPane ranking = new RankingPane(pages, 58);
        ComparisonDetails details = new ComparisonDetails(ranking);
        ranking.table.onSelection(rows -> details.select(rows)
                .ifPresent(info -> CatalogView.reveal(getSite().getPage(), info)));
        StationsPage stations = new StationsPage(pages);
        several = Optional.of(
                () -> Studies.get().stations().andThen(stations::prepare).andThen(showing -> () -> {
                    plane.reveal(false);
                    layers.topControl = stations.pane;
                    pages.layout();
                    showing.run();
                }));
        return () -> {
            String wanted = plane.selected();
            return (data, progress) -> {
                Comparison comparison = CompareAnalysis.comparison(data, progress);
                ComparisonSetup setup = comparison.setup();
                String target = setup.targetNames().contains(wanted) ? wanted : ComparisonSetup.POOLED;
                Table table = ComparisonTables.ranking(comparison, target);
                return () -> {
                    plane.show(Choice.titles(setup.targetNames()), target);
                    plane.reveal(setup.targets().size() > 1);
                    layers.topControl = ranking;
                    pages.layout();
                    ranking.show(table, comparison.unit());
                    ranking.table.select(details.show(comparison, target));
                };
            };
        };
    }

    /** The choices that few change stay out of the way until they are asked for, or have been made. */
    private static void moreChoices(Composite bar, StudyFields fields) {
        Button more = new Button(bar, SWT.CHECK);
        more.setText("More");
        more.setToolTipText("Averaging, the unit, further statistics and the sensors' uncertainty");
        SettingsForm form = new SettingsForm(fields)
                .add(
                        bar,
                        new CompareAnalysis()
                                .rareForm().stream()
                                        .map(setting -> setting.when(settings -> setting.applies(settings)
                                                && (more.getSelection()
                                                        || !SettingValues.written(setting, settings)
                                                                .isEmpty())))
                                        .toList());
        more.addListener(SWT.Selection, event -> form.refresh());
    }
}
