package org.heliotilt.station.edits;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;
import org.heliotilt.models.clearsky.BirdHulstrom;
import org.heliotilt.models.clearsky.Esra;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Judgement;
import org.heliotilt.station.screening.Usage;
import org.heliotilt.testing.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MendingTest {
    private static final OffsetDateTime START = OffsetDateTime.parse("2021-06-20T00:00Z");
    private static final String SITE = "--lat 30 --lon 0";

    /** Noon of the second of three days, in hours. */
    private static final int NOON = 36;

    private static final TimeAxis TIME = TestStudies.intervals(START.toString(), Duration.ofHours(1), 72);
    private static final SunTrack SUN = new SunTrack(TIME, new Ephemeris(new Site(30, 0, 0)));

    private static double mu(int i) {
        return Math.max(0, SUN.sun(i).cosZenith());
    }

    private static double dni(int i) {
        return mu(i) > 0 ? (700 + 50 * (i / 24)) * Math.exp(-0.1 / mu(i)) : 0;
    }

    private static double dhi(int i) {
        return 100 * Math.sqrt(mu(i));
    }

    private static double ghi(int i) {
        return dhi(i) + dni(i) * mu(i);
    }

    private static Dataset station(IntPredicate present, IntToDoubleFunction dni) {
        int[] hours = IntStream.range(0, 72).filter(present).toArray();
        BiFunction<Quantity, IntToDoubleFunction, Column> column = (quantity, value) ->
                TestStudies.column(quantity.id(), quantity, hours.length, i -> value.applyAsDouble(hours[i]));
        return TestStudies.inMemory(
                SITE,
                TIME.withStarts(
                        Arrays.stream(hours).mapToLong(TIME::startMillis).toArray()),
                column.apply(Quantity.GHI, MendingTest::ghi),
                column.apply(Quantity.DNI, dni),
                column.apply(Quantity.DHI, MendingTest::dhi),
                column.apply(Quantity.WIND_DIRECTION, i -> i < NOON ? 350 : 30),
                column.apply(Quantity.OTHER, i -> 1000 + i));
    }

    private static Dataset station() {
        return station(i -> true, MendingTest::dni);
    }

    private static Edit edit(Flag kind, String column, int from, int to, String... arguments) {
        Map<String, String> given = new HashMap<>();
        Stream.of(arguments).map(argument -> argument.split("=")).forEach(sides -> given.put(sides[0], sides[1]));
        return EditKinds.now(kind, List.of(column), START.plusHours(from), START.plusHours(to), given, "");
    }

    private static Dataset edited(Dataset data, Edit... edits) {
        return data.under(data.study().withEdits(List.of(edits)));
    }

    private static Column column(Dataset data, String name) {
        return data.measurements().column(name).orElseThrow();
    }

    private static double atNoon(Dataset data, Flag kind, String name, String... arguments) {
        Dataset mended = edited(data, edit(kind, name, NOON, NOON + 3, arguments));
        assertEquals(Judgement.FLAG, mended.screening().judgement(name, kind, NOON));
        assertEquals(column(data, name).get(NOON + 3), column(mended, name).get(NOON + 3));
        return column(mended, name).get(NOON);
    }

    @Test
    void eachCopyingTreatmentGivesItsValue() {
        Dataset data = station();
        assertEquals(0.75 * ghi(NOON - 1) + 0.25 * ghi(NOON + 3), atNoon(data, Flag.LINEAR, "ghi"), 1e-9);
        assertEquals(0, atNoon(data, Flag.LINEAR, "wind_direction"), 1e-9);
        assertEquals((dni(12) + dni(60)) / 2, atNoon(data, Flag.MEAN_DAILY_COURSE, "dni"), 1e-9);
        assertEquals(dni(60), atNoon(data, Flag.FROM_OTHER_DAY, "dni", "day=2021-06-22"));
        assertEquals(518, atNoon(data, Flag.FROM_REDUNDANCY, "ghi", "column=other", "factor=0.5"));
        assertEquals(dni(NOON), atNoon(station(i -> true, i -> Double.NaN), Flag.FROM_REDUNDANCY, "dni"), 1e-9);
        assertEquals(dhi(NOON), atNoon(data, Flag.FROM_REDUNDANCY, "dhi"), 1e-9);
        assertEquals(ghi(NOON), atNoon(data, Flag.FROM_REDUNDANCY, "ghi"), 1e-9);
        assertEquals(7, atNoon(data, Flag.BY_HAND, "other", "values=7, 8 9"));
        Column cleaned = column(
                edited(data, edit(Flag.NEGATIVE_CLEANING, "dni", NOON, NOON + 3, "factor=1.1", "end-factor=1")), "dni");
        assertEquals(1.05 * dni(NOON + 1), cleaned.get(NOON + 1), 1e-9);
    }

    @Test
    void anotherStationIsAveragedToOurRecords(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("next.csv"), """
                time,ghi
                2021-06-21T13:30+01:00,800
                2021-06-21T14:00+01:00,900
                2021-06-21T14:30+01:00,100
                """);
        Dataset data = edited(station(), edit(Flag.FROM_OTHER_STATION, "ghi", NOON, NOON + 2, "file=" + file));
        assertEquals(850, column(data, "ghi").get(NOON));
        assertEquals(List.of(1), data.mended().reached(), "half an hour does not stand for an hour");
    }

    @Test
    void aFittedClearSkyRecoversTheAirAroundIt() {
        Dataset data = station();
        StationAir air = new StationAir(
                data.station(),
                new Settings(Map.of(
                        StationAir.LINKE.key(),
                        "4.5",
                        StationAir.AEROSOL.key(),
                        "0.3",
                        StationAir.WATER.key(),
                        "1.5")));
        Map.of(
                        Flag.CLEAR_SKY_LINKE,
                        air.clearSky(new Esra()),
                        Flag.CLEAR_SKY_BIRD_FITTED,
                        air.clearSky(new BirdHulstrom()))
                .forEach((kind, sky) -> assertEquals(
                        sky.apply(NOON).dni(),
                        atNoon(
                                station(
                                        i -> true,
                                        i -> i == NOON
                                                ? Double.NaN
                                                : sky.apply(i).dni()),
                                kind,
                                "dni"),
                        0.01));
        // From pvlib's bird() for a zenith angle of 9.1 degrees: ozone 0.3, water 1.5 cm, depths 0.143 and 0.1.
        assertEquals(922.1, atNoon(data, Flag.CLEAR_SKY_BIRD, "dni"), 2);
        assertTrue(atNoon(data, Flag.CLEAR_SKY_LINKE, "dni", "linke=2") > 1000);
    }

    @Test
    void faultyValuesAreNotCopied() {
        Dataset data = station(i -> true, i -> i == 12 || i == NOON - 1 ? -500 : dni(i));
        assertEquals(dni(60), atNoon(data, Flag.MEAN_DAILY_COURSE, "dni"), 1e-9);
        assertEquals(0.6 * dni(NOON - 2) + 0.4 * dni(NOON + 3), atNoon(data, Flag.LINEAR, "dni"), 1e-9);
        assertEquals(
                List.of(0),
                edited(data, edit(Flag.FROM_OTHER_DAY, "dni", NOON, NOON + 1, "day=2021-06-20"))
                        .mended()
                        .reached());
    }

    @ParameterizedTest
    @ValueSource(strings = {"true", "false"})
    void mendedValuesAreNeverMeasurements(String screening) {
        Dataset raw = station();
        Dataset data = edited(
                raw.under(raw.study().withSetting(Study.SCREENING, screening)),
                edit(Flag.FROM_REDUNDANCY, "dhi", NOON, NOON + 1));
        assertTrue(Selection.calibration(data).contains(NOON + 1));
        assertFalse(Selection.calibration(data).contains(NOON));
        assertTrue(Selection.sums(data).contains(NOON));
    }

    @Test
    void marksChangeNoValueAndATreatmentLiftsAnEarlierFault() {
        Dataset data = edited(
                station(),
                edit(Flag.MANUAL_FAULT, "ghi", NOON, NOON + 2),
                edit(Flag.FROM_REDUNDANCY, "ghi", NOON, NOON + 1),
                edit(Flag.COMMENT, "ghi", NOON + 2, NOON + 3),
                edit(Flag.SENSOR_WET, "ghi", NOON + 3, NOON + 4));
        assertArrayEquals(
                column(station(), "ghi").toArray(), column(data, "ghi").toArray(), 1e-9);
        assertEquals(
                List.of(Usage.SUMS, Usage.NONE, Usage.CALIBRATION, Usage.SUMS),
                IntStream.range(NOON, NOON + 4)
                        .mapToObj(i -> data.screening().usage(column(data, "ghi"), i))
                        .toList());
    }

    @Test
    void aTreatedOrFaultyValueDoesNotTestifyAgainstAMeasuredOne() {
        Dataset wrong = station(i -> true, i -> i == NOON ? 200 : dni(i));
        assertEquals(Judgement.FLAG, wrong.screening().judgement("ghi", Flag.CLOSURE, NOON));
        for (Edit edit : List.of(
                edit(Flag.BY_HAND, "dni", NOON, NOON + 1, "values=1000"),
                edit(Flag.MANUAL_FAULT, "dni", NOON, NOON + 1))) {
            Dataset data = edited(wrong, edit);
            assertEquals(Judgement.NOT_TESTED, data.screening().judgement("ghi", Flag.CLOSURE, NOON));
            assertEquals(Usage.CALIBRATION, data.screening().usage(column(data, "ghi"), NOON));
        }
    }

    @Test
    void anAlbedoThatIsFlaggedAsFaultyIsMissing() {
        Dataset data = TestStudies.inMemory(
                SITE + " --albedo albedo", TIME, TestStudies.column("albedo", Quantity.ALBEDO, 72, i -> 0.3));
        IntToDoubleFunction albedo = edited(data, edit(Flag.MANUAL_FAULT, "albedo", NOON, NOON + 1))
                .albedo()
                .at();
        assertEquals(List.of(Double.NaN, 0.3), List.of(albedo.applyAsDouble(NOON), albedo.applyAsDouble(NOON + 1)));
    }

    @Test
    void absentRecordsAreAddedForATreatmentAndGoWithIt() {
        Dataset raw = station(i -> i != NOON, MendingTest::dni);
        double[] before = column(raw, "ghi").toArray();
        Dataset data = edited(raw, edit(Flag.LINEAR, "ghi", 24, 48, "only-gaps=true"));
        assertEquals(72, data.time().size());
        assertEquals(List.of(1), data.mended().reached());
        assertEquals((ghi(NOON - 1) + ghi(NOON + 1)) / 2, column(data, "ghi").get(NOON), 1e-9);
        assertEquals(Double.NaN, column(data, "dni").get(NOON));
        assertEquals(SUN.zenithDeg(NOON + 1), data.sun().zenithDeg(NOON + 1));
        assertArrayEquals(before, column(edited(data), "ghi").toArray());
    }

    @Test
    void gapsBecomeEditsUpToALength() {
        Dataset data = station(i -> i != NOON, i -> i == 10 ? -500 : i >= 58 && i < 61 ? Double.NaN : dni(i));
        Edit model = edit(Flag.LINEAR, "dni", 0, 72);
        GapFilling filling =
                GapFilling.of(data.screening(), model, false, GapFilling.usualLongestMillis(Flag.LINEAR, TIME));
        assertEquals(
                List.of(START.plusHours(NOON)),
                filling.edits().stream().map(Edit::from).toList());
        assertEquals(1, filling.tooLong());
        assertEquals(
                5, GapFilling.of(data.screening(), model, true, Long.MAX_VALUE).values());
    }

    @Test
    void anEditThatCannotWorkIsNamed() {
        Map.of(
                        edit(Flag.LINEAR, "gone", 0, 2), "no column 'gone'",
                        edit(Flag.LINEAR, "ghi", 0, 2, "day=1"), "takes no 'day'",
                        edit(Flag.BY_HAND, "ghi", 0, 3, "values=1 2"), "2 values for 3 records",
                        edit(Flag.FROM_OTHER_DAY, "ghi", 0, 3, "day=monday"), "cannot be 'monday'",
                        edit(Flag.CLEAR_SKY_BIRD, "other", 0, 3), "only GHI, DNI, DHI",
                        edit(Flag.FROM_OTHER_STATION, "ghi", 0, 3, "file=none.csv"), "none.csv")
                .forEach((edit, words) -> {
                    String message = String.valueOf(assertThrows(InputException.class, () -> edited(station(), edit))
                            .getMessage());
                    assertTrue(message.startsWith("Edit 1 (" + edit.kind()) && message.contains(words), message);
                });
    }
}
