package org.heliotilt.station.screening;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.io.study.Study;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Every test on both sides of its published limit. */
class LimitsTest {
    private static final String AIR = "air_temperature";

    /** At {@code passes} the column must pass, and at {@code fails} it must be flagged. */
    private record Case(
            Flag flag, String column, int stepMinutes, double passes, double fails, BiFunction<Rig, Double, Rig> make) {
        @Override
        public String toString() {
            return flag.id() + " of " + column + ", " + passes + " and " + fails;
        }
    }

    private static Case of(Flag flag, String column, double passes, double fails, BiFunction<Rig, Double, Rig> make) {
        return new Case(flag, column, 1, passes, fails, make);
    }

    private static Case value(Flag flag, String column, double passes, double fails) {
        return of(flag, column, passes, fails, (rig, x) -> rig.set(column, x));
    }

    /** Around a E0 mu^power + b. */
    private static Case envelope(Flag flag, String column, double a, double power, double b) {
        return of(flag, column, 0, 0.01, (rig, x) -> rig.set(column, a * rig.e0() * Math.pow(rig.mu(), power) + b + x));
    }

    private static Case jump(Flag flag, String column, int stepMinutes, double base, double passes, double fails) {
        return new Case(flag, column, stepMinutes, passes, fails, (rig, x) -> rig.step(column, base, base + x));
    }

    private static Stream<Case> ranges() {
        return Stream.of(
                value(Flag.MISSING, "ghi", 400, Double.NaN),
                value(Flag.BELOW_MINIMUM, "ghi", -5, -5.01),
                value(Flag.BELOW_MINIMUM, "dhi", -5, -5.01),
                value(Flag.BELOW_MINIMUM, "wall", -5, -5.01),
                value(Flag.BELOW_MINIMUM, "dni", -1, -1.01),
                envelope(Flag.GHI_RARE, "ghi", 1.2, 1.2, 50),
                envelope(Flag.DHI_RARE, "dhi", 0.75, 1.2, 30),
                envelope(Flag.DNI_RARE, "dni", 0.95, 0.2, 10),
                of(Flag.GHI_RARE, "ghi", 0.03, 0.0299, (rig, x) -> rig.set("ghi", x * rig.e0() * rig.mu())),
                of(Flag.DHI_RARE, "dhi", 0.03, 0.0299, (rig, x) -> rig.set("dhi", x * rig.e0() * rig.mu())),
                value(Flag.DNI_RARE, "dni", 0, -0.01),
                envelope(Flag.BSRN_IMPOSSIBLE, "ghi", 1.5, 1.2, 100),
                envelope(Flag.BSRN_IMPOSSIBLE, "dhi", 0.95, 1.2, 50),
                envelope(Flag.BSRN_IMPOSSIBLE, "dni", 1, 0, 0),
                envelope(Flag.BSRN_IMPOSSIBLE, "reflected", 1.2, 1.2, 50),
                envelope(Flag.BSRN_RARE, "ghi", 1.2, 1.2, 50),
                envelope(Flag.BSRN_RARE, "dhi", 0.75, 1.2, 30),
                envelope(Flag.BSRN_RARE, "dni", 0.95, 0.2, 10),
                envelope(Flag.BSRN_RARE, "reflected", 1, 1.2, 50),
                of(
                        Flag.BSRN_IMPOSSIBLE,
                        "ghi",
                        100,
                        100.1,
                        (rig, x) -> rig.zenith(110).set("ghi", x)),
                value(Flag.BSRN_IMPOSSIBLE, "ghi", -4, -4.01),
                value(Flag.BSRN_RARE, "ghi", -2, -2.01),
                value(Flag.BSRN_IMPOSSIBLE, "longwave_down", 40, 39),
                value(Flag.BSRN_IMPOSSIBLE, "longwave_down", 700, 701),
                value(Flag.BSRN_IMPOSSIBLE, "longwave_up", 900, 901),
                value(Flag.BSRN_RARE, "longwave_down", 60, 59),
                value(Flag.BSRN_RARE, "longwave_down", 500, 501),
                value(Flag.BSRN_RARE, "longwave_up", 700, 701));
    }

