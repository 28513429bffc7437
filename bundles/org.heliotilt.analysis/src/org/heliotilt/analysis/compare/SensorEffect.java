package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Surroundings;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.Observed;

/**
 * How a comparison changes when one sensor reads high or low.
 *
 * @param sensor {@code ghi}, {@code dni}, {@code dhi} or a plane
 * @param models for a sensor that feeds them, the models with its readings multiplied by a factor
 * @param measured for each target that rests on it, by how much the target changes at a record for each unit of that factor
 */
public record SensorEffect(
        String sensor,
        Optional<DoubleFunction<ComparisonSetup.Predictor>> models,
        Map<String, IntToDoubleFunction> measured) {

    /** The sensor that gives a target its name and these readings. */
    public static SensorEffect onTarget(String name, IntToDoubleFunction readings) {
        return new SensorEffect(name, Optional.empty(), Map.of(name, readings));
    }

    /** A comparison of one target, to whose sensor some candidates' values are proportional. */
    public static ComparisonSetup following(ComparisonSetup setup, Predicate<Candidate> follows) {
        Target target = setup.targets().getFirst();
        DoubleFunction<ComparisonSetup.Predictor> models = factor -> (records, guard) -> {
            ComparisonSetup.Round round = setup.predictor().prepare(records, guard);
            return (candidate, modelled) -> {
                round.predict(candidate, modelled);
                if (follows.test(setup.candidates().get(candidate))) {
                    Arrays.setAll(modelled[0], i -> factor * modelled[0][i]);
                }
            };
        };
        return setup.dependingOn(List.of(
                new SensorEffect(target.name(), Optional.of(models), Map.of(target.name(), target.measured()))));
    }

    /** These sensors, and those of a station's planes. */
    public static List<SensorEffect> withPlanes(Dataset data, Stream<SensorEffect> others) {
        return Stream.concat(others, data.planes().stream().map(plane -> onTarget(plane.name(), plane.column()::get)))
                .toList();
    }

    /** The quantities that the sensors behind some components measure. */
    public static List<Quantity> quantities(Components components) {
        return components.sensors().stream().map(Column::quantity).toList();
    }

    /** Some light with one of its sensors misread, and what is not measured derived again. From GHI alone all three follow it. */
    public static Irradiance misread(
            Irradiance light, Sun sun, List<Quantity> sensors, Quantity sensor, double factor) {
        double ghi = light.ghi() * (sensor == Quantity.GHI ? factor : 1);
        double dni = light.dni() * (sensor == Quantity.DNI ? factor : 1);
        double dhi = light.dhi() * (sensor == Quantity.DHI ? factor : 1);
        if (sensors.size() != 2) {
            return sensors.size() == 1 ? light.times(factor) : new Irradiance(ghi, dni, dhi);
        }
        if (!sensors.contains(Quantity.GHI)) {
            return Irradiance.fromDirectAndDiffuse(dni, dhi, sun);
        }
        return sensors.contains(Quantity.DHI)
                ? Irradiance.fromGlobalAndDiffuse(ghi, dhi, sun)
                : Irradiance.fromGlobalAndDirect(ghi, dni, sun);
    }

    /** By how much each component of a record changes for each unit of a sensor's gain. */
    public static IntFunction<Irradiance> slope(Dataset data, Components components, Quantity sensor) {
        List<Quantity> sensors = quantities(components);
        return record -> {
            Irradiance high = misread(components.at().apply(record), data.sun().sun(record), sensors, sensor, 1.02);
            Irradiance low = misread(components.at().apply(record), data.sun().sun(record), sensors, sensor, 0.98);
            return new Irradiance(high.ghi() - low.ghi(), high.dni() - low.dni(), high.dhi() - low.dhi())
                    .times(1 / 0.04);
        };
    }

    /** What a decomposition sees when GHI is misread. */
    public static Observed misread(Observed observed, double factor) {
        Situation seen = observed.situation();
        Surroundings around = observed.around();
        UnaryOperator<Reading> scaled = old -> new Reading(
                old.moment(), factor * old.ghi(), old.extraterrestrialGhi(), old.clearSkyGhi(), old.weather());
        return new Observed(
                new Situation(
                        scaled.apply(seen.now()),
                        seen.previous().map(scaled),
                        seen.next().map(scaled),
                        factor * seen.dailyClearness(),
                        seen.stepMinutes()),
                Surroundings.of(around.observation(), () -> scaled.apply(around.hour())));
    }
}
