package org.heliotilt.testing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;

/** What a command left behind. */
public record Outcome(int status, String out, String err) {
    /** This outcome, if the command succeeded. */
    public Outcome ok() {
        assertEquals(0, status, () -> err + out);
        return this;
    }

    /** Standard output as CSV rows by column name. */
    public List<Map<String, String>> rows() {
        return rows(ok().out);
    }

    /** CSV text as rows by column name. */
    public static List<Map<String, String>> rows(String csv) {
        try (CsvReader<NamedCsvRecord> reader = CsvReader.builder().ofNamedCsvRecord(csv)) {
            return reader.stream().map(NamedCsvRecord::getFieldsAsMap).toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Checks the status, that standard error has these words, and that it shows no stack trace. */
    public void assertFails(int expected, String... words) {
        assertEquals(expected, status, err);
        assertFalse(err.contains("\tat "), err);
        for (String word : words) {
            assertTrue(err.contains(word), () -> "'" + word + "' is not in: " + err);
        }
    }
}
