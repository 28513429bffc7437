package org.heliotilt.analysis.reverse;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.PlaneView;
import org.heliotilt.station.sky.Response;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The values are those of pvlib's forward chain, solved for every root. */
class ReverseChainTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            # tilted, zenith, tilt, sun's azimuth less the plane's, then GHI, DHI and DNI of each sky
            900, 40, 30, 20, 712.11 197.28 672.07
            400, 60, 90, 45, 372.29 209.44 325.71
            95, 75, 40, 104, 138.46 118.07 78.77 218.85 87.28 508.36 300.34 49.56 968.95
            400, 55, 90, 180, ''
            173.6, 55, 90, 180, ''
            0, 55, 90, 180, 0 0 0
            """)
    void everySkyThatFitsIsFound(double tilted, double zenith, double tilt, double turn, String expected) {
        Site site = new Site(40, 0, 0);
        Reading record = Reading.ofInstant(
                new SolarMoment(site, LocalDate.of(2021, 4, 1), new Sun(zenith, 90 + turn, 1367), 12, zenith),
                0,
                Double.NaN,
                Weather.at(site));
        assertArrayEquals(
                Arrays.stream(expected.split(" "))
                        .filter(word -> !word.isEmpty())
                        .mapToDouble(Double::parseDouble)
                        .toArray(),
                new ReverseChain(sky -> new PlaneView(
                                new Plane(tilt, 90),
                                new Surface(new Plane(tilt, 90)).under(sky),
                                Response.IDEAL,
                                false))
                        .skies(tilted, record, 0.2, GroundModel.ISOTROPIC).stream()
                                .flatMapToDouble(sky -> DoubleStream.of(sky.ghi(), sky.dhi(), sky.dni()))
                                .toArray(),
                0.02);
    }

    @Test
    void aPlaneAloneGivesGhiAndFlagsTheRest() {
        TimeAxis time = TestStudies.intervals("2021-06-21T00:00Z", Duration.ofHours(1), 24);
        Dataset data = TestStudies.inMemory(
                "--lat 45 --lon 0 --plane poa:0:180",
                time,
                TestStudies.column(
                        "poa",
                        Quantity.TILTED,
                        24,
                        i -> i == 9 ? Double.NaN : i == 10 ? 2000 : i < 5 || i > 18 ? 0 : 150));
        Reversal result = new Reversal(data.under(TestStudies.unscreened(data.study())), Progress.NONE);
        assertEquals(
                List.of("NIGHT", "GRAZING", "MISSING", "NO_SOLUTION", "UNIQUE"),
                IntStream.of(1, 5, 9, 10, 12)
                        .mapToObj(i -> result.outcome(i).name())
                        .toList());
        assertEquals(150, result.at(12).ghi(), 0.01);
        assertTrue(result.at(10).isMissing());
    }
}
