package org.heliotilt.core.diffuse;

/** How a set of Perez coefficients depends on the sky's clearness. */
public enum PerezForm {
    /** Eight bins (Perez et al. 1990). A row holds for one bin, and an edge belongs to the bin above it. */
    BINS("bins", 8),
    /** A quadratic B-spline in 1 - 1/clearness (Driesse, Jensen and Perez 2024). A row is one control point. */
    SPLINE("spline", 10);

    private static final double[] BIN_EDGES = {1.065, 1.23, 1.5, 1.95, 2.8, 4.5, 6.2};
    private static final double[] KNOTS = {0, 0, 0, 0.061, 0.187, 0.333, 0.487, 0.643, 0.778, 0.839, 1, 1, 1};

    private final String id;
    private final int rows;

    PerezForm(String id, int rows) {
        this.id = id;
        this.rows = rows;
    }

    /**
     * The three neighbouring rows that make up the coefficients at one clearness. The weights add up to 1.
     *
     * @param firstRow the row, from 0, that has the weight {@code first}
     */
    public record Blend(int firstRow, double first, double second, double third) {
        /** The weight of any row. */
        public double weight(int row) {
            return switch (row - firstRow) {
                case 0 -> first;
                case 1 -> second;
                case 2 -> third;
                default -> 0;
            };
        }
    }

    /** The bin of a clearness, from 0 (overcast) to 7 (clear). Papers count them from 1. */
    public static int bin(double clearness) {
        int bin = 0;
        while (bin < BIN_EDGES.length && clearness >= BIN_EDGES[bin]) {
            bin++;
        }
        return bin;
    }

    /** The clearness at which a bin, counted from 0, begins. */
    public static double lowerEdge(int bin) {
        return bin == 0 ? 1 : BIN_EDGES[bin - 1];
    }

    /** The name in files. */
    public String id() {
        return id;
    }

    /** The number of rows of six coefficients. */
    public int rows() {
        return rows;
    }

    /** The rows that hold at a clearness of 1 or more. */
    public Blend blend(double clearness) {
        if (this == BINS) {
            int bin = bin(clearness);
            int firstRow = Math.min(bin, rows - 3);
            return new Blend(
                    firstRow, bin == firstRow ? 1 : 0, bin == firstRow + 1 ? 1 : 0, bin == firstRow + 2 ? 1 : 0);
        }
        double x = 1 - 1 / clearness;
        int k = 2;
        while (k < rows - 1 && x >= KNOTS[k + 1]) {
            k++;
        }
        double u = (x - KNOTS[k - 1]) / (KNOTS[k + 1] - KNOTS[k - 1]);
        double v = (x - KNOTS[k]) / (KNOTS[k + 2] - KNOTS[k]);
        double w = (x - KNOTS[k]) / (KNOTS[k + 1] - KNOTS[k]);
        return new Blend(k - 2, (1 - w) * (1 - u), (1 - w) * u + w * (1 - v), w * v);
    }
}
