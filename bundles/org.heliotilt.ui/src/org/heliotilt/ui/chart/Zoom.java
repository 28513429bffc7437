package org.heliotilt.ui.chart;

import org.heliotilt.report.draw.Extent;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;

/** The visible part of a figure. It never leaves the whole, and along time the y axis follows the data in view. */
record Zoom(Figure figure, Span wholeX, Span wholeY, Span x, Span y) {
    /** A time axis stops at a minute, other axes at this share of the whole. */
    private static final double DEEPEST = 1e-3;

    private static final double MINUTE = 60_000;

    static Zoom whole(Figure figure) {
        Span x = Extent.x(figure);
        Span y = Extent.y(figure);
        return new Zoom(figure, x, y, x, y);
    }

    boolean isWhole() {
        return x.equals(wholeX) && y.equals(wholeY);
    }

    boolean alongTime() {
        return figure.x().scale() == Axis.Scale.TIME;
    }

    /** The same zoom on another figure, if that has the same axes over the same data range. */
    Zoom on(Figure next) {
        Zoom whole = whole(next);
        boolean alike = next.x().equals(figure.x())
                && whole.wholeX.equals(wholeX)
                && (alongTime() || next.y().equals(figure.y()) && whole.wholeY.equals(wholeY));
        return alike && !isWhole() ? whole.to(x, y) : whole;
    }

    Zoom reset() {
        return new Zoom(figure, wholeX, wholeY, wholeX, wholeY);
    }

    Zoom to(Span wantedX, Span wantedY) {
        Span newX = limited(wantedX, wholeX, alongTime() ? MINUTE : DEEPEST * wholeX.length());
        if (alongTime()) {
            return new Zoom(figure, wholeX, wholeY, newX, Extent.y(figure, newX));
        }
        return new Zoom(figure, wholeX, wholeY, newX, limited(wantedY, wholeY, DEEPEST * wholeY.length()));
    }

    /** Shows exactly this stretch of x, also where the figure has no data, to stay in step with its neighbours. */
    Zoom following(Span other) {
        return new Zoom(figure, wholeX, wholeY, other, alongTime() ? Extent.y(figure, other) : y);
    }

    Zoom scaled(double factor, double aboutX, double aboutY) {
        return to(x.scaled(factor, aboutX), y.scaled(factor, aboutY));
    }

    /** Moved by shares of the visible part. */
    Zoom panned(double shareX, double shareY) {
        return to(x.shifted(shareX * x.length()), y.shifted(shareY * y.length()));
    }

    /** The figure as it is seen, for export. */
    Figure visible() {
        return new Figure(
                figure.title(),
                figure.x().over(x.min(), x.max()),
                figure.y().over(y.min(), y.max()),
                figure.layers(),
                figure.square());
    }

    private static Span limited(Span wanted, Span whole, double shortest) {
        return wanted.scaled(Math.max(1, shortest / wanted.length()), wanted.at(0.5))
                .within(whole);
    }
}
