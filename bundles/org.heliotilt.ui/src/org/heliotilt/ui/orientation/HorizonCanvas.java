package org.heliotilt.ui.orientation;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;
import org.heliotilt.report.orientation.SunPathDiagram;
import org.heliotilt.station.horizon.Sketch;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.chart.ChartPoint;
import org.heliotilt.ui.chart.DragHandler;

/** The sun-path diagram, on which a click adds a point of the horizon, a drag moves one, and a click with Shift removes one. */
final class HorizonCanvas implements DragHandler {
    /** How near the pointer must be to take hold of a point, in pixels. */
    private static final double REACH = 9;

    private final ChartPane chart;
    private final Consumer<List<HorizonPoint>> changed;
    private Optional<SunPathDiagram> diagram = Optional.empty();
    private List<HorizonPoint> points = List.of();
    private Optional<Sketch> dragged = Optional.empty();

    HorizonCanvas(Composite parent, Consumer<List<HorizonPoint>> changed) {
        this.changed = changed;
        chart = new ChartPane(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        chart.onDrag(this);
        chart.onClick(point -> {
            if ((point.stateMask() & SWT.SHIFT) == 0) {
                commit(Sketch.adding(points, point.x(), point.y()).points());
            }
        });
    }

    void show(SunPathDiagram paths, List<HorizonPoint> horizon) {
        diagram = Optional.of(paths);
        show(horizon);
    }

    /** A result that arrives during a drag does not take the point from the user's hand. */
    void show(List<HorizonPoint> horizon) {
        if (dragged.isEmpty()) {
            points = horizon;
            draw(horizon);
        }
    }

    @Override
    public boolean press(ChartPoint at) {
        IntToDoubleFunction distance = i -> at.pixelsTo(
                diagram.orElseThrow().x(points.get(i).azimuthDeg()),
                points.get(i).altitudeDeg());
        dragged = IntStream.range(0, points.size())
                .filter(i -> distance.applyAsDouble(i) <= REACH)
                .boxed()
                .min(Comparator.comparingDouble(distance::applyAsDouble))
                .map(i -> new Sketch(points, i));
        return dragged.isPresent();
    }

    @Override
    public void drag(ChartPoint at) {
        dragged = dragged.map(sketch -> sketch.movedTo(at.x(), at.y()));
        dragged.ifPresent(sketch -> draw(sketch.points()));
    }

    @Override
    public void release(ChartPoint at) {
        Optional<Sketch> dropped = dragged;
        dragged = Optional.empty();
        dropped.ifPresent(sketch -> commit((at.stateMask() & SWT.SHIFT) == 0 ? sketch.points() : sketch.removed()));
    }

    private void commit(List<HorizonPoint> horizon) {
        if (!horizon.equals(points)) {
            show(horizon);
            changed.accept(horizon);
        }
    }

    private void draw(List<HorizonPoint> horizon) {
        try {
            diagram.ifPresent(paths -> chart.show(paths.with(horizon)));
        } catch (InputException e) {
            chart.showMessage(String.valueOf(e.getMessage()));
        }
    }
}
