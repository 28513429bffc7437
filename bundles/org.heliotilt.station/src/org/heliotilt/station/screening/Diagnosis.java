package org.heliotilt.station.screening;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.station.Station;
import org.heliotilt.station.StationWeather;

/** Names the likely cause of a flagged record, and the sensors at fault. */
final class Diagnosis {

    /** DHI within this share of GHI may be a second GHI. */
    private static final double ALIKE = 0.1;

    private static final String GHI = Quantity.GHI.id();
    private static final String DNI = Quantity.DNI.id();
    private static final String DHI = Quantity.DHI.id();

    record Cause(String text, Flag flag, List<String> columns) {}

    private final Station station;
    private final ScreeningRules rules;
    private final Map<String, FlagRuns> runs;
    private final IntToDoubleFunction ghi;
    private final IntToDoubleFunction dni;
    private final IntToDoubleFunction dhi;

    Diagnosis(Station station, ScreeningRules rules, Map<String, FlagRuns> runs) {
        this.station = station;
        this.rules = rules;
        this.runs = runs;
        ghi = values(Quantity.GHI);
        dni = values(Quantity.DNI);
        dhi = values(Quantity.DHI);
    }

    /** Those of a value's flags that count towards a suspect period. */
    static long evidence(ScreeningRules rules, long flags) {
        return rules.harmful(flags)
                & Flag.AUTOMATIC
                & ~(Flag.MISSING.bit() | Flag.KNMI_CLOSURE.bit() | Flag.DOME_DEW.bit());
    }

    /** Whether a record has so much beam, and closes so well, that it speaks for all three sensors. */
    boolean provesSound(int record) {
        double global = ghi.applyAsDouble(record);
        double diffuse = dhi.applyAsDouble(record);
        double beam = beam(record);
        if (Double.isNaN(beam + diffuse)) {
            return diffuse < global / 2 || beam > global / 2;
        }
        return beam > global / 2 && Math.abs(diffuse + beam - global) < global * rules.get(Limit.CLOSURE) / 2;
    }

    /** The cause at a record at which one of these sensors has evidence against it. */
    Cause at(int record, List<String> sensors) {
        long all = 0;
        for (String sensor : sensors) {
            all |= evidence(sensor, record);
        }
        Flag first = Flag.in(all).getFirst();
        List<String> carriers = sensors.stream()
                .filter(sensor -> first.isIn(evidence(sensor, record)))
                .toList();
        double global = ghi.applyAsDouble(record);
        double diffuse = dhi.applyAsDouble(record);
        double beam = beam(record);
        if (first == Flag.TRACKER || first == Flag.CLOSURE) {
            if (Math.abs(diffuse / global - 1) < ALIKE && beam > RatioChecks.CLEAR_BEAM_SHARE * global) {
                return new Cause("The diffuse sensor is unshaded", first, List.of(DHI));
            }
            if (first == Flag.CLOSURE) {
                return closure(global, beam, diffuse);
            }
        }
        return new Cause(first.meaning(), first, carriers);
    }

    private static Cause closure(double global, double beam, double diffuse) {
        if (global < beam + diffuse) {
            return new Cause(
                    "GHI reads low: snow, frost, dirt or a shadow; or DHI reads high", Flag.CLOSURE, List.of(GHI));
        }
        return global - diffuse > RatioChecks.CLEAR_BEAM_SHARE * global
                ? new Cause(
                        "DNI reads low: dirt, frost, misalignment or a wrong calibration", Flag.CLOSURE, List.of(DNI))
                : new Cause(
                        "DHI reads low: snow, dirt or a wrong calibration; or GHI reads high",
                        Flag.CLOSURE,
                        List.of(DHI));
    }

    private long evidence(String sensor, int record) {
        FlagRuns column = Objects.requireNonNull(runs.get(sensor));
        return evidence(rules, column.raised(column.runOf(record)));
    }

    private double beam(int record) {
        return dni.applyAsDouble(record) * Math.cos(Math.toRadians(station.sun().zenithDeg(record)));
    }

    private IntToDoubleFunction values(Quantity quantity) {
        return StationWeather.within(
                station.measurements(), quantity, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
