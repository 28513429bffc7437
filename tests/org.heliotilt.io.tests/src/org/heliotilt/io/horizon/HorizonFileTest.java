package org.heliotilt.io.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;
import org.heliotilt.io.horizon.HorizonFile.Convention;
import org.heliotilt.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HorizonFileTest {
    private static final List<HorizonPoint> EAST_THEN_WEST =
            List.of(new HorizonPoint(90, 12.5), new HorizonPoint(270, 3));

    @TempDir
    Path folder;

    private HorizonFile read(String name, String text, Convention... given) throws IOException {
        return HorizonFile.read(
                Files.writeString(folder.resolve(name), text),
                Arrays.stream(given).findFirst());
    }

    @Test
    void everySpellingGivesTheSameBearings() throws IOException {
        for (String text : List.of(
                "90,12.5\n270,3\n",
                "\ufeffazimuth;altitude\r\n90;12,5\r\n270;3\r\n",
                "My roof\n\n90\t12,5\n# a tree\n270\t3\n\nThe end\n",
                "Site 2\n90,12.5\n270,3",
                "90, 12.5\n270, 3",
                "\"Elevation\",\"Azimuth\"\n\"12.5\",\"90\"\n3,270\n",
                "-90 12.5\n90 3\n",
                "{\"horizon_profile\": [{\"A\": -90.0, \"H_hor\": 12.5}, {\"A\": 90.0, \"H_hor\": 3.0}]}")) {
            assertEquals(EAST_THEN_WEST, read("horizon.txt", text).points(), text);
        }
    }

    @Test
    void theAssumedConventionIsNamedAndCanBeChanged() throws IOException {
        HorizonFile assumed = read("site.hor", "0 5\n90 3\n");
        assertEquals(List.of(new HorizonPoint(180, 5), new HorizonPoint(270, 3)), assumed.points());
        assertEquals("site.hor, azimuths assumed as south 0, east -90", assumed.origin());
        assertEquals(
                EAST_THEN_WEST,
                read("site.hor", "-90 12.5\n90 3\n", Convention.NORTH).points());
        assertEquals(
                EAST_THEN_WEST,
                read("site.hor", "90 12.5\n-90 3\n", Convention.COMPASS).points());
    }

    @Test
    void aFaultNamesItsLine() {
        Map.of(
                        "0,1\n90,x\n180,3\n",
                        "line 2",
                        "0,1\n90,2\nl80,3\n270,4\n",
                        "line 3",
                        "h\n0,1\n90,95\n",
                        "line 3",
                        "0,1\n90,2\n180\n",
                        "line 3",
                        "a,h\nn/a,1\n90,2\n180,3\n",
                        "line 2",
                        "0,x\n90,2\n180,3\n",
                        "line 1",
                        "words\n",
                        "no horizon")
                .forEach((text, words) -> {
                    String message = String.valueOf(assertThrows(InputException.class, () -> read("bad.csv", text))
                            .getMessage());
                    assertTrue(message.contains(words), message);
                });
    }

    @Test
    void thePublicFilesAreRead() {
        List<HorizonPoint> pvgis = HorizonFile.read(SharedData.file("horizon/pvgis-grenoble.csv"), Optional.empty())
                .points();
        assertEquals(49, pvgis.size());
        assertEquals(new HorizonPoint(7.5, 6.1), pvgis.get(1));
        assertEquals(
                new HorizonPoint(7.5, 13),
                HorizonFile.read(SharedData.file("horizon/two-columns.csv"), Optional.empty())
                        .points()
                        .get(1));
    }
}
