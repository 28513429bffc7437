package org.heliotilt.models.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Transposition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The models and Perez sets that pvlib has too give its values. */
class PvlibTest {
    private static final double TOLERANCE = 0.001;

    @ParameterizedTest
    @CsvSource({
        "liu-jordan, 6",
        "klucher, 7",
        "hay-davies, 8",
        "reindl, 9",
        "perez, 10",
        "perez-driesse, 11",
        "king, 12"
    })
    void aModelAgrees(String id, int column) throws IOException {
        List<String[]> rows = Cases.rows("pvlib-values.csv");
        assertEquals(160, rows.size());
        for (String[] row : rows) {
            assertAgrees(Cases.model(id), row, column);
        }
    }

    @Test
    void everyBinOfTheSetsOf1988Agrees() throws IOException {
        for (String[] row : Cases.rows("pvlib-values.csv")) {
            assertAgrees(Cases.model("perez", row[13]), row, 14);
        }
    }

    private static void assertAgrees(DiffuseModel model, String[] row, int column) {
        double[] input =
                Arrays.stream(row).limit(6).mapToDouble(Double::parseDouble).toArray();
        PlaneIrradiance light = Transposition.of(
                model, Cases.sky(input[0], input[1], input[2], input[3]), Cases.plane(input[4], input[5]));
        assertEquals(Double.parseDouble(row[column]), light.sky().total(), TOLERANCE, String.join(",", row));
    }
}
