package org.heliotilt.testing;

import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.HorizonPoint;

/** Horizons for tests. */
public final class Outlines {
    private Outlines() {}

    /** Azimuth and altitude in turn. */
    public static List<HorizonPoint> of(double... pairs) {
        return IntStream.range(0, pairs.length / 2)
                .mapToObj(i -> new HorizonPoint(pairs[2 * i], pairs[2 * i + 1]))
                .toList();
    }

    public static List<HorizonPoint> uniform(double altitudeDeg) {
        return of(0, altitudeDeg, 120, altitudeDeg, 240, altitudeDeg);
    }

    /** Low hills, and in the south-west a tree whose crown, from 20 to 50 degrees up, overhangs its trunk. */
    public static List<HorizonPoint> tree() {
        return of(0, 5, 100, 12, 218, 4, 218, 20, 200, 20, 200, 50, 240, 50, 240, 20, 222, 20, 222, 4, 300, 8);
    }
}
