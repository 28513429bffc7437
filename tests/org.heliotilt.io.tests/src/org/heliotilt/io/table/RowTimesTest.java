package org.heliotilt.io.table;

import static org.heliotilt.io.Reading.assertRefused;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.io.Reading;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stamps that repeat the one before but for their minutes, against java.time. */
class RowTimesTest {
    @TempDir
    Path folder;

    private StationFile load(List<String> stamps) throws IOException {
        String rows = stamps.stream().map(stamp -> stamp + ";5\n").collect(Collectors.joining());
        return Reading.load(Reading.write(folder, "station.csv", "time;ghi\n" + rows), "tz=+00:00", "stamp=start");
    }

    /** The records cross noon, midnight, a month's end and the end of summer time, whose hour comes twice. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            uuuu-MM-dd'T'HH:mmxxx | Europe/Berlin | 60000
            uuuu-MM-dd'T'HH:mm:ssxxx | Australia/Adelaide | 420000
            uuuu-MM-dd HH:mm:ss | UTC | 30000
            uuuu-MM-dd HH:mm:ss.SSS | UTC | 59500
            M/d/uuuu h:mm a | UTC | 60000
            dd.MM.uuuu H'h'mm | UTC | 600000
            d MMM uuuu HH:mm | UTC | 60000
            uuuuMMddHHmm | UTC | 60000
            uuuuMMdd:HHmm | UTC | 60000
            """)
    void everyStampIsReadAsIfItStoodAlone(String pattern, String zone, long stepMillis) throws IOException {
        DateTimeFormatter format =
                DateTimeFormatter.ofPattern(pattern, Locale.ENGLISH).withZone(ZoneId.of(zone));
        List<Instant> times = IntStream.range(0, (int) (3 * 86_400_000L / stepMillis))
                .mapToObj(i -> Instant.parse("2021-10-30T05:00:00Z").plusMillis(i * stepMillis))
                .toList();
        assertEquals(
                times.stream().map(Instant::toString).toList(),
                Reading.starts(load(times.stream().map(format::format).toList())));
    }

    @ParameterizedTest
    @CsvSource({"10:59, 10:60", "10:59, 10:5x", "10:59, 10:5:", "10:59, 10:/9", "10:59, 10:5/", "24:00, 24:01"})
    void impossibleMinutesAreRefusedAfterASoundStamp(String sound, String impossible) {
        assertRefused(
                () -> load(List.of(
                        "2021-03-21 09:00", "2021-03-21 " + sound, "2021-03-21 " + impossible, "2021-03-22 09:00")),
                "line 4",
                impossible);
    }

    @ParameterizedTest
    @CsvSource({"2021-03-21 10:60", "2021-03-21 11:1x", "2021-03-2x 10:15"})
    void aCommentBetweenRowsLeavesNoTrace(String comment) throws IOException {
        assertEquals(
                List.of("2021-03-21T10:00:00Z", "2021-03-21T10:01:00Z", "2021-03-21T10:02:00Z", "2021-03-21T10:03:00Z"),
                Reading.starts(load(List.of(
                        "2021-03-21 10:00",
                        "2021-03-21 10:01",
                        "#" + comment.substring(1),
                        "2021-03-21 10:02",
                        "2021-03-21 10:03"))));
    }
}
