package org.heliotilt.ui.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ILineSeries;
import org.eclipse.swtchart.ISeries;
import org.eclipse.swtchart.ISeriesSet;
import org.eclipse.swtchart.LineStyle;
import org.eclipse.swtchart.Range;
import org.heliotilt.report.draw.Marks;
import org.heliotilt.report.draw.Plot;
import org.heliotilt.report.draw.Thinning;
import org.heliotilt.report.draw.Viewport;
import org.heliotilt.report.figure.Layer;

/** Hands the ranges and the thinned lines of a plot to SWTChart. Its series have no gaps, so each run is one. */
final class LineSeries {
    private LineSeries() {}

    static void update(Chart chart, Plot plot, double em) {
        ISeriesSet set = chart.getSeriesSet();
        for (ISeries<?> old : set.getSeries()) {
            set.deleteSeries(old.getId());
        }
        IAxis y = chart.getAxisSet().getYAxis(0);
        Viewport view = plot.view();
        chart.getAxisSet()
                .getXAxis(0)
                .setRange(new Range(view.x().min(), view.x().max()));
        y.setRange(new Range(view.y().min(), view.y().max()));
        y.setReversed(view.downwards());
        int count = 0;
        for (Layer layer : plot.figure().layers()) {
            if (layer instanceof Layer.Line line) {
                List<Thinning.Run> runs = plot.marks().runs(line, 1);
                boolean crowded = plot.marks().isCrowded(runs);
                for (Thinning.Run run : runs) {
                    ILineSeries<?> series =
                            (ILineSeries<?>) set.createSeries(ISeries.SeriesType.LINE, Integer.toString(count++));
                    fill(series, run, line.stroke(), SwtPen.colour(plot.marks().colour(line)), crowded, em);
                }
            }
        }
    }

    private static void fill(
            ILineSeries<?> series, Thinning.Run run, Layer.Stroke stroke, Color colour, boolean crowded, double em) {

        series.setXSeries(run.x());
        series.setYSeries(run.y());
        series.setVisibleInLegend(false);
        series.setLineColor(colour);
        series.setLineStyle(stroke == Layer.Stroke.DASHED ? LineStyle.DASH : LineStyle.SOLID);
        series.setLineWidth(crowded ? 1 : (int) Math.round(Marks.LINE * em));
        series.setAntialias(crowded ? SWT.OFF : SWT.ON);
        series.setSymbolType(run.x().length == 1 ? ILineSeries.PlotSymbolType.CIRCLE : ILineSeries.PlotSymbolType.NONE);
        series.setSymbolSize(1);
        series.setSymbolColor(colour);
    }
}
