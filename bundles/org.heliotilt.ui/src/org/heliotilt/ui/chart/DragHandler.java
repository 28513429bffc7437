package org.heliotilt.ui.chart;

/** Lets a view move things in a chart. It may show a new figure at any step; the drag goes on. */
public interface DragHandler {
    /** Returns whether it takes this drag. If not, the drag zooms and a click is reported as usual. */
    boolean press(ChartPoint point);

    /** The point is kept within the plot. */
    void drag(ChartPoint point);

    void release(ChartPoint point);
}
