package org.heliotilt.ui.horizontal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.daily.GivenMeans;
import org.heliotilt.analysis.daily.MonthlyPlanes;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.horizontal.MonthlyReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.studies.StudyFields;

/** From monthly means, the station's or twelve typed ones, to the study's planes. */
final class MonthlyPage implements HorizontalPage {
    private static final int MEANS_WIDTH = 220;

    @Override
    public String title() {
        return "Monthly means";
    }

    @Override
    public void fill(Composite bar, StudyFields fields) {
        HorizontalPage.modelChoice(
                bar,
                fields,
                "Diffuse",
                ModelKind.DAILY_DIFFUSE,
                "measured, else " + MonthlyPlanes.DIFFUSE.in(Settings.EMPTY),
                StudyFields.Value.setting(MonthlyPlanes.DIFFUSE));
        HorizontalPage.modelChoice(
                bar,
                fields,
                "Tilt",
                ModelKind.DAILY_TILT,
                "Klein-Theilacker",
                StudyFields.Value.setting(MonthlyPlanes.TILT));
        Stream.of(
                        fields.text(
                                bar,
                                "kWh/m2/day",
                                "from the data, or twelve means",
                                StudyFields.Value.setting(GivenMeans.RADIATION)),
                        fields.text(
                                bar,
                                "Sunshine (h/day)",
                                "from the data, or twelve means",
                                StudyFields.Value.setting(GivenMeans.SUNSHINE)))
                .forEach(GridDataFactory.fillDefaults().hint(MEANS_WIDTH, SWT.DEFAULT)::applyTo);
        HorizontalPage.estimator(bar, fields);
    }

    @Override
    public List<HorizontalPage.Sheet> compute(Dataset data, Progress progress) {
        MonthlyPlanes result = MonthlyPlanes.of(data, progress);
        Presentation hours = MonthlyReport.hours(result, result.hours(progress));
        return List.of(
                new HorizontalPage.Sheet("On the planes", MonthlyReport.figure(result), MonthlyReport.table(result)),
                new HorizontalPage.Sheet(
                        "By the hour",
                        hours.figures().get().getFirst(),
                        hours.tables().getFirst()));
    }
}
