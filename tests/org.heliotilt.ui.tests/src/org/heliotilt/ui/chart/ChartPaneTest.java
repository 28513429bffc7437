package org.heliotilt.ui.chart;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.draw.Viewport;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.OnUiThread;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith({Bench.class, OnUiThread.class})
class ChartPaneTest {
    private static final double DAY = 86_400_000;
    private static final double[] TENS = {0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100};

    private Shell shell;
    private ChartPane pane;

    @BeforeEach
    void open() {
        shell = new Shell(Display.getCurrent());
        pane = new ChartPane(shell);
        shell.setLayout(new FillLayout());
        shell.setSize(800, 500);
        shell.open();
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    private static Figure diagonal() {
        return new Figure(
                "Diagonal",
                Axis.number("Tilt", "°").over(0, 100),
                Axis.number("Gain", "%").over(0, 100),
                List.of(new Layer.Line("Model", new Ink.Series(0), Layer.Stroke.SOLID, TENS, TENS)));
    }

    private static Figure days() {
        return new Figure(
                "Days",
                Axis.time(ZoneOffset.UTC),
                Axis.number("GHI", "W/m²"),
                List.of(new Layer.Line(
                        "GHI",
                        Ink.STRONG,
                        Layer.Stroke.SOLID,
                        Arrays.stream(TENS).map(day -> day * DAY).toArray(),
                        TENS)));
    }

    private void settle() {
        while (shell.getDisplay().readAndDispatch()) {
            shell.update();
        }
    }

    private void send(int type, double x, double y, int stateMask) {
        settle();
        Panel panel = pane.panels().getFirst();
        Viewport view = panel.plot().view();
        Event event = new Event();
        event.x = (int) Math.round(view.left(x) - view.box().x());
        event.y = (int) Math.round(view.top(y) - view.box().y());
        event.button = 1;
        event.count = 3;
        event.stateMask = stateMask;
        panel.area().notifyListeners(type, event);
    }

    private void drag(double x0, double y0, double x1, double y1, int stateMask) {
        send(SWT.MouseDown, x0, y0, stateMask);
        send(SWT.MouseMove, x1, y1, stateMask);
        send(SWT.MouseUp, x1, y1, stateMask);
    }

    @Test
    void thePlotAreaCoversTheFrameExactly() {
        pane.show(diagonal());
        settle();
        Panel panel = pane.panels().getFirst();
        Point origin = panel.fromArea(0, 0);
        assertEquals(
                panel.plot().view().box(),
                new Box(
                        origin.x,
                        origin.y,
                        panel.area().getSize().x,
                        panel.area().getSize().y));
    }

    @Test
    void aDragZoomsANewFigureKeepsItAndADoubleClickResets() {
        pane.show(diagonal());
        drag(20, 30, 60, 80, 0);
        pane.show(diagonal());
        assertEquals(20, pane.visibleFigures().getFirst().x().min(), 0.3);
        assertEquals(80, pane.visibleFigures().getFirst().y().max(), 0.3);
        send(SWT.MouseDoubleClick, 40, 40, 0);
        assertFalse(pane.isZoomed());
    }

    @Test
    void theWheelZoomsStackedTimePanelsTogetherAboutThePointer() {
        pane.show(List.of(days(), days()));
        send(SWT.MouseVerticalWheel, 30 * DAY, 50, 0);
        Axis second = pane.visibleFigures().getLast().x();
        assertEquals(100 / 1.4, (second.max() - second.min()) / DAY, 1e-6);
        assertEquals(30 - 30 / 1.4, second.min() / DAY, 0.1);
    }

    @Test
    void theYAxisFollowsTheTimesInView() {
        pane.show(days());
        pane.setXRange(0, 20 * DAY);
        assertEquals(20.8, pane.visibleFigures().getFirst().y().max(), 1e-9);
    }

    @Test
    void clicksAndSelectionsArriveInDataCoordinates() {
        List<ChartPoint> clicks = new ArrayList<>();
        List<Span> spans = new ArrayList<>();
        pane.onClick(clicks::add);
        pane.onRangeSelected(spans::add);
        pane.show(diagonal());
        drag(25, 75, 25, 75, 0);
        drag(70, 50, 40, 50, SWT.SHIFT);
        assertEquals(List.of(1, 1), List.of(clicks.size(), spans.size()));
        assertTrue(clicks.getFirst().pixelsTo(25, 75) < 1);
        assertEquals(40, spans.getFirst().min(), 0.3);
        assertEquals(70, spans.getFirst().max(), 0.3);
        assertFalse(pane.isZoomed());
    }

    @Test
    void anOwnersDragSurvivesNewFiguresAndStaysInThePlot() {
        List<Long> heights = new ArrayList<>();
        pane.onDrag(new DragHandler() {
            @Override
            public boolean press(ChartPoint point) {
                return point.pixelsTo(50, 50) < 5;
            }

            @Override
            public void drag(ChartPoint point) {
                heights.add(Math.round(point.y()));
                pane.show(diagonal());
            }

            @Override
            public void release(ChartPoint point) {
                heights.add(Math.round(point.x()));
            }
        });
        pane.show(diagonal());
        drag(50, 50, 60, 130, 0);
        assertEquals(List.of(100L, 60L), heights);
        assertFalse(pane.isZoomed());
    }

    @Test
    void hoveringNamesTheNearestValue() {
        pane.show(diagonal());
        send(SWT.MouseMove, 40.5, 41, 0);
        assertEquals(
                "Model\nTilt: 40.0°\nGain: 40.0 %",
                pane.panels().getFirst().area().getToolTipText());
    }

    @Test
    void hoveringBesideTheDataTellsARowsValueOrNothing() {
        pane.show(diagonal());
        send(SWT.MouseMove, 80, 20, 0);
        assertNull(pane.panels().getFirst().area().getToolTipText());
        pane.show(new Figure(
                "",
                Axis.number("RMSE", "W/m2").over(0, 100),
                Axis.categories("", List.of("Perez", "Tian")),
                List.of(new Layer.Intervals(
                        "",
                        Ink.STRONG,
                        new double[] {20.7, 30},
                        new double[] {0, 1},
                        new double[] {19, 28},
                        new double[] {22, 32},
                        true))));
        send(SWT.MouseMove, 62, 0.3, 0);
        assertEquals(
                "Perez\nRMSE: 20.7 W/m²\nInterval: 19.0 W/m² to 22.0 W/m²",
                pane.panels().getFirst().area().getToolTipText());
    }

    @Test
    void panelsComeOneAtATimeWhenRoomIsShortAndAllAreExported() {
        pane.show(List.of(diagonal(), diagonal(), diagonal(), diagonal()));
        pane.setSize(800, 600);
        assertEquals(4, pane.panels().stream().filter(Panel::getVisible).count());
        pane.setSize(440, 400);
        assertEquals(1, pane.panels().stream().filter(Panel::getVisible).count());
        assertEquals(4, pane.visibleFigures().size());
    }
}
