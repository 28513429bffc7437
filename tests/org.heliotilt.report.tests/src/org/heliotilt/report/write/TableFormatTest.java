package org.heliotilt.report.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipFile;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.InputException;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;
import org.heliotilt.report.text.Wording;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableFormatTest {
    private static final Table SCORES = Table.of(
                    "Scores",
                    Field.text("model", "Model"),
                    Field.count("n", "n"),
                    Field.number("mbe", "MBE", "W/m²", 1))
            .row("perez", 1200, -3.14159)
            .row("=1+1", 7, Double.NaN)
            .row("a_b, <i>|&", null, -0.04)
            .note("50% fit.")
            .build();

    private static String text(TableFormat format, Table table) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        format.write(table, out);
        return out.toString(StandardCharsets.UTF_8);
    }

    @Test
    void csvHasIdsEmptyCellsAndNoFormulas() throws IOException {
        assertEquals(
                "model,n,mbe\nperez,1200,-3.14159\n'=1+1,7,\n\"a_b, <i>|&\",,-0.04\n", text(TableFormat.CSV, SCORES));
    }

    @Test
    void timesKeepSecondsAndOffset() {
        assertEquals("2024-03-01T06:00:00-07:00", Cells.exact(OffsetDateTime.parse("2024-03-01T06:00-07:00")));
        assertEquals("2024-03-01T06:00:00.5+00:00", Cells.exact(OffsetDateTime.parse("2024-03-01T06:00:00.500Z")));
    }

    @ParameterizedTest
    @CsvSource({
        "0.30000000000000004,0.3",
        "-0.0,0",
        "999.99999999999,1000",
        "0.000123456789012,0.000123456789",
        "-1234.567890123,-1234.56789",
        "1.5e-9,1.5E-9",
        "12345678901.5,12345678901.5"
    })
    void numbersKeepTenDigits(double value, String expected) {
        assertEquals(expected, Cells.exact(value));
    }

    @Test
    void numbersOfAnySizeSurviveTheRoundTrip() {
        Random random = new Random(1);
        for (int i = 0; i < 50_000; i++) {
            double value = random.nextGaussian() * Math.pow(10, random.nextInt(40) - 20);
            assertEquals(value, Double.parseDouble(Cells.exact(value)), Math.abs(value) * 5.1e-10);
        }
    }

    @Test
    void theTerminalTableIsAligned() throws IOException {
        assertEquals("""
                Scores

                Model          n     MBE
                                  (W/m²)
                ----------  ----  ------
                perez       1200    -3.1
                =1+1           7
                a_b, <i>|&           0.0

                50% fit.
                """, text(TableFormat.TABLE, SCORES));
    }

    @Test
    void longTextIsWrappedAndNoWordIsLost() throws IOException {
        String prose = "The clock runs late. ".repeat(20).strip();
        String text = text(
                TableFormat.TABLE,
                Table.of("", Field.text("a", "A"), Field.text("b", "B"))
                        .row(prose, prose)
                        .note(prose)
                        .build());
        assertTrue(text.lines().allMatch(line -> line.length() <= 120), text);
        assertEquals(61, text.split("clock").length);
    }

    @Test
    void jsonHasNumbersAndNulls() throws IOException {
        JsonObject json = JsonParser.parseString(text(TableFormat.JSON, SCORES)).getAsJsonObject();
        assertEquals(
                "{\"model\":\"=1+1\",\"n\":7,\"mbe\":null}",
                json.getAsJsonArray("rows").get(1).toString());
        assertEquals("50% fit.", json.getAsJsonArray("notes").get(0).getAsString());
    }

    @Test
    void markupIsEscaped() throws IOException {
        assertTrue(text(TableFormat.HTML, SCORES).contains("<td>a_b, &lt;i&gt;|&amp;</td>"));
        assertTrue(text(TableFormat.MARKDOWN, SCORES).contains("| a_b, \\<i\\>\\|\\& |  | 0.0 |"));
        String latex = text(TableFormat.LATEX, SCORES);
        assertTrue(latex.contains("a\\_b, \\textless{}i\\textgreater{}\\textbar{}\\& &"), latex);
        assertTrue(latex.contains("perez & 1200 & $-$3.1 \\\\") && latex.contains("50\\% fit."), latex);
    }

    @Test
    void aWorkbookHoldsNumbersAndNoFormula(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("Scores.XLSX");
        TableFormat.of(file).orElseThrow().save(SCORES, file);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            String sheet = new String(
                    zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")).readAllBytes(),
                    StandardCharsets.UTF_8);
            assertTrue(sheet.contains("<v>-3.14159</v>"), sheet);
            assertFalse(sheet.contains("<f>"));
        }
    }

    @Test
    void aFailedSaveLeavesTheOldFileAlone(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("old.xlsx"), "old");
        Table tooLong = new Table(
                "", List.of(Field.count("n", "n")), 2_000_000, row -> new @Nullable Object[] {row}, List.of());
        assertTrue(assertThrows(InputException.class, () -> TableFormat.XLSX.save(tooLong, file))
                .getMessage()
                .contains("CSV"));
        assertEquals("old", Files.readString(file));
        assertEquals(1, folder.toFile().list().length);
        assertTrue(assertThrows(InputException.class, () -> TableFormat.CSV.save(SCORES, folder.resolve("no/a.csv")))
                .getMessage()
                .contains("does not exist"));
    }

    @Test
    void programsGetIdsAndPeopleNames() throws IOException {
        Table table = Table.of("", Field.text("model", "Model"))
                .row(new Named("reindl", "Reindl (HDKR)"))
                .build();

        assertEquals("model\nreindl\n", text(TableFormat.CSV, table));
        assertTrue(text(TableFormat.JSON, table).contains("\"model\": \"reindl\""));
        assertEquals("reindl", table.cell(0, "model"));
        for (TableFormat format :
                List.of(TableFormat.TABLE, TableFormat.MARKDOWN, TableFormat.LATEX, TableFormat.HTML)) {
            assertTrue(text(format, table).contains("Reindl (HDKR)"), format.name());
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            No better than allsitescomposite1990: 3 W/m2.       | No better than All sites 1990: 3 W/m\u00b2.
            Not run: olmo, perez-1990-disc and engerer2.        | Not run: Olmo, Perez 1990, disc and Engerer2.
            A disc on this page is isotropic.                   | A disc on this page is isotropic.
            See perez.csv, a/perez, perez-mine and my-perez.    | See perez.csv, a/perez, perez-mine and my-perez.
            Write 'perez', or perez.set=albany1988.             | Write 'perez', or perez.set=albany1988.
            """)
    void sentencesNameModelsButLeaveFilesAndValues(String written, String read) {
        assertEquals(read, Wording.of(written));
    }
}
