package org.heliotilt.ui.chart;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Probe;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.draw.Viewport;

/** Turns the pointer and the keys on a panel into zooming, panning, hovering and the owner's hooks. */
final class Gestures {
    private enum Mode {
        NONE,
        ZOOM,
        SELECT,
        PAN,
        OWNER
    }

    /** A shorter movement, in pixels, is a click. */
    private static final int SHORTEST_DRAG = 5;

    private static final double ZOOM_STEP = 1.4;
    private static final double PAN_STEP = 0.2;

    private final Panel panel;
    private final int index;
    private final Hooks hooks;
    private final Consumer<Zoom> zoomed;
    private Mode mode = Mode.NONE;
    private Point start = new Point(0, 0);
    private Zoom startZoom;
    private Optional<DragHandler> owner = Optional.empty();

    Gestures(Panel panel, int index, Hooks hooks, Consumer<Zoom> zoomed) {
        this.panel = panel;
        this.index = index;
        this.hooks = hooks;
        this.zoomed = zoomed;
        startZoom = panel.zoom();
    }

    void attach() {
        Control area = panel.area();
        area.addListener(SWT.MouseDown, event -> press(event));
        area.addListener(SWT.MouseMove, event -> move(event));
        area.addListener(SWT.MouseUp, event -> release(event));
        area.addListener(SWT.KeyDown, event -> key(event));
        area.addListener(SWT.Traverse, event -> event.doit = event.keyCode == SWT.TAB);
        area.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && mode != Mode.OWNER) {
                mode = Mode.NONE;
                zoomed.accept(panel.zoom().reset());
            }
        });
        area.addListener(SWT.MouseVerticalWheel, event -> {
            ChartPoint at = point(event);
            event.doit = false;
            zoomed.accept(panel.zoom()
                    .scaled(Math.pow(ZOOM_STEP, -Math.clamp(event.count / 3.0, -2, 2)), at.x(), at.y()));
        });
    }

    private void press(Event event) {
        panel.area().forceFocus();
        panel.area().setToolTipText(null); // It would cover the menu.

        start = panel.fromArea(event.x, event.y);
        startZoom = panel.zoom();
        if (event.button != 1) {
            mode = event.button == 2 ? Mode.PAN : Mode.NONE;
            return;
        }
        ChartPoint at = point(event);
        owner = hooks.drags.stream().filter(handler -> handler.press(at)).findFirst();
        boolean selects = !hooks.selections.isEmpty() && hooks.selecting != ((event.stateMask & SWT.SHIFT) != 0);
        mode = owner.isPresent()
                ? Mode.OWNER
                : (event.stateMask & SWT.MOD1) != 0 ? Mode.PAN : selects ? Mode.SELECT : Mode.ZOOM;
    }

    private void move(Event event) {
        Viewport view = panel.plot().view();
        Point now = panel.fromArea(event.x, event.y);
        ChartPoint at = point(event);
        String tip = mode == Mode.NONE ? new Probe(panel.plot()).at(at.x(), at.y()) : "";
        panel.area().setToolTipText(tip.isEmpty() ? null : tip.replace("&", "&&"));
        switch (mode) {
            case NONE -> {}
            case ZOOM, SELECT -> panel.setBand(band(event));
            case OWNER -> owner.ifPresent(handler -> handler.drag(at));
            case PAN ->
                zoomed.accept(startZoom.panned(
                        (start.x - now.x) / view.box().width(),
                        (view.downwards() ? -1 : 1)
                                * (now.y - start.y)
                                / view.box().height()));
        }
    }

    private void release(Event event) {
        Mode ended = mode;
        Box band = band(event);
        Point now = panel.fromArea(event.x, event.y);
        ChartPoint at = point(event);
        mode = Mode.NONE;
        panel.setBand(null);
        if (ended == Mode.OWNER) {
            owner.ifPresent(handler -> handler.release(at));
        } else if (ended != Mode.NONE
                && event.button == 1
                && Math.hypot(now.x - start.x, now.y - start.y) < SHORTEST_DRAG) {
            hooks.clicks.forEach(listener -> listener.accept(at));
        } else if (band.width() >= SHORTEST_DRAG && band.height() >= SHORTEST_DRAG) {
            Viewport view = panel.plot().view();
            Span x = new Span(view.dataX(band.x()), view.dataX(band.right()));
            double top = view.dataY(band.y());
            double bottom = view.dataY(band.bottom());
            if (ended == Mode.SELECT) {
                hooks.selections.forEach(listener -> listener.accept(x));
            } else if (ended == Mode.ZOOM) {
                zoomed.accept(panel.zoom().to(x, new Span(Math.min(top, bottom), Math.max(top, bottom))));
            }
        }
    }

    private void key(Event event) {
        Zoom zoom = panel.zoom();
        double up = panel.plot().view().downwards() ? -PAN_STEP : PAN_STEP;
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' ->
                zoomed.accept(
                        zoom.scaled(1 / ZOOM_STEP, zoom.x().at(0.5), zoom.y().at(0.5)));
            case '-' ->
                zoomed.accept(zoom.scaled(ZOOM_STEP, zoom.x().at(0.5), zoom.y().at(0.5)));
            case '0', SWT.HOME -> zoomed.accept(zoom.reset());
            case SWT.ARROW_LEFT -> zoomed.accept(zoom.panned(-PAN_STEP, 0));
            case SWT.ARROW_RIGHT -> zoomed.accept(zoom.panned(PAN_STEP, 0));
            case SWT.ARROW_UP -> zoomed.accept(zoom.panned(0, up));
            case SWT.ARROW_DOWN -> zoomed.accept(zoom.panned(0, -up));
            default -> {}
        }
    }

    /** Along time, and when selecting, the band has the full height. */
    private Box band(Event event) {
        ChartPoint at = point(event);
        Viewport view = panel.plot().view();
        return mode == Mode.SELECT || panel.zoom().alongTime()
                ? Box.between(
                        start.x, view.box().y(), view.left(at.x()), view.box().bottom())
                : Box.between(start.x, start.y, view.left(at.x()), view.top(at.y()));
    }

    private ChartPoint point(Event event) {
        Viewport view = panel.plot().view();
        Point at = panel.fromArea(event.x, event.y);
        return new ChartPoint(
                index,
                Math.clamp(view.dataX(at.x), view.x().min(), view.x().max()),
                Math.clamp(view.dataY(at.y), view.y().min(), view.y().max()),
                view.x().length() / view.box().width(),
                view.y().length() / view.box().height(),
                event.stateMask);
    }
}
