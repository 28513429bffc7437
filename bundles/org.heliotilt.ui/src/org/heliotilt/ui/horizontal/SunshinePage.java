package org.heliotilt.ui.horizontal;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.daily.DailyRecords;
import org.heliotilt.analysis.daily.SunshineFit;
import org.heliotilt.analysis.daily.SunshineFits;
import org.heliotilt.core.Progress;
import org.heliotilt.report.horizontal.SunshineReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.StudyFields;

/** The coefficients of the sunshine and weather models, and the radiation that one of them estimates. */
final class SunshinePage implements HorizontalPage {
    @Override
    public String title() {
        return "Sunshine";
    }

    @Override
    public void fill(Composite bar, StudyFields fields) {
        fields.choice(
                bar,
                "Values",
                study -> Choice.titles(DailyRecords.Scale.IDS),
                StudyFields.Value.setting(SunshineFits.SCALE));
        HorizontalPage.estimator(bar, fields);
    }

    @Override
    public List<HorizontalPage.Sheet> compute(Dataset data, Progress progress) {
        DailyRecords records = SunshineFits.records(data);
        SunshineFits fits = SunshineFits.of(records, progress);
        SunshineFit shown = SunshineFits.isEstimatorChosen(data.settings())
                ? SunshineFits.estimator(records, progress)
                : fits.usual();
        return List.of(
                new HorizontalPage.Sheet(
                        "Fits", SunshineReport.againstInput(records, shown), SunshineReport.coefficients(fits)),
                new HorizontalPage.Sheet(
                        "Estimates",
                        SunshineReport.overTime(records, shown),
                        SunshineReport.estimates(records, shown)));
    }
}
