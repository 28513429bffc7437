package org.heliotilt.ui.compare;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.compare.Averaging;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.daily.DailyRecords;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.ui.horizontal.HorizontalFields;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;

/** The choices of a comparison that are kept in the study. */
final class ComparisonBar {
    /** The kinds in which some models need more than irradiance. */
    private static final List<ModelKind<?>> WITH_INPUTS =
            List.of(ModelKind.DECOMPOSITION, ModelKind.CLEAR_SKY, ModelKind.SUNSHINE, ModelKind.DAILY_DIFFUSE);

    private ComparisonBar() {}

    static void fill(Composite bar, StudyFields fields) {
        fields.choice(
                bar,
                "Kind",
                study -> Choice.titles(ComparisonKinds.ALL, ComparisonKind::id, ComparisonKind::title),
                new StudyFields.Value(
                        study -> ComparisonOptions.KIND.textIn(study.settings()),
                        (study, kind) -> study.withSetting(ComparisonOptions.KIND, kind)
                                .withSetting(ComparisonOptions.QUANTITY, "")
                                .withSetting(ComparisonOptions.AVERAGE, "")));
        fields.choice(
                bar,
                "Models",
                study -> Choice.titles(Studies.get().catalog().groups(kind(study))),
                new StudyFields.Value(
                        study -> Study.models(kind(study).id()).textIn(study.settings()),
                        (study, names) ->
                                study.withSetting(Study.models(kind(study).id()), names)));
        showIf(
                bar,
                fields,
                family -> family.quantities().size() > 1,
                () -> fields.choice(
                        bar,
                        "Score",
                        study -> Choice.titles(family(study).quantities()),
                        StudyFields.Value.setting(ComparisonOptions.QUANTITY)));
        fields.choice(
                bar,
                "Average",
                study -> Choice.titles(List.of(Averaging.values()), Averaging::id, Averaging::id),
                StudyFields.Value.setting(ComparisonOptions.AVERAGE));
        showIf(
                bar,
                fields,
                family -> !family.quantities().equals(DailyRecords.Scale.IDS),
                () -> fields.choice(
                        bar,
                        "Unit",
                        study -> Choice.titles(Arrays.stream(ComparisonOptions.Unit.values())
                                .map(ComparisonOptions.Unit::id)
                                .toList()),
                        StudyFields.Value.setting(ComparisonOptions.UNIT)));
        List<Statistic> statistics = Stream.concat(Stream.of(Statistic.RMSE), Arrays.stream(Statistic.values()))
                .toList();
        fields.choice(
                bar,
                "Rank by",
                study -> Choice.titles(statistics, Statistic::id, Statistic::title),
                StudyFields.Value.setting(ComparisonOptions.RANK_BY));
        fillForSomeKinds(bar, fields);
    }

    /** The choices that show only with the kinds on which they act. */
    private static void fillForSomeKinds(Composite bar, StudyFields fields) {
        // The Horizontal Models view sets it. Here it shows only while it replaces the measured DHI.
        showWhile(
                bar,
                fields,
                study -> family(study) == DiffuseComparison.KIND && Decomposed.FEED.isIn(study.settings()),
                () -> HorizontalFields.feed(bar, fields));
        showIf(
                bar,
                fields,
                family -> family == DecompositionComparison.KIND,
                () -> fields.flag(bar, "Local fits", DecompositionComparison.LOCAL_FITS, false));
        showIf(
                bar,
                fields,
                family -> family.kinds().contains(ModelKind.CLEAR_SKY),
                () -> HorizontalFields.atmosphere(bar, fields));
        showIf(
                bar,
                fields,
                family -> family.kinds().stream().anyMatch(WITH_INPUTS::contains),
                () -> fields.flag(bar, "Complete inputs", InputCoverage.COMPLETE_INPUTS, false)
                        .setToolTipText("Score only the records on which every model has its inputs"));
    }

    private static void showIf(Composite bar, StudyFields fields, Predicate<ComparisonKind> wanted, Runnable maker) {
        showWhile(bar, fields, study -> wanted.test(family(study)), maker);
    }

    private static void showWhile(Composite bar, StudyFields fields, Predicate<Study> wanted, Runnable maker) {
        int before = bar.getChildren().length;
        maker.run();
        Arrays.stream(bar.getChildren())
                .skip(before)
                .forEach(control -> fields.add(control, study -> Controls.reveal(control, wanted.test(study))));
    }

    private static ModelKind<?> kind(Study study) {
        return family(study).kinds().getFirst();
    }

    /** A kind that is not known must still leave the bar usable, so that it can be put right. */
    private static ComparisonKind family(Study study) {
        String id = ComparisonOptions.KIND.textIn(study.settings());
        return ComparisonKinds.ALL.stream()
                .filter(family -> family.id().equals(id))
                .findFirst()
                .orElse(ComparisonKinds.ALL.getFirst());
    }
}
