package org.heliotilt.report.draw;

/**
 * Maps the visible part of a figure's data to a rectangle.
 *
 * @param downwards whether y grows towards the bottom, as categories do
 */
public record Viewport(Span x, Span y, boolean downwards, Box box) {
    public double left(double dataX) {
        return box.x() + x.fraction(dataX) * box.width();
    }

    public double top(double dataY) {
        return box.y() + (downwards ? y.fraction(dataY) : 1 - y.fraction(dataY)) * box.height();
    }

    public double dataX(double left) {
        return x.at((left - box.x()) / box.width());
    }

    public double dataY(double top) {
        double fraction = (top - box.y()) / box.height();
        return y.at(downwards ? fraction : 1 - fraction);
    }

    public boolean shows(double dataX, double dataY) {
        return x.contains(dataX) && y.contains(dataY);
    }
}
