package org.heliotilt.analysis.compare;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class ResidualsTest {
    private final Residuals residuals = new Residuals(new double[] {13, 9, 11, 7}, new double[] {10, 10, 10, 10});

    @Test
    void sortedErrorsStandAgainstTheNormalQuantilesOfTheTables() {
        assertArrayEquals(
                new double[] {-1.1503, -0.3186, 0.3186, 1.1503},
                residuals.againstNormal().x(),
                1e-4);
        assertArrayEquals(new double[] {-3, -1, 1, 3}, residuals.againstNormal().y());
    }

    @Test
    void theHistogramGivesPercentages() {
        assertArrayEquals(
                new double[] {25, 25, 50}, residuals.histogram(-4, 3.5, 3).y(), 1e-12);
    }

    @Test
    void manyErrorsAreThinnedButKeepTheirExtremes() {
        double[] errors = new Random(2).doubles(100_000).toArray();
        double[] kept =
                new Residuals(errors, new double[errors.length]).againstNormal().y();
        assertTrue(kept.length <= 401);
        assertEquals(Arrays.stream(errors).min().orElseThrow(), kept[0]);
        assertEquals(Arrays.stream(errors).max().orElseThrow(), kept[kept.length - 1]);
    }
}
