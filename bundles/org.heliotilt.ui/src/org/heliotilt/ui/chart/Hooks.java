package org.heliotilt.ui.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.heliotilt.report.draw.Span;

/** What the owner of a chart wants to be told. */
final class Hooks {
    final List<Consumer<ChartPoint>> clicks = new ArrayList<>();
    final List<Consumer<Span>> selections = new ArrayList<>();
    final List<Consumer<Span>> ranges = new ArrayList<>();
    final List<DragHandler> drags = new ArrayList<>();

    /** Whether a plain drag selects instead of zooming. */
    boolean selecting;
}