    private static Stream<Case> ratios() {
        return Stream.of(
                // Worked by hand from Bird's equations: 1013 W/m2 at 60 degrees, for an extraterrestrial 1367.
                of(Flag.DNI_ABOVE_CLEAR_SKY, "dni", 1011, 1015, (rig, x) -> rig.set("dni", x / 1367 * rig.e0())),
                of(Flag.KN_HIGH, "dni", 0.8, 0.801, (rig, x) -> rig.set("dni", x * rig.e0())),
                of(Flag.KT_HIGH, "ghi", 1, 1.001, (rig, x) -> rig.set("ghi", x * rig.e0() * rig.mu())),
                of(Flag.KN_ABOVE_KT, "ghi", 1, 1.001, (rig, x) -> rig.light(300, x * 300 / rig.mu(), 50)),
                of(
                        Flag.DIFFUSE_RATIO,
                        "dhi",
                        105,
                        105.1,
                        (rig, x) -> rig.zenith(74.5).light(100, 0, x)),
                of(
                        Flag.DIFFUSE_RATIO,
                        "ghi",
                        110,
                        110.1,
                        (rig, x) -> rig.zenith(75.5).light(100, 0, x)),
                of(
                        Flag.TRACKER,
                        "dni",
                        0.6,
                        0.601,
                        (rig, x) -> rig.light(x * rig.e0() * rig.mu(), 0, x * rig.e0() * rig.mu())),
                of(Flag.TRACKER, "dhi", 480, 481, (rig, x) -> rig.light(500, 0, x)),
                of(
                        Flag.TRACKER,
                        "dni",
                        20,
                        19,
                        (rig, x) -> rig.light(500, x / rig.mu(), 0).without("dhi")),
                of(Flag.CLOSURE, "ghi", 108, 108.1, (rig, x) -> rig.light(x, 0, 100)),
                of(Flag.CLOSURE, "dni", 92, 91.9, (rig, x) -> rig.light(x, 60 / rig.mu(), 40)),
                of(Flag.CLOSURE, "dhi", 115, 115.1, (rig, x) -> rig.zenith(80).light(x, 0, 100)),
                of(Flag.CLOSURE, "dhi", 85, 84.9, (rig, x) -> rig.zenith(92).light(x, 0, 100)),
                of(
                        Flag.KNMI_CLOSURE,
                        "dni",
                        105,
                        105.1,
                        (rig, x) -> rig.setting(KnmiClosure.SETTING, "true").light(100, 0, x)),
                of(
                        Flag.KNMI_CLOSURE,
                        "ghi",
                        9.5,
                        9.49,
                        (rig, x) -> rig.setting(KnmiClosure.SETTING, "true").light(10, 0, x)),
                of(
                        Flag.KNMI_CLOSURE,
                        "dhi",
                        0,
                        -0.1,
                        (rig, x) -> rig.setting(KnmiClosure.SETTING, "true").light(100, x, 100)));
    }

    private static Stream<Case> events() {
        return Stream.of(
                of(Flag.GHI_STEP, "ghi", 0.749, 0.75, (rig, x) -> rig.step("ghi", 0, x * rig.e0() * rig.mu())),
                of(Flag.DHI_STEP, "dhi", 0.349, 0.35, (rig, x) -> rig.step("dhi", 0, x * rig.e0() * rig.mu())),
                new Case(Flag.DNI_STEP, "dni", 10, 0.749, 0.75, (rig, x) -> rig.step("dni", 0, x * rig.e0())),
                of(Flag.DNI_INTERVENTION, "dni", 14.9, 15, (rig, x) -> rig.set("dni", rig.get("dni", rig.record) - x)),
                // At 20 deg C a dew point of 16.5 is a humidity of 80.3 %.
                of(
                        Flag.DEW_POSSIBLE,
                        "ghi",
                        80,
                        80.6,
                        (rig, x) -> rig.set(AIR, 20).set("humidity", x)),
                of(
                        Flag.DEW_POSSIBLE,
                        "dni",
                        16.5,
                        16.6,
                        (rig, x) -> rig.set(AIR, 20).set("dew_point", x)),
                new Case(
                        Flag.DOME_DEW,
                        "ghi",
                        15,
                        9.9,
                        10.1,
                        (rig, x) -> rig.zenith(80)
                                .set(
                                        "ghi",
                                        rig.get("dhi", rig.record)
                                                + x
                                                + rig.e0()
                                                        * rig.mu()
                                                        * new BirdLimit(new Site(30, 0, 0))
                                                                .share(Math.toDegrees(Math.acos(rig.mu()))))),
                of(
                        Flag.DEW,
                        "dni",
                        50,
                        50.1,
                        (rig, x) -> rig.set(AIR, 20).set("humidity", 95).set("dni", rig.get("dni", rig.record) - x)),
                of(
                        Flag.DEW,
                        "dni",
                        80,
                        81,
                        (rig, x) -> rig.set(AIR, 20).set("humidity", x).set("dni", 100)));
    }

