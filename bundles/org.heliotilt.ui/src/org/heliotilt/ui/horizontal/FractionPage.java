package org.heliotilt.ui.horizontal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.analysis.decomposition.Fractions;
import org.heliotilt.analysis.decomposition.LocalFit;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.horizontal.DecompositionReport;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.sky.Decomposed;
import org.heliotilt.ui.studies.StudyFields;

/** The diffuse fraction against the clearness index, the local fits, and the decomposed records. */
final class FractionPage implements HorizontalPage {
    /** The curves that are drawn until the user ticks some models. More could not be told apart. */
    private static final List<String> USUAL = List.of("erbs", "disc", "dirint", "ridley-brl", "engerer2");

    @Override
    public String title() {
        return "Diffuse fraction";
    }

    @Override
    public void fill(Composite bar, StudyFields fields) {
        HorizontalPage.modelChoice(
                bar,
                fields,
                "Curves",
                ModelKind.DECOMPOSITION,
                "five usual ones",
                StudyFields.Value.setting(Study.models(ModelKind.DECOMPOSITION.id())));
        HorizontalFields.feed(bar, fields);
    }

    @Override
    public List<HorizontalPage.Sheet> compute(Dataset data, Progress progress) {
        Fractions fractions = Fractions.of(data);
        List<Fractions.Curve> curves = fractions.curves(
                HorizontalPage.modelSet(data, ModelKind.DECOMPOSITION, USUAL).models(), progress);
        HorizontalPage.Sheet first;
        try {
            List<LocalFit> fits = LocalFit.all(fractions);
            first = new HorizontalPage.Sheet(
                    "Curves and local fits",
                    DecompositionReport.fractions(fractions, curves, fits),
                    DecompositionReport.fits(
                            fits,
                            Comparison.of(DecompositionComparison.of(data, Quantity.DHI, fits, progress), progress)));
        } catch (InputException e) {
            first = new HorizontalPage.Sheet(
                    "Curves and local fits",
                    DecompositionReport.fractions(fractions, curves, List.of()),
                    Table.of("Local fits", Field.text("model", "Local fit"))
                            .note("There is no local fit. " + e.getMessage())
                            .build());
        }
        ModelSet<DecompositionModel> standIn =
                data.models(ModelKind.DECOMPOSITION, List.of(Decomposed.standIn(data.settings(), data.time())));
        return List.of(
                first,
                new HorizontalPage.Sheet(
                        "Records",
                        DecompositionReport.series(
                                data,
                                Decomposed.all(
                                        data.station(), data.decompositionInputs(), standIn, absent -> {}, progress))));
    }
}
