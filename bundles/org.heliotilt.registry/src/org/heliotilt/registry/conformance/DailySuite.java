package org.heliotilt.registry.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.Daily;
import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DailyTiltModel;
import org.heliotilt.core.daily.DaySky;
import org.heliotilt.core.daily.DayWeather;
import org.heliotilt.core.daily.HourlyRatioModel;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.daily.Temperatures;
import org.heliotilt.registry.ModelInfo;

/** The trials of the daily models. In every other round they get only the inputs that they declare. */
final class DailySuite {
    private static final int CASES = 200;

    /** Up to this latitude the day lasts from 8 to 16 hours, for which the hourly ratios were made. */
    private static final double TEMPERATE = 48;

    private static final List<String> WEATHER = List.of(
            "sunshine",
            "air_temperature",
            "min_temperature",
            "max_temperature",
            "humidity",
            "cloud_cover",
            "clear_sky");

    private DailySuite() {}

    static List<CheckCase<SunshineModel>> sunshine(ModelInfo info) {
        List<CheckCase<SunshineModel>> trials = new ArrayList<>();
        Draws draws = new Draws();
        for (int i = 0; i < CASES; i++) {
            Predicate<String> given = i % 2 == 0 ? info.inputs()::contains : id -> true;
            DayWeather usual = weather(draws, draws.between(0.05, 0.95), given);
            trials.add(clearness("both hemispheres", usual, CheckCase::finite));
            trials.add(clearness("no or full sunshine", weather(draws, i / 2 % 2, given), CheckCase::finite));
            trials.add(new CheckCase<>(
                    "published values",
                    usual::toString,
                    model -> new double[] {
                        model.published(usual)
                                .map(values -> model.clearnessIndex(usual, values))
                                .orElse(0.5)
                    },
                    CheckCase.within("the clearness index", -0.1, 1.1)));
            trials.add(new CheckCase<>(
                    "declared linearity",
                    usual::toString,
                    model -> linearity(model, usual),
                    CheckCase.equal("the result is not the sum of the coefficients times their terms")));
            for (String input : WEATHER.stream().filter(info.inputs()::contains).toList()) {
                trials.add(clearness(
                        "missing input", weather(draws, 0.5, id -> !id.equals(input)), CheckCase.missing(input)));
            }
        }
        return trials;
    }

    static List<CheckCase<DailyDiffuseModel>> diffuse(ModelInfo info) {
        List<CheckCase<DailyDiffuseModel>> trials = new ArrayList<>();
        Draws draws = new Draws();
        boolean needsSunshine = info.inputs().contains("sunshine");
        for (int i = 0; i < CASES; i++) {
            double none = needsSunshine || i % 2 == 0 ? 0 : Double.NaN;
            double clearness = draws.between(0.35, 0.65);
            trials.add(fraction(
                    "finite results",
                    new DaySky(draws.day(-66, 66), draws.between(0.01, 1), draws.between(0, 1) + none),
                    CheckCase::finite));
            trials.add(fraction(
                    "both hemispheres",
                    new DaySky(draws.day(-60, 60), clearness, 2 * clearness - 0.5 + none),
                    CheckCase.within("the diffuse fraction", -0.25, 1.25)));
            trials.add(fraction("darkness", new DaySky(draws.day(-66, 66), 1e-6, none), CheckCase::finite));
            if (needsSunshine) {
                trials.add(fraction(
                        "missing input",
                        new DaySky(draws.day(-60, 60), clearness, Double.NaN),
                        CheckCase.missing("sunshine")));
            }
        }
        return trials;
    }

    static List<CheckCase<HourlyRatioModel>> ratios() {
        List<CheckCase<HourlyRatioModel>> trials = new ArrayList<>();
        Draws draws = new Draws();
        for (int i = 0; i < CASES; i++) {
            SolarDay any = draws.day(-80, 80);
            double angle = draws.between(-0.999, 0.999) * any.sunsetHourAngleDeg();
            trials.add(new CheckCase<>(
                    "both hemispheres",
                    () -> any + ", hour angle " + angle,
                    model -> {
                        model.covers(any);
                        return new double[] {Daily.ratio(model, any, angle)};
                    },
                    CheckCase::finite));
            SolarDay usual = draws.day(-TEMPERATE, TEMPERATE);
            trials.add(new CheckCase<>(
                    "parts add up",
                    usual::toString,
                    model -> new double[] {
                        IntStream.range(0, 24)
                                .mapToDouble(hour -> Daily.ratio(model, usual, 15 * (hour - 11.5)))
                                .sum()
                    },
                    CheckCase.within("the sum of the day's hourly ratios", 0.85, 1.15)));
        }
        return trials;
    }

