package org.heliotilt.io.perez;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.testing.Repository;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Coefficient files. The fixture is a file of version 1, which every later Heliotilt must still read. */
class PerezFileTest {
    @TempDir
    Path folder;

    private static String fixture() throws IOException {
        return Repository.text("tests/org.heliotilt.io.tests/fixtures/version-1.perez");
    }

    private Path saved(String text) throws IOException {
        return Files.writeString(folder.resolve("set.perez"), text);
    }

    @Test
    void readsVersionOne() throws IOException {
        PerezFile read = PerezFile.read(saved("\ufeff" + fixture().replace("\n", "\r\n")));
        assertEquals(read.start().with(0, 0, -0.012).with(7, 5, 0.3), read.coefficients());
        assertEquals(-1.237, read.start().get(5, 1));
        assertEquals("allsitescomposite1990", read.startName());
        assertEquals(List.of(folder.resolve("data/São Tomé.study")), read.studies());
        assertEquals(
                Map.of("lock", "2:f11", "method", "least-squares"),
                read.settings().values());
        assertEquals(Map.of("data1.planes", "wall:90:180"), read.provenance().values());
    }

    @Test
    void writesWhatItRead() throws IOException {
        Path copy = folder.resolve("copy.perez");
        PerezFile.read(saved(fixture())).write(copy);
        assertEquals(fixture(), Files.readString(copy));
    }

    @Test
    void aSplineSurvivesToTheLastBit() {
        PerezFile file = PerezFile.startingFrom(
                "random",
                new PerezCoefficients(
                        PerezForm.SPLINE, new Random(3).doubles(60, -1e-3, 1e-3).toArray()));
        file.write(folder.resolve("spline.perez"));
        assertEquals(file, PerezFile.read(folder.resolve("spline.perez")));
    }

    @Test
    void anEditMarksTheRecordOfTheFit() throws IOException {
        PerezFile read = PerezFile.read(saved(fixture()));
        assertSame(read, read.edited(read.coefficients()));
        assertTrue(read.edited(read.start()).provenance().get(PerezFile.EDITED).isPresent());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-0.012|-0,012|8|f11 is '-0,012'",
                "-0.012|NaN|8|not a number",
                "-0.012|''|8|not row 1",
                "' 3     0.330'|' 4     0.330'|10|not row 3",
                "form = bins|form = spline|15|8 of its 10 rows",
                "form = bins|form = cubic|2|bins or spline",
                "[start]|''|19|a row too many",
                "[settings]|[fit]|32|comes twice",
                "lock = 2:f11|lock|29|NAME = VALUE",
                "perez 1|perez 2|1|newer Heliotilt",
                "heliotilt-perez 1|time,ghi|1|not a Heliotilt coefficient file"
            })
    void damageIsReportedWithItsLine(String good, String bad, int line, String words) throws IOException {
        Path file = saved(fixture().replace(good, bad));
        String message =
                assertThrows(InputException.class, () -> PerezFile.read(file)).getMessage();
        assertTrue(message.contains("set.perez, line " + line + ":") && message.contains(words), message);
    }

    @Test
    void aFileCutWithinItsLastNumberIsRefused() throws IOException {
        Path file = saved(fixture().substring(0, fixture().indexOf("0.300") + 2));
        assertTrue(assertThrows(InputException.class, () -> PerezFile.read(file))
                .getMessage()
                .contains("line 15"));
    }

    @Test
    void neverWritesOverDataOrANewerFile() throws IOException {
        PerezFile read = PerezFile.read(saved(fixture()));
        Path newer = saved("heliotilt-perez 2\n");
        assertThrows(InputException.class, () -> read.write(newer));
        assertEquals("heliotilt-perez 2\n", Files.readString(newer));
        assertThrows(InputException.class, () -> read.write(folder.resolve("data.csv")));
    }
}
