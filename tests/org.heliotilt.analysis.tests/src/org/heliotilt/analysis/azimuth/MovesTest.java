package org.heliotilt.analysis.azimuth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovesTest {
    @Test
    void aStrayDayIsLeftOutAndEachJumpIsFound() {
        SplittableRandom random = new SplittableRandom(1);
        double[] series = IntStream.range(0, 60)
                .mapToDouble(day -> random.nextGaussian() + (day == 10 ? 25 : day >= 20 && day < 45 ? 12 : 0))
                .toArray();
        int[] kept = Moves.withoutStrays(series);
        assertArrayEquals(IntStream.range(0, 60).filter(day -> day != 10).toArray(), kept);
        int[] moves =
                Moves.in(Arrays.stream(kept).mapToDouble(day -> series[day]).toArray());
        assertArrayEquals(
                new int[] {20, 45}, Arrays.stream(moves).map(move -> kept[move]).toArray());
    }

    @Test
    void scatterAloneIsNoJump() {
        SplittableRandom random = new SplittableRandom(1);
        assertEquals(
                0,
                IntStream.range(0, 100)
                        .map(trial -> Moves.in(DoubleStream.generate(() -> 5 * random.nextGaussian())
                                        .limit(40)
                                        .toArray())
                                .length)
                        .sum());
    }
}