    private static Stream<Case> ours() {
        // With DNI 0 and the wall in the shade: 1.25 (100 + 0.9 * 100 / 2) + 20, and 0.6 * 0.2 * 1000 / 2 - 20.
        return Stream.of(
                of(Flag.STUCK, "ghi", 29, 30, (rig, x) -> rig.run("ghi", x.intValue(), i -> 400.5)),
                of(Flag.STUCK, "wall", 179, 180, (rig, x) -> rig.run("wall", x.intValue(), i -> 0)),
                new Case(Flag.STUCK, "dhi", 60, 3, 4, (rig, x) -> rig.run("dhi", x.intValue(), i -> 80.5)),
                of(
                        Flag.INTERPOLATED,
                        "dni",
                        29,
                        30,
                        (rig, x) -> rig.run("dni", x.intValue(), i -> Math.round(50_000 + 33.3 * i) / 100.0)),
                of(
                        Flag.TILTED_IMPOSSIBLE,
                        "wall",
                        100,
                        101,
                        (rig, x) -> rig.zenith(110).set("wall", x)),
                of(Flag.TILTED_IMPOSSIBLE, "wall", 100, 101, (rig, x) -> rig.set("wall", 1.5 * rig.e0() + x)),
                of(
                        Flag.TILTED_HIGH,
                        "wall",
                        201.2,
                        201.3,
                        (rig, x) -> overcastAfternoon(rig, 100).set("wall", x)),
                of(
                        Flag.TILTED_LOW,
                        "wall",
                        10.1,
                        9.9,
                        (rig, x) -> overcastAfternoon(rig, 500).set("wall", x)),
                of(Flag.SUSPECT_PERIOD, "humidity", 9, 10, (rig, x) -> rig.run("humidity", x.intValue(), i -> 120)),
                new Case(
                        Flag.SUSPECT_PERIOD,
                        "dni",
                        60,
                        2,
                        3,
                        (rig, x) -> rig.run("dni", x.intValue(), i -> 300 + i % 2)));
    }

    private static Rig overcastAfternoon(Rig rig, double light) {
        rig.record = 14 * 60;
        return rig.fill("dni", i -> 0).fill("ghi", i -> light + i % 2).fill("dhi", i -> light + i % 2);
    }

