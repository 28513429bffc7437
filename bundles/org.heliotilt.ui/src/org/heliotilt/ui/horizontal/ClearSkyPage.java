package org.heliotilt.ui.horizontal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.clearsky.ClearSkies;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.horizontal.ClearSkyReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.studies.StudyFields;

/** Clear skies over the data, the clear periods, and each month's turbidity. */
final class ClearSkyPage implements HorizontalPage {
    /** The curves that are drawn until the user ticks some models. */
    private static final List<String> USUAL = List.of("ineichen-perez", "esra", "bird-hulstrom", "hottel-liu-jordan");

    @Override
    public String title() {
        return "Clear sky";
    }

    @Override
    public void fill(Composite bar, StudyFields fields) {
        HorizontalPage.modelChoice(
                bar,
                fields,
                "Curves",
                ModelKind.CLEAR_SKY,
                "four usual ones",
                StudyFields.Value.setting(Study.models(ModelKind.CLEAR_SKY.id())));
        HorizontalFields.atmosphere(bar, fields);
    }

    @Override
    public List<HorizontalPage.Sheet> compute(Dataset data, Progress progress) {
        ClearSkies skies = ClearSkies.of(data, HorizontalPage.modelSet(data, ModelKind.CLEAR_SKY, USUAL), progress);
        List<HorizontalPage.Sheet> sheets = new ArrayList<>(List.of(
                new HorizontalPage.Sheet("Over the data", ClearSkyReport.curves(skies), ClearSkyReport.series(skies))
                        .around(ClearSkyReport.clearestMillis(skies))));
        skies.clear().ifPresent(clear -> {
            sheets.add(new HorizontalPage.Sheet(
                    "Turbidity", ClearSkyReport.turbidityByMonth(clear), ClearSkyReport.turbidity(clear)));
            sheets.add(new HorizontalPage.Sheet("Clear periods", ClearSkyReport.periods(data, clear)));
        });
        return sheets;
    }
}
