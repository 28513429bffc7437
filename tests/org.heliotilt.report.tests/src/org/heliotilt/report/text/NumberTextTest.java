package org.heliotilt.report.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.heliotilt.core.setting.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The short ways to write a number, against decimal arithmetic. */
class NumberTextTest {
    @ParameterizedTest
    @CsvSource({
        "1.005, 2, 1.01",
        "-2.5, 0, -3",
        "-0.004, 2, 0.00",
        "0.0096, 3, 0.010",
        "99.96, 1, 100.0",
        "1e12, 1, 1000000000000.0"
    })
    void aHalfRoundsAwayFromZeroAndZeroHasNoSign(double value, int decimals, String expected) {
        assertEquals(expected, Cells.fixed(value, decimals));
    }

    @Test
    void anyNumberIsWrittenAsBigDecimalWritesIt() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 100_000; i++) {
            // Few digits make halves common.
            double digits = i % 2 == 0 ? random.nextInt(-20_000, 20_000) : random.nextDouble(-20_000, 20_000);
            double value = digits / Math.pow(10, random.nextInt(-8, 9));
            int decimals = random.nextInt(7);
            BigDecimal exact = BigDecimal.valueOf(value);
            assertEquals(exact.setScale(decimals, RoundingMode.HALF_UP).toPlainString(), Cells.fixed(value, decimals));
            assertEquals(exact.stripTrailingZeros().toPlainString(), Settings.textOf(value));
        }
    }
}
