package org.heliotilt.analysis.calibration;

import java.util.stream.IntStream;

/**
 * The place of one term among a station's unknowns. It has an unknown for each period, and each is a difference from the
 * declared value.
 *
 * @param plane its place among the measured planes, or -1
 * @param first the place of its first period
 * @param breaks the first day of each later period
 */
record Slot(TermKind kind, String column, int plane, int first, int[] breaks) {

    int periods() {
        return breaks.length + 1;
    }

    /** The place of the unknown that holds on a day. */
    int on(int day) {
        int period = 0;
        while (period < breaks.length && day >= breaks[period]) {
            period++;
        }
        return first + period;
    }

    IntStream places() {
        return IntStream.range(first, first + periods());
    }

    String name() {
        return kind.of(column);
    }
}
