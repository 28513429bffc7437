package org.heliotilt.report.orientation;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** The line along which a map has one value, as short pieces with NaN between them. */
record Contour(double level, double[] azimuths, double[] tilts) {
    private static final int[] COLUMN = {0, 1, 1, 0};
    private static final int[] ROW = {0, 0, 1, 1};

    /** Marching squares over {@code values[tilt][azimuth - firstAzimuth]}. */
    static Contour of(double[][] values, int firstAzimuth, double level) {
        DoubleStream.Builder azimuths = DoubleStream.builder();
        DoubleStream.Builder tilts = DoubleStream.builder();
        for (int row = 0; row + 1 < values.length; row++) {
            for (int column = 0; column + 1 < values[row].length; column++) {
                int crossings = 0;
                for (int side = 0; side < 4; side++) {
                    int next = (side + 1) % 4;
                    double from = values[row + ROW[side]][column + COLUMN[side]];
                    double to = values[row + ROW[next]][column + COLUMN[next]];
                    if (from < level != to < level) {
                        double part = (level - from) / (to - from);
                        azimuths.add(firstAzimuth + column + COLUMN[side] + part * (COLUMN[next] - COLUMN[side]));
                        tilts.add(row + ROW[side] + part * (ROW[next] - ROW[side]));
                        if (++crossings % 2 == 0) {
                            azimuths.add(Double.NaN);
                            tilts.add(Double.NaN);
                        }
                    }
                }
            }
        }
        return new Contour(level, azimuths.build().toArray(), tilts.build().toArray());
    }

    /** Up to twelve round levels within the values. */
    static double[] levels(double[][] values) {
        DoubleSummaryStatistics range = Arrays.stream(values)
                .flatMapToDouble(Arrays::stream)
                .filter(Double::isFinite)
                .summaryStatistics();
        double least = (range.getMax() - range.getMin()) / 12;
        if (!(least > 1e-9)) {
            return new double[0];
        }
        double decade = Math.pow(10, Math.floor(Math.log10(least)));
        double step = decade
                * DoubleStream.of(1, 2, 5, 10)
                        .filter(factor -> factor * decade >= least)
                        .findFirst()
                        .orElse(10);
        return LongStream.rangeClosed((long) Math.ceil(range.getMin() / step), (long) Math.floor(range.getMax() / step))
                .mapToDouble(i -> i * step)
                .toArray();
    }
}