    private static Stream<Case> weather() {
        return Stream.of(
                value(Flag.TEMPERATURE_RANGE, AIR, -10, -10.1),
                value(Flag.TEMPERATURE_RANGE, AIR, 60, 60.1),
                of(
                        Flag.TEMPERATURE_MISMATCH,
                        "logger_temperature",
                        35,
                        35.1,
                        (rig, x) -> rig.set(AIR, 20).set("logger_temperature", x)),
                of(
                        Flag.TEMPERATURE_MISMATCH,
                        "sensor_temperature",
                        0,
                        -0.1,
                        (rig, x) -> rig.set(AIR, 20).set("sensor_temperature", x)),
                jump(Flag.TEMPERATURE_STEP, AIR, 1, 20, 2, 2.1),
                jump(Flag.TEMPERATURE_STEP, AIR, 10, 20, -4, -4.1),
                value(Flag.WIND_RANGE, "wind_speed", 50, 50.1),
                value(Flag.WIND_RANGE, "wind_speed", 0, -0.1),
                value(Flag.WIND_RANGE, "wind_direction", 360, 361),
                of(
                        Flag.WIND_SPEED_STUCK,
                        "wind_speed",
                        0.5,
                        0.49,
                        (rig, x) -> rig.fill("wind_speed", i -> 3 + x * (i % 2))),
                of(
                        Flag.WIND_SPEED_STUCK,
                        "wind_speed",
                        59,
                        60,
                        (rig, x) -> rig.fill("wind_speed", i -> i % 2).run("wind_speed", x.intValue(), i -> 3)),
                of(
                        Flag.WIND_DIRECTION_STUCK,
                        "wind_direction",
                        3,
                        2.9,
                        (rig, x) -> rig.fill("wind_speed", i -> 3).fill("wind_direction", i -> i % 2 == 0 ? 358 : x)),
                of(
                        Flag.PRESSURE_RANGE,
                        "pressure",
                        1043.25,
                        1043.3,
                        (rig, x) -> rig.set(AIR, 20).set("pressure", x)),
                // 1013.25 (1 - 6.5 / 293.15)^5.255 = 900.6
                of(
                        Flag.PRESSURE_RANGE,
                        "pressure",
                        870.8,
                        870.4,
                        (rig, x) -> rig.setting(Study.ELEVATION, "1000")
                                .set(AIR, 20)
                                .set("pressure", x)),
                jump(Flag.PRESSURE_STEP, "pressure", 1, 1000, 2, 2.1),
                jump(Flag.PRESSURE_STEP, "pressure", 10, 1000, 4, 4.1));
    }

    private static Stream<Case> moistureAndPower() {
        return Stream.of(
                value(Flag.HUMIDITY_RANGE, "humidity", 100, 100.1),
                value(Flag.HUMIDITY_RANGE, "humidity", 0, -0.1),
                jump(Flag.HUMIDITY_STEP, "humidity", 1, 50, 9.9, 10),
                jump(Flag.HUMIDITY_STEP, "humidity", 10, 50, 14.9, 15),
                value(Flag.RAIN_RANGE, "rain", 0, -0.1),
                value(Flag.RAIN_RANGE, "rain", 4, 4.1),
                jump(Flag.RAIN_RANGE, "rain", 10, 0, 30, 30.1),
                of(
                        Flag.RAIN_IN_WIND,
                        "rain",
                        17,
                        17.1,
                        (rig, x) -> rig.set("rain", 0.2).set("wind_speed", x)),
                of(
                        Flag.RAIN_IN_WIND,
                        "rain",
                        0,
                        0.2,
                        (rig, x) -> rig.set("rain", x).set("wind_speed", 20)),
                of(Flag.BATTERY_LOW, "battery", 11, 10.9, (rig, x) -> rig.fill("battery", i -> i == 5 ? x : 13)),
                of(Flag.BATTERY_NOT_CHARGING, "battery", 12.5, 12.4, (rig, x) -> rig.step("battery", 12.6, x)),
                of(Flag.BATTERY_NOT_CHARGING, "battery", 12, 11.9, (rig, x) -> rig.step("battery", 12, x)),
                of(
                        Flag.BATTERY_NOT_CHARGING,
                        "battery",
                        200,
                        201,
                        (rig, x) -> rig.step("battery", 12, 11.9).set("ghi", x)),
                jump(Flag.BATTERY_CHARGE_ERROR, "battery", 1, 12.5, 0.51, 0.5),
                value(Flag.MAINS_OUTAGE, "mains", 1, 0),
                value(Flag.UPS_LOW, "ups", 11, 10.9));
    }

    static Stream<Case> cases() {
        return Stream.of(ranges(), ratios(), events(), ours(), weather(), moistureAndPower())
                .flatMap(cases -> cases);
    }

    @ParameterizedTest
    @MethodSource("cases")
    void passesOnOneSideAndIsFlaggedOnTheOther(Case one) {
        assertEquals(
                Judgement.PASS,
                one.make.apply(new Rig(one.stepMinutes), one.passes).judge(one.column, one.flag));
        assertEquals(
                Judgement.FLAG,
                one.make.apply(new Rig(one.stepMinutes), one.fails).judge(one.column, one.flag));
    }

