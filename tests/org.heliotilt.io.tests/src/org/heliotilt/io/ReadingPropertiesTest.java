package org.heliotilt.io;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.zip.GZIPOutputStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.formats.Examples;
import org.heliotilt.registry.Catalog;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Seeded random files: what is written is read back exactly, and what is damaged gives a message. */
@Timeout(120)
class ReadingPropertiesTest {
    private static final List<String> PATTERNS = List.of(
            "uuuu-MM-dd HH:mm",
            "uuuu-MM-dd'T'HH:mm:ssxxx",
            "dd.MM.uuuu HH:mm:ss",
            "M/d/uuuu h:mm a",
            "uuuuMMddHHmm",
            "uuuuMMddHH:mm",
            "uuuuMMdd:HHmm",
            "d MMM uuuu H:mm");

    @TempDir
    Path folder;

    @Test
    void randomTablesAreReadBackExactly() throws IOException {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            String delimiter = List.of(",", ";", "\t").get(random.nextInt(3));
            String mark = delimiter.equals(",") || random.nextBoolean() ? "." : ",";
            String lineEnd = random.nextBoolean() ? "\n" : "\r\n";
            DateTimeFormatter format =
                    DateTimeFormatter.ofPattern(PATTERNS.get(random.nextInt(PATTERNS.size())), Locale.ENGLISH);
            ZoneOffset zone = ZoneOffset.ofTotalSeconds(random.nextInt(-40, 48) * 900);
            int step = List.of(1, 5, 10, 15, 60).get(random.nextInt(5));
            OffsetDateTime first = OffsetDateTime.of(
                    random.nextInt(1960, 2060), random.nextInt(1, 13), random.nextInt(13, 29), 6, 0, 0, 0, zone);
            // Some tables are long enough to cross the reader's buffer.
            double[] values = random.doubles(seed % 20 == 0 ? 20_000 : random.nextInt(3, 200), -5, 1400)
                    .map(value -> random.nextInt(20) == 0 ? Double.NaN : value)
                    .toArray();
            values[0] = 0.5;
            List<String> rows = new ArrayList<>();
            for (int i = 0; i < values.length; i++) {
                rows.add(format.format(first.plusMinutes((long) i * step))
                        + delimiter
                        + String.valueOf(values[i]).replace(".", mark)
                        + (random.nextInt(50) == 0 ? delimiter + "dome cleaned" : "")
                        + lineEnd);
            }
            if (random.nextBoolean()) {
                Collections.shuffle(rows, random);
            }
            Path path =
                    Reading.write(folder, "random.csv", "time" + delimiter + "ghi" + lineEnd + String.join("", rows));
            StationFile file = Reading.load(path, "tz=" + zone, "stamp=start");
            assertArrayEquals(values, Reading.values(file, "ghi"), "seed " + seed);
            assertEquals(first.toInstant().toString(), Reading.starts(file).getFirst(), "seed " + seed);
            assertEquals(step * 60_000L, file.measurements().time().stepMillis(), "seed " + seed);
        }
    }

    @Test
    void truncatedAndGarbledFilesAreReadOrRefusedByName() throws IOException {
        Random random = new Random(5);
        Map<String, StationReader> readers = Catalog.load().readers();
        Path path = folder.resolve("damaged");
        int refused = 0;
        List<String> examples = new ArrayList<>(Examples.all());
        examples.addAll(Examples.json());
        for (String name : List.of(
                "beam-on-horizontal.csv",
                "cams-quarter-hours.csv",
                "dwd-solar-hours.txt",
                "knmi-hourly.txt",
                "nasa-power-hourly.csv",
                "pvgis-series-flat.csv",
                "solaranywhere-own.csv",
                "toa5-daily.dat",
                "pvgis-old-italy.epw")) {
            examples.add(new String(
                    Files.readAllBytes(Repository.file("tests/org.heliotilt.io.tests/fixtures/downloads/" + name)),
                    StandardCharsets.UTF_8));
        }
        for (String example : examples) {
            for (int trial = 0; trial < 100; trial++) {
                byte[] bytes = example.getBytes(StandardCharsets.UTF_8);
                Files.write(path, damaged(trial % 10 == 0 ? packed(bytes) : bytes, random));
                try {
                    assertTrue(StudyLoader.load(Reading.study(List.of(path), "tz=UTC"), readers, Progress.NONE)
                                    .measurements()
                                    .size()
                            > 0);
                } catch (InputException e) {
                    refused++;
                    assertTrue(e.getMessage().startsWith(path.toString()), () -> e + " from " + e.getCause());
                }
            }
        }
        assertTrue(refused > 500, "refused " + refused);
    }

    private static byte[] damaged(byte[] bytes, Random random) {
        if (random.nextInt(3) == 0) {
            return Arrays.copyOf(bytes, random.nextInt(bytes.length));
        }
        String likely = "\n\r\",;-.:9 0\t*";
        for (int hits = random.nextInt(1, 4); hits > 0; hits--) {
            bytes[random.nextInt(bytes.length)] = (byte)
                    (random.nextBoolean() ? random.nextInt(256) : likely.charAt(random.nextInt(likely.length())));
        }
        return bytes;
    }

    private static byte[] packed(byte[] bytes) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(bytes);
        }
        return packed.toByteArray();
    }
}
