package org.heliotilt.registry.conformance;

import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.eclipse.jdt.annotation.NonNull;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.registry.ModelInfo;

/** A record for a trial. It has the columns that the model declares, and refuses any other. */
record DrawnObservation(@NonNull SolarMoment moment, Map<String, Double> values) implements Observation {
    /** Draws a plausible value for each declared column whose input is among those given, and NaN for the rest. */
    static DrawnObservation of(ModelInfo info, Draws draws, SolarMoment moment, Predicate<String> given) {
        Map<String, Double> values = new TreeMap<>();
        for (String column : info.columns()) {
            double value =
                    switch (Quantity.withId(column).map(Quantity::unit).orElse("")) {
                        case "W/m2" -> draws.between(50, 450);
                        case "deg C" -> draws.between(-10, 35);
                        case "%" -> draws.between(10, 100);
                        case "hPa" -> moment.site().standardPressureHpa();
                        case "deg" -> draws.between(0, 359);
                        default -> draws.between(0.05, 0.95);
                    };
            values.put(column, given.test(ModelInfo.COLUMN + column) ? value : Double.NaN);
        }
        return new DrawnObservation(moment, values);
    }

    /** A sky at a drawn record that lacks one input, or none. The record's time does not place the sun. */
    static Sky under(Sky sky, ModelInfo info, Draws records, String missing) {
        SolarMoment moment = records.moment(0, 85, records.between(0, 1) < 0.5);
        return new Sky(
                sky.sun(),
                new Irradiance(sky.ghi(), sky.dni(), sky.dhi()),
                sky.albedo(),
                sky.ground(),
                of(info, records, moment, input -> !input.equals(missing)));
    }

    /** The declared inputs that are among some known ones, or name a column. */
    static List<String> needed(ModelInfo info, List<String> known) {
        return info.inputs().stream()
                .filter(input ->
                        known.contains(input) || ModelInfo.column(input).isPresent())
                .toList();
    }

    /** The columns, as the end of a trial's description. */
    String described() {
        return values.isEmpty() ? "" : ", columns " + values;
    }

    /** The drawn sites lie on the prime meridian, and the equation of time is left out. */
    @Override
    public Instant instant() {
        return moment.date()
                .atStartOfDay(ZoneOffset.UTC)
                .toInstant()
                .plusSeconds(Math.round(3600 * moment.solarTimeHours()));
    }

    @Override
    public double value(String column) {
        Double value = values.get(column);
        if (value == null) {
            throw new IllegalArgumentException("the model reads a column that it does not declare; add "
                    + ModelInfo.COLUMN + column + " to its inputs");
        }
        return value;
    }
}
