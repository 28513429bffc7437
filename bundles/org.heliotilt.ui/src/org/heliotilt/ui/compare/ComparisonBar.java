package org.heliotilt.ui.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.compare.Averaging;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.Family;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.families.Families;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.studies.StudyFields;

/** The choices of a comparison that are kept in the study. */
final class ComparisonBar {
    private ComparisonBar() {}

    static void fill(Composite bar, StudyFields fields) {
        fields.choice(
                bar,
                "Kind",
                study -> Choice.titles(Families.ALL, Family::id, Family::title),
                new StudyFields.Value(
                        study -> study.settings().text(ComparisonOptions.KIND, ""),
                        (study, kind) -> study.withSetting(ComparisonOptions.KIND, kind)
                                .withSetting(ComparisonOptions.QUANTITY, "")));
        fields.choice(
                bar,
                "Models",
                study -> Choice.titles(Studies.get().catalog().groups(kind(study))),
                new StudyFields.Value(
                        study ->
                                study.settings().text(Study.MODELS + kind(study).id(), ""),
                        (study, names) ->
                                study.withSetting(Study.MODELS + kind(study).id(), names)));
        fields.choice(
                bar,
                "Score",
                study -> Choice.titles(family(study).quantities()),
                StudyFields.Value.setting(ComparisonOptions.QUANTITY));
        fields.choice(
                bar,
                "Average",
                study -> Choice.titles(List.of(Averaging.values()), Averaging::id, Averaging::id),
                StudyFields.Value.setting(ComparisonOptions.AVERAGE));
        fields.choice(
                bar,
                "Unit",
                study -> Choice.titles(Arrays.stream(ComparisonOptions.Unit.values())
                        .map(ComparisonOptions.Unit::id)
                        .toList()),
                StudyFields.Value.setting(ComparisonOptions.UNIT));
        List<Statistic> statistics = Stream.concat(Stream.of(Statistic.RMSE), Arrays.stream(Statistic.values()))
                .toList();
        fields.choice(
                bar,
                "Rank by",
                study -> Choice.titles(statistics, Statistic::id, Statistic::title),
                StudyFields.Value.setting(ComparisonOptions.RANK_BY));
    }

    private static ModelKind<?> kind(Study study) {
        return family(study).kinds().getFirst();
    }

    /** A kind that is not known must still leave the bar usable, so that it can be put right. */
    private static Family family(Study study) {
        String id = study.settings().text(ComparisonOptions.KIND, "");
        return Families.ALL.stream()
                .filter(family -> family.id().equals(id))
                .findFirst()
                .orElse(Families.ALL.getFirst());
    }
}
