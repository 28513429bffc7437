package org.heliotilt.ui.orientation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Optima;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Schedule;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.orientation.Narrow;
import org.heliotilt.report.orientation.OptimumReport;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.table.TablePane;

/** The best planes by period, or by model. */
final class OptimaTab extends Tab {
    private static final String MODEL_GROUP = "classic";

    private final Choice by;
    private final TablePane table;
    private final ChartPane chart;

    OptimaTab(CTabFolder folder, StudyFields fields, Runnable recompute) {
        super(folder, "Optima");
        by = new Choice(bar, "By", id -> recompute.run());
        Map<String, String> offered = new LinkedHashMap<>(titles(Schedule.Kind.values()));
        offered.put("models", "models");
        by.show(offered, Settings.idOf(Schedule.Kind.MONTHS));
        fields.settings(bar, OrientationOptions.FACING);
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        table = new TablePane(sash);
        chart = new ChartPane(sash);
        sash.setWeights(62, 38);
    }

    @Override
    Work prepare() {
        List<Schedule.Kind> kinds = chosen(by, Schedule.Kind.values()).stream().toList();
        return (maps, progress) -> {
            ByModel<Optima> optima = maps.each(
                    kinds.isEmpty() ? maps.modelSet(MODEL_GROUP) : maps.modelSet(),
                    progress,
                    map -> Optima.of(map, kinds, progress));
            Table rows = kinds.isEmpty()
                    ? Narrow.of(OptimumReport.table(optima, false), "period", "gain_over_fixed")
                    : Narrow.of(OptimumReport.table(optima, false));
            List<Figure> figures =
                    kinds.isEmpty() ? List.of(OptimumReport.spread(optima)) : OptimumReport.figures(optima);
            return () -> {
                table.show(rows);
                chart.show(figures);
            };
        };
    }
}
