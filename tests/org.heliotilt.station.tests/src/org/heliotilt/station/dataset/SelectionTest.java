package org.heliotilt.station.dataset;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SelectionTest {
    /** Two days of hours at the equator, where the hours from 6 to 18 have the sun above 5 degrees at their middle. */
    private static Dataset twoDays(String albedo) {
        TimeAxis time = TestStudies.intervals("2021-03-21T00:00Z", Duration.ofHours(1), 48);
        Dataset data = TestStudies.inMemory(
                "--lat 0 --lon 2 --plane p:30:180 --albedo " + albedo,
                time,
                TestStudies.column("ghi", Quantity.GHI, 48, hour -> hour == 8 ? Double.NaN : 300),
                TestStudies.column("dhi", Quantity.DHI, 48, hour -> hour == 9 || hour == 10 ? 0 : 100),
                TestStudies.column("ground", Quantity.ALBEDO, 48, hour -> hour == 11 ? 1.4 : 0.3),
                TestStudies.column("up", Quantity.REFLECTED, 48, hour -> 75),
                TestStudies.column("p", Quantity.TILTED, 48, hour -> hour == 12 ? Double.NaN : hour == 13 ? -1 : 200));
        return data.under(TestStudies.unscreened(data.study()));
    }

    @Test
    void eachFilterCountsWhatItRemoves() {
        Dataset data = twoDays("ground");
        Selection selection = Selection.calibration(data)
                .measuredBy(data, data.planes().getFirst().column());
        assertEquals(
                "zenith angle of 85 degrees or more: 24; GHI, DNI or DHI missing: 1; albedo missing: 1; GHI or DHI not above 0: 2;"
                        + " measurement missing: 1; measurement not above 0: 1",
                selection.describeRemoved());
        assertEquals(18, selection.count());
    }

    /** At 80 degrees north a day may be all night, all light, or light at both its ends. */
    @Test
    void daylightIsEveryRecordBelowTheLimitAndNoOther() {
        int hours = 8760;
        Dataset data = TestStudies.inMemory(
                "--lat 80 --lon 20",
                TestStudies.intervals("2021-01-01T00:00Z", Duration.ofHours(1), hours),
                TestStudies.column("ghi", Quantity.GHI, hours, hour -> 100));
        assertArrayEquals(
                IntStream.range(0, hours)
                        .filter(hour -> data.sun().zenithDeg(hour) < 85)
                        .toArray(),
                Selection.daylight(data).between(0, hours));
    }

    @Test
    void aPeriodHoldsBothItsEnds() {
        Dataset data = twoDays("0.2");
        Selection period = Selection.period(data.under(
                data.study().withSetting(Selection.FROM, "2021-03-22").withSetting(Selection.TO, "2021-03-22")));
        assertArrayEquals(IntStream.range(24, 48).toArray(), period.between(0, 48));
    }

    @ParameterizedTest
    @CsvSource({"0.11, 0.11", "ground, 0.3", "up, 0.25", "Grass, 0.25", "desert-gravel, 0.3"})
    void theAlbedoIsANumberAColumnOrASurface(String given, double expected) {
        assertEquals(expected, twoDays(given).skies().apply(14).albedo(), 1e-12);
    }

    @ParameterizedTest
    @ValueSource(strings = {"20", "-0.1", "lawn", "dhi"})
    void anImpossibleAlbedoIsRefused(String given) {
        assertTrue(assertThrows(InputException.class, () -> twoDays(given))
                .getMessage()
                .contains("albedo"));
    }
}
