package org.heliotilt.report.draw;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Reduces a line to what a device can show. Of the points in each column of dots it keeps the first, the lowest, the
 * highest and the last, which draws the same picture as all of them (the M4 method).
 */
public final class Thinning {
    /** A stretch of a line without gaps, in data coordinates. */
    public record Run(double[] x, double[] y) {}

    private final double[] x;
    private final double[] y;
    private final List<Run> runs = new ArrayList<>();
    private int[] kept = new int[64];
    private int count;

    private Thinning(double[] x, double[] y) {
        this.x = x;
        this.y = y;
    }

    /** The visible runs. A short line, or one whose x does not rise, is only cut at its gaps. */
    public static List<Run> runs(double[] x, double[] y, Span visible, int columns) {
        Thinning thinning = new Thinning(x, y);
        if (rises(x)) {
            int from = Math.max(0, firstFrom(x, visible.min()) - 1);
            int to = Math.min(x.length, firstFrom(x, Math.nextUp(visible.max())) + 1);
            if (to - from > 2 * columns) {
                thinning.thin(from, to, visible.min(), columns / visible.length());
            } else {
                thinning.keepAll(from, to);
            }
        } else {
            thinning.keepAll(0, x.length);
        }
        thinning.endRun();
        return thinning.runs;
    }

    /** All the points, cut at the gaps. */
    static List<Run> pieces(double[] x, double[] y) {
        Thinning thinning = new Thinning(x, y);
        thinning.keepAll(0, x.length);
        thinning.endRun();
        return thinning.runs;
    }

    private static boolean rises(double[] x) {
        double highest = Double.NEGATIVE_INFINITY;
        for (double value : x) {
            if (value < highest) {
                return false;
            }
            highest = value > highest ? value : highest;
        }
        return true;
    }

    private static int firstFrom(double[] x, double limit) {
        int index = 0;
        while (index < x.length && !(x[index] >= limit)) {
            index++;
        }
        return index;
    }

    private boolean isGap(int index) {
        return !Double.isFinite(x[index] + y[index]);
    }

    private void keepAll(int from, int to) {
        for (int i = from; i < to; i++) {
            if (isGap(i)) {
                endRun();
            } else {
                keep(i);
            }
        }
    }

    private void thin(int from, int to, double origin, double columnsPerUnit) {
        int last = -1;
        for (int first = from; first < to; first++) {
            if (isGap(first)) {
                continue;
            }
            if (last >= 0 && first > last + 1 && (x[first] - x[last]) * columnsPerUnit > 1) {
                endRun();
            }
            double end = origin + (Math.floor((x[first] - origin) * columnsPerUnit) + 1) / columnsPerUnit;
            int low = first;
            int high = first;
            last = first;
            for (int i = first + 1; i < to && !(x[i] >= end); i++) {
                if (!isGap(i)) {
                    low = y[i] < y[low] ? i : low;
                    high = y[i] > y[high] ? i : high;
                    last = i;
                }
            }
            keep(first);
            keep(Math.min(low, high));
            keep(Math.max(low, high));
            keep(last);
            first = last;
        }
    }

    private void keep(int index) {
        if (count == 0 || kept[count - 1] != index) {
            kept = count < kept.length ? kept : Arrays.copyOf(kept, 2 * count);
            kept[count++] = index;
        }
    }

    private void endRun() {
        if (count > 0) {
            runs.add(new Run(pick(x), pick(y)));
            count = 0;
        }
    }

    private double[] pick(double[] values) {
        return Arrays.stream(kept, 0, count).mapToDouble(index -> values[index]).toArray();
    }
}
