package org.heliotilt.ui.compare;

import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.analysis.compare.StationRanking;
import org.heliotilt.report.compare.StationReport;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.table.TablePane;

/** One ranking over several studies. */
final class StationsPage {

    final RankingPane pane;

    private final ChartPane intervals;
    private final TablePane grid;
    private final ChartPane map;
    private final TablePane stations;

    StationsPage(Composite parent) {
        pane = new RankingPane(parent, 65);
        intervals = pane.tab("Ranking", ChartPane::new);
        grid = pane.tab("By station", TablePane::new);
        map = pane.tab("Heat map", ChartPane::new);
        stations = pane.tab("Stations", TablePane::new);
        pane.addMethodTab();
    }

    /** Makes the tables and figures, and returns what shows them on the UI thread. */
    Runnable prepare(StationRanking result) {
        StationReport report = new StationReport(result);
        List<Table> tables =
                List.of(report.ranking(Integer.MAX_VALUE), report.grid(Integer.MAX_VALUE), report.stations());
        List<Figure> figures = List.of(report.intervals(ComparisonDetails.MOST_INTERVALS), report.heatMap());
        return () -> {
            pane.show(tables.get(0), result.pooled().scoring().unit());
            grid.show(tables.get(1));
            stations.show(tables.get(2));
            intervals.show(figures.subList(0, 1));
            map.show(figures.subList(1, 2));
        };
    }
}
