package org.heliotilt.ui.chart;

/**
 * A place in a chart, in data coordinates.
 *
 * @param panel the index of the figure among those shown
 * @param xPerPixel the length of a pixel along x, for deciding what is near
 * @param stateMask the modifier keys held, as in an SWT event
 */
public record ChartPoint(int panel, double x, double y, double xPerPixel, double yPerPixel, int stateMask) {
    /** How far other data lies from here on the screen. */
    public double pixelsTo(double otherX, double otherY) {
        return Math.hypot((otherX - x) / xPerPixel, (otherY - y) / yPerPixel);
    }
}
