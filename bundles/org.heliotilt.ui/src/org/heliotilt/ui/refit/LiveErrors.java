package org.heliotilt.ui.refit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.refit.Errors;
import org.heliotilt.analysis.refit.Provenance;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.TypicalSky;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.refit.Grouping;
import org.heliotilt.report.refit.RefitFigures;
import org.heliotilt.report.refit.RefitTables;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.table.TablePane;

/** The line and the tabs that follow every edit: errors, factors and residuals of the set as it stands. */
final class LiveErrors {
    private static final String ALL_RECORDS = "all records";

    private record Wanted(
            ReadingsCache.Key data, PerezCoefficients start, PerezCoefficients set, String name, Settings provenance) {}

    private record Result(
            Readings readings,
            PerezFile file,
            Errors before,
            Errors after,
            List<TypicalSky> skies,
            boolean otherData) {}

    private final PerezDocument document;
    private final ReadingsCache cache;
    private final Consumer<String> status;
    private final Background scoring;
    private final Background predicting;
    private final CTabFolder tabs;
    private final Choice grouping;
    private final TablePane table;
    private final ChartPane errors;
    private final ChartPane factors;
    private final ChartPane residuals;
    private Optional<Wanted> wanted = Optional.empty();
    private Optional<Result> result = Optional.empty();
    private boolean residualsShown;

    LiveErrors(CTabFolder tabs, PerezDocument document, ReadingsCache cache, Consumer<String> status) {
        this.tabs = tabs;
        this.document = document;
        this.cache = cache;
        this.status = status;
        scoring = new Background(tabs);
        predicting = new Background(tabs);
        Composite page = Controls.tab(tabs, "Errors", parent -> new Composite(parent, SWT.NONE));
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(page);
        grouping = new Choice(Controls.bar(page), "By", id -> result.ifPresent(this::showErrors));
        grouping.show(Choice.titles(List.of(Grouping.values()), Grouping::name, Grouping::title), "");
        SashForm sash = new SashForm(page, SWT.VERTICAL);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(sash);
        table = new TablePane(sash);
        errors = new ChartPane(sash);
        sash.setWeights(47, 53);
        factors = Controls.tab(tabs, "Factors", ChartPane::new);
        residuals = Controls.tab(tabs, "Residuals", ChartPane::new);
        tabs.addListener(SWT.Selection, event -> showResiduals());
    }

    /** Computes again if anything that matters has changed. */
    void refresh() {
        PerezFile file = document.file();
        Optional<Wanted> now = Optional.of(
                new Wanted(cache.key(), file.start(), file.coefficients(), document.name(), file.provenance()));
        if (now.equals(wanted)) {
            return;
        }
        wanted = now;
        predicting.forget();
        Function<Progress, Readings> request = cache.request();
        Optional<Result> earlier = result;
        if (earlier.isEmpty()) {
            status.accept("Loading the data...");
        }
        scoring.run(
                "Scoring " + document.name(),
                progress -> score(request.apply(progress), file, earlier, progress),
                this::show,
                this::fail);
    }

    private static Result score(Readings readings, PerezFile file, Optional<Result> earlier, Progress progress) {
        Errors before = earlier.filter(
                        old -> old.readings() == readings && old.file().start().equals(file.start()))
                .map(Result::before)
                .orElseGet(() -> readings.errorsOf(file.start(), progress));
        return new Result(
                readings,
                file,
                before,
                readings.errorsOf(file.coefficients(), progress),
                readings.typicalSkies(),
                Provenance.differs(file, readings));
    }

    private void show(Result next) {
        result = Optional.of(next);
        List<String> lines = new ArrayList<>(List.of(RefitTables.summary(next.before(), next.after())));
        if (next.otherData()) {
            lines.add("These are not the data that the set was fitted to.");
        }
        Studies.get().catalog().perezSets().stream()
                .filter(set -> set.coefficients().equals(next.file().start())
                        && !set.caveat().isEmpty())
                .forEach(set -> lines.add(set.name() + ": " + set.caveat()));
        status.accept(String.join(" ", lines));
        showErrors(next);
        List<Figure> figures = new ArrayList<>(figures(next)
                .factors(next.skies(), next.file().start(), next.file().coefficients()));
        figures.add(figures(next).records(next.skies()));
        factors.show(figures);
        residualsShown = false;
        showResiduals();
    }

    private void showErrors(Result shown) {
        Grouping by = Grouping.valueOf(grouping.selected());
        table.show(RefitTables.beforeAndAfter(
                "Errors on " + ALL_RECORDS + ", training days included",
                by,
                shown.readings(),
                shown.before(),
                shown.after()));
        errors.show(figures(shown)
                .errors(ALL_RECORDS, shown.readings(), shown.before(), shown.after())
                .get(by.ordinal()));
    }

    /** A million residuals are sorted only for someone who looks at them. */
    private void showResiduals() {
        if (!residualsShown && result.isPresent() && tabs.getSelection().getControl() == residuals) {
            Result shown = result.get();
            RefitFigures figures = figures(shown);
            residualsShown = true;
            predicting.run(
                    "Residuals of " + document.name(),
                    progress -> figures.residuals(
                            shown.readings().predictionsOf(shown.file().coefficients(), progress)),
                    residuals::show,
                    residuals::showMessage);
        }
    }

    private RefitFigures figures(Result shown) {
        return new RefitFigures(shown.file().startName(), document.name());
    }

    private void fail(String message) {
        result = Optional.empty();
        status.accept(message);
        table.show(Table.of("Errors").build());
        List.of(errors, factors, residuals).forEach(chart -> chart.showMessage(message));
    }
}
