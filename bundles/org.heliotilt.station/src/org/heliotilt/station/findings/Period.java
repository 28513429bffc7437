package org.heliotilt.station.findings;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.stream.IntStream;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Selection;

/** Cuts measurements to the first and last day that a study asks for. */
public final class Period {
    private Period() {}

    /** By the days of the file's own clock, for a station whose site may not be known. */
    public static Measurements within(Study study, StationFile file) {
        return within(
                study.settings(),
                file.measurements(),
                file.measurements().time().zone());
    }

    static Measurements within(Settings settings, Measurements all, ZoneId zone) {
        TimeAxis time = all.time();
        int from = Selection.FROM
                .given(settings)
                .map(day -> first(time, day, zone))
                .orElse(0);
        int to = Selection.TO
                .given(settings)
                .map(day -> first(time, day.plusDays(1), zone))
                .orElse(time.size());
        if (from == 0 && to == time.size()) {
            return all;
        }
        if (from >= to) {
            throw Selection.emptyPeriod();
        }
        return new Measurements(
                time.withStarts(
                        IntStream.range(from, to).mapToLong(time::startMillis).toArray()),
                all.columns().stream()
                        .map(column -> column.withValues(IntStream.range(from, to)
                                .mapToDouble(column::get)
                                .toArray()))
                        .toList());
    }

    private static int first(TimeAxis time, LocalDate day, ZoneId zone) {
        return time.firstFrom(day.atStartOfDay(zone).toInstant().toEpochMilli());
    }
}
