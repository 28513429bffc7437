package org.heliotilt.core.sun;

/**
 * The part of an interval during which the sun is up.
 *
 * @param middleMillis its middle; of the longer piece if night divides it, and of the interval if all is dark
 * @param fraction its share of the interval, 0 to 1
 */
public record SunlitPart(long middleMillis, double fraction) {
    /** Sunrise and sunset are sought between samples this far apart. A shorter polar day holds no energy. */
    private static final long SAMPLE_MILLIS = 600_000;

    private static final long PRECISION_MILLIS = 100;

    /** Finds the sunlit part between two times. */
    public static SunlitPart of(Ephemeris ephemeris, long startMillis, long endMillis) {
        long lit = 0;
        long longest = 0;
        long middle = startMillis + (endMillis - startMillis) / 2;
        long risen = startMillis;
        boolean up = ephemeris.at(startMillis).isUp();
        for (long from = startMillis; from < endMillis; from += SAMPLE_MILLIS) {
            long to = Math.min(endMillis, from + SAMPLE_MILLIS);
            boolean upAfter = ephemeris.at(to).isUp();
            long edge = up == upAfter ? to : crossing(ephemeris, from, to, up);
            if (!up && upAfter) {
                risen = edge;
            }
            boolean sets = up && !upAfter;
            if (sets || upAfter && to == endMillis) {
                long length = (sets ? edge : to) - risen;
                lit += length;
                if (length > longest) {
                    longest = length;
                    middle = risen + length / 2;
                }
            }
            up = upAfter;
        }
        return new SunlitPart(middle, endMillis > startMillis ? (double) lit / (endMillis - startMillis) : up ? 1 : 0);
    }

    private static long crossing(Ephemeris ephemeris, long from, long to, boolean upAtFirst) {
        long low = from;
        long high = to;
        while (high - low > PRECISION_MILLIS) {
            long middle = low + (high - low) / 2;
            if (ephemeris.at(middle).isUp() == upAtFirst) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low + (high - low) / 2;
    }
}
