package org.heliotilt.io.records;

import java.util.ArrayList;
import java.util.List;

/**
 * A column that grows in pieces, so that it never needs much more memory than its values. If its length is foreseen
 * rightly, it is never copied.
 */
final class Values {
    private static final int PIECE = 1 << 12;

    private final List<double[]> full = new ArrayList<>();
    private double[] piece;
    private int used;

    Values(int expected) {
        piece = new double[expected];
    }

    void add(double value) {
        if (used == piece.length) {
            full.add(piece);
            piece = new double[PIECE];
            used = 0;
        }
        piece[used++] = value;
    }

    /** Hands over the values and lets go of the pieces. */
    double[] drain() {
        double[] all = piece;
        if (!full.isEmpty() || used < piece.length) {
            all = new double[full.stream().mapToInt(each -> each.length).sum() + used];
            int at = 0;
            for (double[] each : full) {
                System.arraycopy(each, 0, all, at, each.length);
                at += each.length;
            }
            System.arraycopy(piece, 0, all, at, used);
        }
        full.clear();
        piece = new double[0];
        used = 0;
        return all;
    }
}
