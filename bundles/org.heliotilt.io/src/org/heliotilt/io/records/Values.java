package org.heliotilt.io.records;

import java.util.ArrayList;
import java.util.List;

/** A column that grows in pieces, so that it never needs much more memory than its values. */
final class Values {
    private static final int PIECE = 1 << 12;

    private final List<double[]> full = new ArrayList<>();
    private double[] piece = new double[PIECE];
    private int used;

    void add(double value) {
        if (used == PIECE) {
            full.add(piece);
            piece = new double[PIECE];
            used = 0;
        }
        piece[used++] = value;
    }

    /** Hands over the values and lets go of the pieces. */
    double[] drain() {
        double[] all = new double[full.size() * PIECE + used];
        for (int i = 0; i < full.size(); i++) {
            System.arraycopy(full.get(i), 0, all, i * PIECE, PIECE);
        }
        System.arraycopy(piece, 0, all, all.length - used, used);
        full.clear();
        used = 0;
        return all;
    }
}
