package org.heliotilt.ui.orientation;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.heliotilt.analysis.orientation.Tracking;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.orientation.Narrow;
import org.heliotilt.report.orientation.OptimumReport;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.TablePane;

/** The ideal trackers beside the best fixed plane. */
final class TrackersTab extends Tab {
    private final TablePane table;
    private final ChartPane chart;

    TrackersTab(CTabFolder folder) {
        super(folder, "Trackers");
        Controls.reveal(bar, false);
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        table = new TablePane(sash);
        chart = new ChartPane(sash);
        sash.setWeights(55, 45);
    }

    @Override
    Work prepare() {
        return (maps, progress) -> {
            Presentation result =
                    OptimumReport.trackers(maps.each(maps.modelSet(), progress, map -> Tracking.of(map, progress)));
            List<Figure> figures = result.figures().get();
            return () -> {
                table.show(Narrow.of(result.tables().getFirst(), "mount"));
                chart.show(figures);
            };
        };
    }
}
