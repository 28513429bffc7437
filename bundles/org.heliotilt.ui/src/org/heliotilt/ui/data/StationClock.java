package org.heliotilt.ui.data;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.screening.TimeFigures;
import org.heliotilt.station.dataset.Dataset;

/** Times as the charts show them and as the user types them. */
final class StationClock {
    private StationClock() {}

    /** On the nearest edge between records, so that it is plain which of them an interval holds. */
    static String text(Dataset data, double millis) {
        TimeAxis time = data.time();
        long anchor = time.startMillis(Math.min(time.size() - 1, time.firstFrom((long) millis)));
        long edge = anchor + Math.round((millis - anchor) / time.stepMillis()) * time.stepMillis();
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(edge), TimeFigures.clock(time))
                .toString()
                .replace('T', ' ');
    }

    static OffsetDateTime parse(Dataset data, String text) {
        try {
            return LocalDateTime.parse(text.strip().replace(' ', 'T')).atOffset(TimeFigures.clock(data.time()));
        } catch (DateTimeParseException e) {
            throw new InputException("'" + text + "' is not a time. Write it as 2024-06-30 14:05.", e);
        }
    }

    static Span span(OffsetDateTime from, OffsetDateTime to) {
        return new Span(from.toInstant().toEpochMilli(), to.toInstant().toEpochMilli());
    }

    /** The time that some records stand for. */
    static Span span(TimeAxis time, int from, int to) {
        return new Span(time.startMillis(from), time.startMillis(to - 1) + time.stepMillis());
    }

    /** An interval with enough around it to see what is usual. */
    static Span surroundings(Span span) {
        double margin = Math.max(span.length() / 2, 3_600_000);
        return new Span(span.min() - margin, span.max() + margin);
    }
}
