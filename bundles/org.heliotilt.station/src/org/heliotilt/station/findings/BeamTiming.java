package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.List;

/**
 * The error of the clock by the three components. (GHI - DHI) / DNI is the cosine of the true zenith angle, whatever
 * the cloud does, and its course over a day is a cosine of the hour angle whose phase is the error.
 */
final class BeamTiming {
    private static final double LEAST_BEAM = 300;
    private static final double LEAST_HORIZONTAL_BEAM = 60;

    /** The scatter of cos z about the fit beyond which the components are at odds for another reason. */
    private static final double MOST_SCATTER = 0.025;

    /** The variance of the sine of the hour angle that about five sunny hours give. */
    private static final double LEAST_SPREAD = 0.1;

    private BeamTiming() {}

    /** The minutes by which a day's records come after the sun; NaN if the day cannot tell. */
    static double late(Sample sample, int day) {
        double[] ghi = sample.values(Sample.GHI);
        double[] dni = sample.values(Sample.DNI);
        double[] dhi = sample.values(Sample.DHI);
        List<double[]> points = new ArrayList<>();
        for (int block = sample.from(day); block < sample.from(day + 1); block++) {
            if (dni[block] > LEAST_BEAM && ghi[block] - dhi[block] > LEAST_HORIZONTAL_BEAM) {
                double angle = Math.toRadians(sample.ephemeris().hourAngleDeg(sample.millis(block)));
                points.add(new double[] {Math.cos(angle), Math.sin(angle), (ghi[block] - dhi[block]) / dni[block]});
            }
        }
        if (points.size() < 6) {
            return Double.NaN;
        }
        double[][] c = covariance(points);
        double determinant = c[0][0] * c[1][1] - c[0][1] * c[0][1];
        double along = (c[0][2] * c[1][1] - c[1][2] * c[0][1]) / determinant;
        double across = (c[1][2] * c[0][0] - c[0][2] * c[0][1]) / determinant;
        double scatter = Math.sqrt(Math.max(0, c[2][2] - along * c[0][2] - across * c[1][2]));
        double turning = Daylight.of(
                        sample.ephemeris(), sample.dayMillis(day), sample.site().latitudeDeg())
                .turning();
        boolean sound = c[0][0] + c[1][1] > 2 * LEAST_SPREAD
                && scatter < MOST_SCATTER
                && Math.abs(Math.hypot(along, across) / turning - 1) < 0.25;
        return sound ? Math.toDegrees(Math.atan2(across, along)) * Sample.MINUTES_PER_DEGREE : Double.NaN;
    }

    private static double[][] covariance(List<double[]> points) {
        double[] means = new double[3];
        double[][] products = new double[3][3];
        for (double[] point : points) {
            for (int i = 0; i < 3; i++) {
                means[i] += point[i] / points.size();
                for (int j = 0; j < 3; j++) {
                    products[i][j] += point[i] * point[j] / points.size();
                }
            }
        }
        for (int i = 0; i < 3; i++) {
            for (int j = 0; j < 3; j++) {
                products[i][j] -= means[i] * means[j];
            }
        }
        return products;
    }
}
