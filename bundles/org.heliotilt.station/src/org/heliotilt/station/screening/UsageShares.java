package org.heliotilt.station.screening;

import java.util.BitSet;
import org.heliotilt.core.series.Column;
import org.heliotilt.station.Purpose;

/** How many of a column's values fall into each usage group. Those of a shortwave sensor are counted in daylight. */
public record UsageShares(int calibration, int sumsOnly, int unusable, int missing) {
    /** From one record to before another. */
    public static UsageShares of(Screening screening, Column column, int from, int to) {
        BitSet doubtful = screening.unfit(column.name(), Purpose.CALIBRATION);
        BitSet useless = screening.unfit(column.name(), Purpose.SUMS);
        boolean shortwave = Screening.isShortwave(column);
        int[] counts = new int[4];
        for (int record = from; record < to; record++) {
            if (!shortwave || Screening.isDaylight(screening.station(), record)) {
                counts[Double.isNaN(column.get(record)) ? 3 : useless.get(record) ? 2 : doubtful.get(record) ? 1 : 0]++;
            }
        }
        return new UsageShares(counts[0], counts[1], counts[2], counts[3]);
    }

    public int records() {
        return calibration + sumsOnly + unusable + missing;
    }

    /** One of the counts as a percentage of all. */
    public double percent(int count) {
        return 100.0 * count / records();
    }
}