    static List<CheckCase<DailyTiltModel>> tilts(ModelInfo info) {
        List<CheckCase<DailyTiltModel>> trials = new ArrayList<>();
        Draws draws = new Draws();
        for (int i = 0; i < CASES; i++) {
            double diffuse = draws.between(0.1, 1);
            Plane plane = new Plane(draws.between(0, Math.clamp(info.maxTiltDeg(), 1, 90)), draws.between(0, 359));
            trials.add(factor("finite results", draws.day(-80, 80), plane, diffuse, CheckCase::finite));
            trials.add(factor(
                    "parts add up",
                    draws.day(-TEMPERATE, TEMPERATE),
                    new Plane(0, 180),
                    diffuse,
                    CheckCase.within("the factor of a horizontal plane", 0.95, 1.05)));
            SolarDay north = draws.day(1, 60);
            SolarDay south = new SolarDay(
                    -north.latitudeDeg(),
                    (north.dayOfYear() + 181) % 365 + 1,
                    -north.declinationDeg(),
                    north.extraterrestrial());
            Plane mirrored = new Plane(plane.tiltDeg(), (540 - plane.azimuthDeg()) % 360);
            trials.add(new CheckCase<>(
                    "both hemispheres",
                    () -> north + ", " + plane + ", Kd " + diffuse + ", albedo 0.2",
                    model -> new double[] {
                        model.factor(north, plane, diffuse, 0.2), model.factor(south, mirrored, diffuse, 0.2)
                    },
                    CheckCase.equal("mirroring site, season and plane from north to south changes the factor")));
        }
        return trials;
    }

    private static DayWeather weather(Draws draws, double sunshine, Predicate<String> given) {
        double lowest = draws.input(given, "min_temperature", 5, 7);
        double highest = draws.input(given, "max_temperature", 10, 19);
        Temperatures temperatures = new Temperatures(
                draws.input(given, "air_temperature", 7, 10),
                lowest,
                highest,
                draws.between(0, 1) < 0.5 ? lowest + 1 : Double.NaN,
                highest - lowest);
        return new DayWeather(
                draws.day(-60, 60),
                given.test("sunshine") ? sunshine : Double.NaN,
                temperatures,
                draws.input(given, "humidity", 0.1, 1),
                draws.input(given, "cloud_cover", 0, 1),
                draws.input(given, "clear_sky", 0.6, 0.8));
    }

    private static double[] starts(SunshineModel model) {
        return model.coefficients().stream().mapToDouble(Coefficient::start).toArray();
    }

    private static CheckCase<SunshineModel> clearness(
            String check, DayWeather weather, Function<double[], String> judge) {
        return new CheckCase<>(
                check,
                weather::toString,
                model -> {
                    model.covers(weather);
                    return new double[] {model.clearnessIndex(weather, starts(model)), model.residualScale(weather)};
                },
                judge);
    }

    private static double[] linearity(SunshineModel model, DayWeather weather) {
        if (!model.isLinear()) {
            return new double[2];
        }
        double[] values = IntStream.range(0, model.coefficients().size())
                .mapToDouble(i -> 0.3 + 0.1 * i)
                .toArray();
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            double[] unit = new double[values.length];
            unit[i] = 1;
            sum += values[i] * model.clearnessIndex(weather, unit);
        }
        return new double[] {model.clearnessIndex(weather, values), sum};
    }

    private static CheckCase<DailyDiffuseModel> fraction(String check, DaySky sky, Function<double[], String> judge) {
        return new CheckCase<>(
                check,
                sky::toString,
                model -> {
                    model.covers(sky);
                    return new double[] {model.diffuseFraction(sky)};
                },
                judge);
    }

    private static CheckCase<DailyTiltModel> factor(
            String check, SolarDay day, Plane plane, double diffuse, Function<double[], String> judge) {
        return new CheckCase<>(
                check,
                () -> day + ", " + plane + ", Kd " + diffuse + ", albedo 0.2",
                model -> {
                    model.covers(day, plane);
                    return new double[] {Daily.tiltFactor(model, day, plane, diffuse, 0.2)};
                },
                judge);
    }
}