    @Test
    void noTestLacksACase() {
        assertEquals(
                Set.copyOf(Flag.in(Flag.AUTOMATIC | Flag.SUSPECT_PERIOD.bit())),
                cases().map(Case::flag).collect(Collectors.toSet()));
    }

    @ParameterizedTest
    @CsvSource({"0, 1131", "30, 1110", "60, 1013", "75, 856", "85, 566"})
    void theBirdLimitHasItsPublishedValues(double zenith, double limit) {
        assertEquals(limit, 1367 * new BirdLimit(new Site(0, 0, 0)).share(zenith), 1.5);
    }

    @Test
    void aTestOutsideItsDomainIsNotTested() {
        Judgement none = Judgement.NOT_TESTED;
        assertEquals(none, new Rig(1).light(50, 0, 500).judge("dhi", Flag.DIFFUSE_RATIO));
        assertEquals(none, new Rig(1).light(500, 0, 50).judge("ghi", Flag.CLOSURE));
        assertEquals(none, new Rig(1).zenith(94).light(500, 0, 100).judge("ghi", Flag.CLOSURE));
        assertEquals(none, new Rig(1).without("dni").judge("ghi", Flag.CLOSURE));
        assertEquals(none, new Rig(1).zenith(86).set("dni", 1300).judge("dni", Flag.DNI_ABOVE_CLEAR_SKY));
        assertEquals(none, new Rig(1).judge("dni", Flag.KNMI_CLOSURE));
        assertEquals(none, new Rig(1).step("dni", Double.NaN, 1000).judge("dni", Flag.DNI_STEP));
        assertEquals(none, new Rig(15).step("dni", 0, 1200).judge("dni", Flag.DNI_STEP));
        assertEquals(none, new Rig(10).set("dni", 0).judge("dni", Flag.DNI_INTERVENTION));
        assertEquals(none, new Rig(60).step(AIR, 0, 30).judge(AIR, Flag.TEMPERATURE_STEP));
        assertEquals(none, new Rig(60).fill("wind_speed", i -> 3).judge("wind_speed", Flag.WIND_SPEED_STUCK));
        assertEquals(
                none,
                new Rig(1)
                        .fill("wind_speed", i -> 0)
                        .fill("wind_direction", i -> 9)
                        .judge("wind_direction", Flag.WIND_DIRECTION_STUCK));
        assertEquals(none, new Rig(1).zenith(110).fill("ghi", i -> 0).judge("ghi", Flag.STUCK));
        assertEquals(Judgement.PASS, new Rig(1).fill("dni", i -> -1.3).judge("dni", Flag.STUCK), "at rest under cloud");
        assertEquals(
                none,
                new Rig(1).set("ghi", 100).set("wall", 0).judge("wall", Flag.TILTED_LOW),
                "a doubtful sky is no yardstick");
    }

    @Test
    void anInterventionNeedsCalmAroundIt() {
        BiFunction<Double, Rig, Judgement> restless =
                (noise, rig) -> rig.fill("dni", i -> rig.get("dni", i) + noise * (i % 2))
                        .set("dni", 100)
                        .judge("dni", Flag.DNI_INTERVENTION);
        assertEquals(Judgement.FLAG, restless.apply(3.9, new Rig(1)));
        assertEquals(Judgement.NOT_TESTED, restless.apply(4.0, new Rig(1)));
    }

    @Test
    void aStudyMovesLimitsAndGivesThemToOtherSteps() {
        assertEquals(
                Judgement.PASS,
                new Rig(1)
                        .setting(ScreeningRules.LIMIT.member("temperature-low"), "-30")
                        .set(AIR, -25)
                        .judge(AIR, Flag.TEMPERATURE_RANGE));
        assertEquals(
                Judgement.FLAG,
                new Rig(60)
                        .setting(ScreeningRules.LIMIT.member("temperature-step"), "8")
                        .step(AIR, 0, 9)
                        .judge(AIR, Flag.TEMPERATURE_STEP));
        InputException unknown = assertThrows(
                InputException.class,
                () -> new Rig(60)
                        .setting(ScreeningRules.LIMIT.member("closur"), "1")
                        .data()
                        .screening());
        assertTrue(unknown.getMessage().contains("closure-low-sun"));
    }
}
