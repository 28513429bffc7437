package org.heliotilt.ui.chart;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.PaintEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swtchart.Chart;
import org.eclipse.swtchart.IAxis;
import org.eclipse.swtchart.ICustomPaintListener;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Palette;
import org.heliotilt.report.draw.Pen;
import org.heliotilt.report.draw.Plot;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Layer;

/**
 * One figure on screen. SWTChart draws the plot area and its lines. It has no calendar ticks, heat maps or densities,
 * so the frame and the other layers come from the code that also draws to files.
 */
final class Panel extends Canvas {
    private final Chart chart;
    private final Control area;
    private final Map<Pen.Bitmap, Image> images = new IdentityHashMap<>();
    private Palette palette = Palette.LIGHT;
    private Zoom zoom;
    private Plot plot;
    private @Nullable Box band;
    private boolean stale;
    private boolean counts = true;

    Panel(Composite parent, Figure figure) {
        super(parent, SWT.DOUBLE_BUFFERED);
        zoom = Zoom.whole(figure);
        chart = new Chart(this, SWT.NONE);
        chart.getTitle().setVisible(false);
        chart.getLegend().setVisible(false);
        chart.enableCompress(false);
        for (IAxis axis : chart.getAxisSet().getAxes()) {
            axis.getTitle().setVisible(false);
            axis.getTick().setVisible(false);
            axis.getGrid().setVisible(false);
        }
        area = chart.getPlotArea().getControl();
        plot = layOut();
        chart.getPlotArea().addCustomPaintListener(new Layers(true));
        chart.getPlotArea().addCustomPaintListener(new Layers(false));
        addListener(SWT.Paint, event -> paintFrame(pen(event.gc, this)));
        chart.addListener(SWT.Paint, event -> paintFrame(pen(event.gc, chart)));
        addListener(SWT.Resize, event -> refresh());
        addListener(SWT.Dispose, event -> dropImages());
    }

    /** The control that receives the pointer. */
    Control area() {
        return area;
    }

    Zoom zoom() {
        return zoom;
    }

    Plot plot() {
        return plot;
    }

    /** A place on the plot area in the coordinates of the panel. */
    Point fromArea(int x, int y) {
        Point origin = origin(area);
        return new Point(x + origin.x, y + origin.y);
    }

    void setZoom(Zoom next) {
        zoom = next;
        refresh();
    }

    void setPalette(Palette next) {
        palette = next;
        refresh();
    }

    /** Whether it draws the colour bar of its density, or leaves that to a neighbour. */
    void setCounts(boolean drawn) {
        counts = drawn;
        refresh();
    }

    /** Shows the rectangle that is being dragged out, or none. */
    void setBand(@Nullable Box next) {
        band = next;
        area.redraw();
    }

    void useMenu(Menu menu) {
        List.<Control>of(this, chart, area).forEach(control -> control.setMenu(menu));
    }

    /** Lays out once for all the changes that arrive together, such as the turns of a wheel. */
    private void refresh() {
        if (!stale) {
            stale = true;
            getDisplay().asyncExec(() -> {
                stale = false;
                if (!isDisposed()) {
                    dropImages();
                    plot = layOut();
                    redraw(0, 0, getSize().x, getSize().y, true);
                }
            });
        }
    }

    private Plot layOut() {
        GC gc = new GC(this);
        try {
            Pen pen = new SwtPen(gc, new Point(0, 0), images);
            Plot next = new Plot(
                    zoom.figure(), zoom.x(), zoom.y(), new Box(0, 0, getSize().x, getSize().y), palette, pen, counts);
            chart.suspendUpdate(true);
            LineSeries.update(chart, next, pen.em());
            chart.suspendUpdate(false);
            place(next.view().box());
            return next;
        } finally {
            gc.dispose();
        }
    }

    /** Sizes the chart so that its plot area, inside whatever margins it keeps, covers the box. */
    private void place(Box box) {
        if (area.getSize().x <= 1 || area.getSize().y <= 1) {
            chart.setSize(200, 200);
        }
        Rectangle inner = area.getBounds();
        Point outer = chart.getSize();
        chart.setBounds(
                (int) box.x() - inner.x,
                (int) box.y() - inner.y,
                (int) box.width() + outer.x - inner.width,
                (int) box.height() + outer.y - inner.height);
    }

    private void paintFrame(Pen pen) {
        pen.fill(new Box(0, 0, getSize().x, getSize().y), palette.ground());
        plot.paintFrame(pen);
    }

    private Point origin(Control control) {
        return control == this
                ? new Point(0, 0)
                : control == chart
                        ? chart.getLocation()
                        : new Point(
                                chart.getLocation().x + area.getLocation().x,
                                chart.getLocation().y + area.getLocation().y);
    }

    private Pen pen(GC gc, Control control) {
        return new SwtPen(gc, origin(control), images);
    }

    private void dropImages() {
        images.values().forEach(Image::dispose);
        images.clear();
    }

    /** Draws the layers that come before the first line behind the series, and the others in front. */
    @NonNullByDefault({})
    private final class Layers implements ICustomPaintListener {
        private final boolean behind;

        Layers(boolean behind) {
            this.behind = behind;
        }

        @Override
        public boolean drawBehindSeries() {
            return behind;
        }

        @Override
        public void paintControl(PaintEvent event) {
            Pen pen = pen(event.gc, area);
            if (behind) {
                pen.fill(new Box(0, 0, getSize().x, getSize().y), palette.ground());
                plot.paintGrid(pen);
            }
            boolean beforeLines = true;
            for (Layer layer : plot.figure().layers()) {
                if (layer instanceof Layer.Line line) {
                    beforeLines = false;
                    if (!behind) {
                        plot.marks().markers(pen, line, plot.marks().runs(line, 1));
                    }
                } else if (beforeLines == behind) {
                    plot.marks().paint(pen, layer);
                }
            }
            Box dragged = band;
            if (!behind) {
                plot.paintOutline(pen);
                if (dragged != null) {
                    pen.fill(dragged, Palette.faded(palette.text(), 0.15));
                    pen.outline(dragged, palette.text(), 1);
                }
            }
            event.gc.setAlpha(255);
        }
    }
}
