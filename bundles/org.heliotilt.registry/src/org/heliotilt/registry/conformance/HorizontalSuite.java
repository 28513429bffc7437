package org.heliotilt.registry.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Surroundings;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.registry.ModelInfo;

/** The trials of decomposition and clear-sky models. In every other round they get only the inputs that they declare. */
final class HorizontalSuite {
    private static final int CASES = 200;
    private static final List<String> WEATHER =
            List.of("air_temperature", "humidity", "dew_point", "clear_sky", "daily_clearness");
    private static final List<String> AIR = List.of("linke_turbidity", "aod", "precipitable_water");

    private record Drawn(Situation situation, DrawnObservation observation) {}

    private HorizontalSuite() {}

    static List<CheckCase<DecompositionModel>> decomposition(ModelInfo info) {
        List<CheckCase<DecompositionModel>> trials = new ArrayList<>();
        Draws draws = new Draws();
        Function<double[], String> fraction = CheckCase.within("the diffuse fraction", -0.25, 1.25);
        for (int i = 0; i < CASES; i++) {
            Predicate<String> given = i % 2 == 0 ? info.inputs()::contains : id -> true;
            boolean south = i % 4 < 2;
            trials.add(split(
                    "finite results",
                    situation(info, draws, draws.moment(0, 87, south), draws.between(0.01, 1.3), given),
                    CheckCase::finite));
            trials.add(split(
                    "both hemispheres",
                    situation(info, draws, draws.moment(0, 70, south), draws.between(0.1, 0.75), given),
                    fraction));
            trials.add(split(
                    "darkness", situation(info, draws, draws.moment(0, 87, south), 1e-6, given), CheckCase::finite));
            trials.add(split(
                    "low sun",
                    situation(info, draws, draws.moment(83, 87, south), draws.between(0.01, 2), given),
                    CheckCase::finite));
            for (String input : DrawnObservation.needed(info, WEATHER)) {
                trials.add(split(
                        "missing input",
                        situation(
                                info,
                                draws,
                                draws.moment(0, 80, south),
                                draws.between(0.3, 0.7),
                                id -> !id.equals(input)),
                        CheckCase.missing(input)));
            }
        }
        return trials;
    }

    static List<CheckCase<ClearSkyModel>> clearSky(ModelInfo info) {
        List<CheckCase<ClearSkyModel>> trials = new ArrayList<>();
        Draws draws = new Draws();
        for (int i = 0; i < CASES; i++) {
            Predicate<String> given = i % 2 == 0 ? info.inputs()::contains : id -> true;
            boolean south = i % 4 < 2;
            SolarMoment high = draws.moment(0, 70, south);
            double above = high.sun().extraterrestrial() * high.sun().cosZenith();
            trials.add(light("finite results", info, draws, draws.moment(0, 89.99, south), given, CheckCase::finite));
            trials.add(light(
                    "both hemispheres",
                    info,
                    draws,
                    high,
                    given,
                    CheckCase.within("GHI in W/m2", 0.15 * above, 1.1 * above)));
            trials.add(light(
                    "low sun",
                    info,
                    draws,
                    draws.moment(87, 89.999, south),
                    given,
                    CheckCase.within("GHI in W/m2", 0, 300)));
            trials.add(light(
                    "parts add up",
                    info,
                    draws,
                    high,
                    given,
                    results -> results.length == 1
                            ? CheckCase.finite(results)
                            : CheckCase.within(
                                            "DNI cos z + DHI in W/m2, which should be GHI,",
                                            0.95 * results[0] - 10,
                                            1.05 * results[0] + 10)
                                    .apply(new double[] {results[1] * high.sun().cosZenith() + results[2]})));
            for (String input : DrawnObservation.needed(info, AIR)) {
                trials.add(
                        light("missing input", info, draws, high, id -> !id.equals(input), CheckCase.missing(input)));
            }
        }
        return trials;
    }

    private static CheckCase<DecompositionModel> split(String check, Drawn drawn, Function<double[], String> judge) {
        Situation situation = drawn.situation;
        Surroundings around = Surroundings.of(drawn.observation, situation::now);
        return new CheckCase<>(
                check,
                () -> situation.now() + ", daily clearness " + situation.dailyClearness() + ", step "
                        + situation.stepMinutes() + " min, GHI of the neighbours "
                        + situation.neighbours().stream().map(Reading::ghi).toList() + drawn.observation.described(),
                model -> {
                    model.covers(situation);
                    return new double[] {model.diffuseFraction(situation, around)};
                },
                judge);
    }

    private static Drawn situation(
            ModelInfo info, Draws draws, SolarMoment moment, double clearness, Predicate<String> given) {
        double above = moment.sun().extraterrestrial() * moment.sun().cosZenith();
        Weather weather = new Weather(
                moment.site().standardPressureHpa(),
                draws.input(given, "air_temperature", -10, 40),
                draws.input(given, "humidity", 0.1, 1),
                draws.input(given, "dew_point", -20, 25));
        double clear = above * draws.input(given, "clear_sky", 0.65, 0.8);
        Function<Double, Reading> reading = kt -> Reading.ofInstant(moment, kt * above, clear, weather);
        Optional<Reading> previous =
                Optional.of(reading.apply(draws.between(0, 0.9))).filter(kept -> draws.between(0, 1) < 0.7);
        Optional<Reading> next =
                Optional.of(reading.apply(draws.between(0, 0.9))).filter(kept -> draws.between(0, 1) < 0.7);
        Situation situation = new Situation(
                reading.apply(clearness),
                previous,
                next,
                draws.input(given, "daily_clearness", 0.1, 0.75),
                draws.between(0, 1) < 0.5 ? 1 : 60);
        return new Drawn(situation, DrawnObservation.of(info, draws, moment, given));
    }

    private static CheckCase<ClearSkyModel> light(
            String check,
            ModelInfo info,
            Draws draws,
            SolarMoment moment,
            Predicate<String> given,
            Function<double[], String> judge) {
        Atmosphere air = new Atmosphere(
                moment.site().standardPressureHpa(),
                draws.input(given, "linke_turbidity", 2, 5),
                draws.input(given, "aod", 0.02, 0.4),
                Atmosphere.USUAL_ANGSTROM_EXPONENT,
                draws.input(given, "precipitable_water", 0.3, 5));
        DrawnObservation observation = DrawnObservation.of(info, draws, moment, given);
        return new CheckCase<>(
                check,
                () -> moment + ", " + air + observation.described(),
                model -> {
                    model.covers(moment, air);
                    Irradiance light = ClearSky.of(model, moment, air, observation);
                    return model.givesComponents()
                            ? new double[] {light.ghi(), light.dni(), light.dhi()}
                            : new double[] {light.ghi()};
                },
                judge);
    }
}
