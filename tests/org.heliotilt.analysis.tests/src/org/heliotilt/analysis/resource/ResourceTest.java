package org.heliotilt.analysis.resource;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.SkyClass;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.edits.EditKinds;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.testing.Outcome;
import org.heliotilt.testing.Repository;
import org.heliotilt.testing.SharedData;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;

class ResourceTest {
    private static final String EQUATOR = "--lat 0 --lon 0";

    /** March on the equator: 400 W/m2, a quarter of it diffuse, in the ten hours from 07:00. */
    private static Dataset march(IntPredicate missing) {
        TimeAxis time = TestStudies.intervals("2021-03-01T00:00Z", Duration.ofHours(1), 31 * 24);
        IntToDoubleFunction ghi = i -> missing.test(i) ? Double.NaN : i % 24 >= 7 && i % 24 < 17 ? 400 : -2;
        Dataset data = TestStudies.inMemory(
                EQUATOR,
                time,
                TestStudies.column("ghi", Quantity.GHI, time.size(), ghi),
                TestStudies.column("dhi", Quantity.DHI, time.size(), i -> i % 24 >= 7 && i % 24 < 17 ? 100 : 0));
        return data.under(TestStudies.unscreened(data.study()));
    }

    private static Total total(Dataset data, Resource.Length length, String series) {
        Resource resource = new Resource(data, Progress.NONE);
        return resource.sums(length).getFirst().totals().get(resource.indexOf(series));
    }

    @Test
    void aWholeMonthIsCompleteAndItsYearIsNot() {
        Dataset data = march(i -> i % 24 == 2);
        Total month = total(data, Resource.Length.MONTH, "ghi");
        assertEquals(124, month.irradiation(), 1e-9);
        assertTrue(month.isComplete(), "a gap at night takes nothing");
        assertEquals(93, total(data, Resource.Length.MONTH, "beam").irradiation(), 1e-6);
        assertEquals(1, total(data, Resource.Length.DAY, "dhi").irradiation(), 1e-9);
        Total year = total(data, Resource.Length.YEAR, "ghi");
        assertFalse(year.isComplete());
        // On the equator a day of March has 10.53 kWh/m2 above the atmosphere, and the mean day 10.02.
        assertEquals(100 * 31 * 10.53 / (365 * 10.02), year.coveragePercent(), 0.1);
    }

    @Test
    void aGapIsWeighedByItsSunAndNothingIsAddedForIt() {
        Dataset data = march(i -> i % 24 < 12);
        Total month = total(data, Resource.Length.MONTH, "ghi");
        assertEquals(62, month.irradiation(), 1e-9);
        // Noon comes 8.6 minutes late in March, which adds sin(2.15 deg) / 2 to the afternoon.
        assertEquals(51.9, month.coveragePercent(), 0.2);
        assertTrue(total(data, Resource.Length.MONTH, "dhi").isComplete());
        assertFalse(total(data, Resource.Length.MONTH, "dni").isComplete());
        assertEquals(
                Double.NaN,
                total(march(i -> i < 24), Resource.Length.DAY, "ghi").irradiation());
    }

    @Test
    void thePeriodManualFlagsAndTreatmentsCount() {
        Dataset data = march(i -> false);
        OffsetDateTime noon = OffsetDateTime.parse("2021-03-01T12:00Z");
        Total day = total(
                data.under(data.study()
                        .withEdits(List.of(
                                EditKinds.now(Flag.MANUAL_FAULT, List.of("ghi"), noon, noon.plusHours(2), Map.of(), ""),
                                EditKinds.now(
                                        Flag.BY_HAND,
                                        List.of("ghi"),
                                        noon,
                                        noon.plusHours(1),
                                        Map.of("values", "800"),
                                        "")))),
                Resource.Length.DAY,
                "ghi");
        assertEquals(4, day.irradiation(), 1e-9);
        assertEquals(20, day.mendedPercent(), 1e-9);
        assertFalse(day.isComplete());
        Total part =
                total(data.under(data.study().withSetting(Selection.TO, "2021-03-10")), Resource.Length.MONTH, "ghi");
        assertEquals(40, part.irradiation(), 1e-9);
        assertEquals(100.0 * 10 / 31, part.coveragePercent(), 0.3);
    }

    @Test
    void theSkyOfAMonth() {
        SkyTally sky = new Resource(march(i -> false), Progress.NONE)
                .sums(Resource.Length.MONTH)
                .getFirst()
                .sky();
        assertEquals(4 / 10.53, sky.clearnessIndex(), 0.003);
        assertEquals(0.25, sky.diffuseFraction(), 1e-9);
    }

    @Test
    void skyClassesAreSharesOfTheDaylightRecords() {
        TimeAxis time = TestStudies.intervals("2021-03-20T00:00Z", Duration.ofMinutes(10), 4 * 144);
        SunTrack sun = new SunTrack(time, new Ephemeris(new Site(0, 0, 0)));
        double[] clearness = {0.29, 0.31, 0.69, 0.71};
        Dataset data = TestStudies.inMemory(
                EQUATOR,
                time,
                TestStudies.column(
                        "ghi",
                        Quantity.GHI,
                        time.size(),
                        i -> clearness[i / 144]
                                * sun.extraterrestrial(i)
                                * Math.max(0, sun.sun(i).cosZenith())));
        Resource resource = new Resource(data, Progress.NONE);
        SkyTally sky = resource.sums(Resource.Length.MONTH).getFirst().sky();
        assertArrayEquals(
                new double[] {25, 50, 25},
                Stream.of(SkyClass.values()).mapToDouble(sky::percent).toArray(),
                0.5);
        assertEquals(0.5, sky.clearnessIndex(), 0.001);
        assertTrue(resource.notes().getFirst().contains("stands in for DNI and DHI"));
    }

    @Test
    void theSamplesTableByHourIsItsOwnMonthlyMeans() throws IOException {
        Resource resource = new Resource(
                TestStudies.load(StudyFile.read(Repository.file("samples/hambanthota.study"))), Progress.NONE);
        double[][] means = resource.monthByHour(resource.indexOf("gti"));
        for (Map<String, String> row : Outcome.rows(Files.readString(Repository.file("samples/hambanthota.csv")))) {
            OffsetDateTime start = OffsetDateTime.parse(row.get("time"));
            assertEquals(
                    Double.parseDouble(row.get("gti")) / 0.0036,
                    means[start.getMonthValue() - 1][start.getHour()],
                    1e-6);
        }
        assertEquals(Double.NaN, means[0][0]);
    }

    @Test
    void aFlatPlaneWithoutASensorGetsTheGlobalSum() {
        Dataset data = march(i -> false);
        assertEquals(
                124,
                total(
                                data.under(data.study().withPlanes(List.of(StudyPlane.parse("0:180")))),
                                Resource.Length.MONTH,
                                "0:180")
                        .irradiation(),
                1e-6);
    }

    @Test
    void aTypicalYearHasItsFilesSum() {
        Total year = total(
                TestStudies.load(TestStudies.of(List.of(SharedData.file("formats/tmy3/723170TYA.CSV.gz")), "")),
                Resource.Length.YEAR,
                "ghi");
        assertEquals(1566.203, year.irradiation(), 1e-6);
        assertTrue(year.isComplete());
    }
}
