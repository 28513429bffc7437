package org.heliotilt.ui.horizontal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.reverse.Reversal;
import org.heliotilt.core.Progress;
import org.heliotilt.report.horizontal.ReverseReport;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.ui.studies.StudyFields;

/** GHI from one tilted sensor. */
final class ReversePage implements HorizontalPage {
    @Override
    public String title() {
        return "Reverse transposition";
    }

    @Override
    public void fill(Composite bar, StudyFields fields) {
        fields.choice(
                bar,
                "From",
                study -> {
                    Map<String, String> titles = new LinkedHashMap<>(Map.of("", "the flattest plane"));
                    study.measuredPlanes().forEach(plane -> titles.put(plane.name(), plane.name()));
                    return titles;
                },
                StudyFields.Value.setting(Reversal.PLANE));
    }

    @Override
    public List<HorizontalPage.Sheet> compute(Dataset data, Progress progress) {
        Reversal result = new Reversal(data, progress);
        return List.of(
                new HorizontalPage.Sheet("Over time", ReverseReport.figure(result), ReverseReport.summary(result))
                        .around(data.time().middleMillis(result.records()[result.records().length / 2])),
                new HorizontalPage.Sheet("Records", ReverseReport.series(result)));
    }
}
