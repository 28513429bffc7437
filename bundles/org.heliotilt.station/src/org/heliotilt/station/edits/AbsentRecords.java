package org.heliotilt.station.edits;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Edit;
import org.heliotilt.station.Station;
import org.heliotilt.station.screening.Flag;

/** Makes room for treatments in the gaps of the time axis. */
final class AbsentRecords {
    private AbsentRecords() {}

    /** The station with an empty record at every absent time stamp that an edit is to fill. */
    static Station addedTo(Station raw, List<Edit> edits) {
        TimeAxis time = raw.time();
        long step = time.stepMillis();
        long toMiddle = time.isInstants() ? 0 : step / 2;
        LongStream.Builder added = LongStream.builder();
        for (Edit edit : edits) {
            if (Flag.withId(edit.kind()).filter(EditKinds::fills).isEmpty()) {
                continue;
            }
            long from = edit.from().toInstant().toEpochMilli();
            long to = edit.to().toInstant().toEpochMilli();
            for (int next = Math.max(1, time.firstFrom(from));
                    next <= Math.min(time.size() - 1, time.firstFrom(to));
                    next++) {
                for (long start = time.startMillis(next - 1) + step;
                        start + step / 2 <= time.startMillis(next);
                        start += step) {
                    if (start + toMiddle >= from && start + toMiddle < to) {
                        added.add(start);
                    }
                }
            }
        }
        long[] extra = added.build().sorted().distinct().toArray();
        if (extra.length == 0) {
            return raw;
        }
        TimeAxis full = time.withStarts(
                LongStream.concat(IntStream.range(0, time.size()).mapToLong(time::startMillis), Arrays.stream(extra))
                        .sorted()
                        .toArray());
        Measurements spread = new Measurements(
                full,
                raw.measurements().columns().stream()
                        .map(column -> spread(column, time, full))
                        .toList());
        return new Station(
                        raw.site(),
                        spread,
                        new SunTrack(full, raw.sun().ephemeris()),
                        new Days(full, raw.site()),
                        raw.planes())
                .with(spread);
    }

    private static Column spread(Column column, TimeAxis time, TimeAxis full) {
        double[] values = new double[full.size()];
        int old = 0;
        for (int record = 0; record < values.length; record++) {
            values[record] = time.startMillis(old) == full.startMillis(record) ? column.get(old++) : Double.NaN;
        }
        return column.withValues(values);
    }
}
