package org.heliotilt.ui.horizontal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.data.Decomposed;
import org.heliotilt.analysis.data.Lineup;
import org.heliotilt.analysis.decomposition.DecompositionContest;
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
import org.heliotilt.ui.studies.StudyFields;

/** The diffuse fraction against the clearness index, the local fits, and the decomposed records. */
final class FractionPage implements Page {
    /** The curves that are drawn until the user ticks some models. More could not be told apart. */
    private static final List<String> USUAL = List.of("erbs", "disc", "dirint", "ridley-brl", "engerer2");

    @Override
    public String title() {
        return "Diffuse fraction";
    }

    @Override
    public void fill(Composite bar, StudyFields fields) {
        Page.modelChoice(
                bar,
                fields,
                "Curves",
                ModelKind.DECOMPOSITION,
                "five usual ones",
                StudyFields.Value.setting(Study.MODELS + ModelKind.DECOMPOSITION.id()));
        HorizontalFields.feed(bar, fields);
    }

    @Override
    public List<Page.Sheet> compute(Dataset data, Progress progress) {
        Fractions fractions = Fractions.of(data);
        List<Fractions.Curve> curves = fractions.curves(
                Page.lineup(data, ModelKind.DECOMPOSITION, USUAL).models(), progress);
        Page.Sheet first;
        try {
            List<LocalFit> fits = LocalFit.all(fractions);
            first = new Page.Sheet(
                    "Curves and local fits",
                    DecompositionReport.fractions(fractions, curves, fits),
                    DecompositionReport.fits(
                            fits,
                            Comparison.of(DecompositionContest.of(data, Quantity.DHI, fits, progress), progress)));
        } catch (InputException e) {
            first = new Page.Sheet(
                    "Curves and local fits",
                    DecompositionReport.fractions(fractions, curves, List.of()),
                    Table.of("Local fits", Field.text("model", "Local fit"))
                            .note("There is no local fit. " + e.getMessage())
                            .build());
        }
        Lineup<DecompositionModel> standIn = Lineup.of(
                data.study(),
                data.catalog(),
                ModelKind.DECOMPOSITION,
                List.of(Decomposed.standIn(data.settings(), data.time())));
        return List.of(
                first,
                new Page.Sheet(
                        "Records",
                        DecompositionReport.series(data, Decomposed.all(data, standIn, absent -> {}, progress))));
    }
}
