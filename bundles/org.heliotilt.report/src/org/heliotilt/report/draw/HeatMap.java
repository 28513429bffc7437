package org.heliotilt.report.draw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import org.heliotilt.report.figure.Layer;

/** Colours a raster. Where several cells share a pixel it shows their mean, or the highest of their classes. */
final class HeatMap {
    private static final int SHADES = 255;

    private final Layer.Raster raster;
    private final int rows;
    private final int columns;
    private final Span range;

    HeatMap(Layer.Raster raster) {
        this.raster = raster;
        rows = raster.values().length;
        columns = rows == 0 ? 0 : raster.values()[0].length;
        DoubleSummaryStatistics values = Arrays.stream(raster.values())
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double low = values.getCount() == 0 ? 0 : values.getMin();
        double high = values.getCount() == 0 ? 0 : values.getMax();
        if (raster.ramp() == Layer.Ramp.DIVERGING) {
            high = Math.max(-low, high);
            low = -high;
        }
        double room = high - low > 1e-12 * Math.abs(high) ? 0 : Math.max(1, Math.abs(high) / 10);
        range = new Span(low - room, high + room);
    }

    /** The values at the ends of the ramp. */
    Span range() {
        return range;
    }

    /** NaN outside the raster. */
    double valueAt(double x, double y) {
        double column = column(x);
        double row = row(y);
        return column >= 0 && column < columns && row >= 0 && row < rows
                ? raster.values()[(int) row][(int) column]
                : Double.NaN;
    }

    Pen.Bitmap bitmap(Viewport view, Palette palette, double resolution) {
        Box box = view.box();
        int width = (int) Math.max(1, box.width() * resolution);
        int height = (int) Math.max(1, box.height() * resolution);
        int[][] across = new int[width][];
        Arrays.setAll(
                across,
                i -> cells(
                        column(view.x().at((double) i / width)), column(view.x().at((i + 1.0) / width)), columns));
        boolean classes = raster.ramp() == Layer.Ramp.CLASSES;
        int[] shades = IntStream.rangeClosed(0, SHADES)
                .map(i -> classes ? palette.series(i) : Palette.ramp(raster.ramp(), (double) i / SHADES))
                .toArray();
        int[] pixels = new int[width * height];
        double step = box.height() / height;
        for (int line = 0; line < height; line++) {
            int[] down =
                    cells(row(view.dataY(box.y() + line * step)), row(view.dataY(box.y() + (line + 1) * step)), rows);
            for (int i = 0; i < width; i++) {
                double value = merged(down, across[i], classes);
                if (!Double.isNaN(value)) {
                    pixels[line * width + i] =
                            shades[Math.clamp(Math.round(classes ? value : SHADES * range.fraction(value)), 0, SHADES)];
                }
            }
        }
        return new Pen.Bitmap(width, height, pixels);
    }

    private double column(double x) {
        return (x - raster.x0()) / (raster.x1() - raster.x0()) * columns;
    }

    private double row(double y) {
        return (y - raster.y0()) / (raster.y1() - raster.y0()) * rows;
    }

    /** The cells whose centres a pixel covers, else the one under its centre: the first, and the one after the last. */
    private static int[] cells(double from, double to, int count) {
        long first = Math.round(Math.min(from, to));
        long end = Math.round(Math.max(from, to));
        if (first == end) {
            first = (long) Math.floor((from + to) / 2);
            end = first + 1;
        }
        return new int[] {Math.clamp(first, 0, count), Math.clamp(end, 0, count)};
    }

    private double merged(int[] down, int[] across, boolean highest) {
        double result = 0;
        int count = 0;
        for (int row = down[0]; row < down[1]; row++) {
            for (int column = across[0]; column < across[1]; column++) {
                double value = raster.values()[row][column];
                if (Double.isFinite(value)) {
                    result = highest ? Math.max(result, value) : result + value;
                    count++;
                }
            }
        }
        return count == 0 ? Double.NaN : highest ? result : result / count;
    }
}
