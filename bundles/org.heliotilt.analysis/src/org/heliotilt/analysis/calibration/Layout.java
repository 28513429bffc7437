package org.heliotilt.analysis.calibration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.heliotilt.core.series.Quantity;

/** The unknowns of one station, and the evidence for those that need no sky. Immutable. */
final class Layout {

    /** The sun's course is cut into stretches of two hours, each under sunshine and under cloud. */
    private static final int STRETCHES = 8;

    /** Of each sensor: one for each stretch and weather, and one for all its diffuse light. */
    static final int CELLS = 2 * STRETCHES + 1;

    /** The smallest change in the gain of DHI or DNI that makes a new period. */
    private static final double LEAST_STEP = 0.015;

    /** DHI over the beam under a clear sun: so much of the doubt about DHI passes to DNI. */
    private static final double CLEAR_DIFFUSE_SHARE = 0.25;

    private static final int SHORTEST_PERIOD_DAYS = 5;

    final StationSample sample;
    final DaySeries overcast;
    final DaySeries overcastLight;
    final DaySeries closure;
    final double meanAlbedo;
    final List<Slot> slots = new ArrayList<>();
    final Slot dhi;
    final Slot dni;
    final List<Slot> gains = new ArrayList<>();
    final List<Slot> azimuths = new ArrayList<>();
    final List<Slot> tilts = new ArrayList<>();
    final Slot albedo;
    final Slot clock;
    final Slot angular;

    /** The terms come first; then the misfit of each plane, and of the closure, in its cells. */
    final int terms;

    private final Map<String, int[]> breaks;

    /** With the periods that the horizontal sensors show. */
    static Layout of(StationSample sample) {
        DaySeries overcast = HorizontalEvidence.overcast(sample);
        int[] dhiBreaks = LevelSteps.find(overcast, LEAST_STEP, SHORTEST_PERIOD_DAYS);
        Slot dhi = new Slot(TermKind.GAIN, Quantity.DHI.id(), -1, 0, dhiBreaks);
        double[] levels = dhi.places()
                .mapToDouble(place -> overcast.where(day -> dhi.on(day) == place)
                        .level()
                        .map(DaySeries.Level::value)
                        .orElse(1.0))
                .toArray();
        DaySeries closure = HorizontalEvidence.closure(sample, day -> levels[dhi.on(day)]);
        return new Layout(
                sample,
                overcast,
                HorizontalEvidence.overcastLight(sample),
                closure,
                Map.of(
                        dhi.name(),
                        dhiBreaks,
                        TermKind.GAIN.of(Quantity.DNI.id()),
                        LevelSteps.find(closure, LEAST_STEP, SHORTEST_PERIOD_DAYS)));
    }

    private Layout(
            StationSample sample,
            DaySeries overcast,
            DaySeries overcastLight,
            DaySeries closure,
            Map<String, int[]> breaks) {
        this.overcastLight = overcastLight;
        this.sample = sample;
        this.overcast = overcast;
        this.closure = closure;
        this.breaks = breaks;
        meanAlbedo = sample.meanAlbedo();
        dhi = add(TermKind.GAIN, Quantity.DHI.id(), -1);
        dni = add(TermKind.GAIN, Quantity.DNI.id(), -1);
        for (int plane = 0; plane < sample.planes(); plane++) {
            String name = sample.data.planes().get(plane).name();
            gains.add(add(TermKind.GAIN, name, plane));
            azimuths.add(add(TermKind.AZIMUTH, name, plane));
            tilts.add(add(TermKind.TILT, name, plane));
        }
        albedo = add(TermKind.ALBEDO, "", -1);
        clock = add(TermKind.CLOCK, "", -1);
        angular = add(TermKind.ANGULAR, "", -1);
        terms = angular.first() + 1;
    }

    private Slot add(TermKind kind, String column, int plane) {
        int first = slots.stream().mapToInt(Slot::periods).sum();
        slots.add(new Slot(kind, column, plane, first, breaks.getOrDefault(kind.of(column), new int[0])));
        return slots.getLast();
    }

    /** The same with other periods for one term. */
    Layout with(Slot slot, int[] others) {
        Map<String, int[]> changed = new HashMap<>(breaks);
        changed.put(slot.name(), others);
        return new Layout(sample, overcast, overcastLight, closure, changed);
    }

    int size() {
        return terms + (sample.planes() + 1) * CELLS;
    }

    /** The place of a reading's misfit. The closure is the sensor after the last plane. */
    int cell(int sensor, double hourAngleDeg, boolean sunny) {
        int stretch = Math.clamp((long) Math.floor(hourAngleDeg / 30) + STRETCHES / 2, 0, STRETCHES - 1);
        return terms + sensor * CELLS + 2 * stretch + (sunny ? 1 : 0);
    }

    /** The place of the misfit in all of a plane's diffuse light, such as a building or a patch of ground makes. */
    int surroundings(int plane) {
        return terms + (plane + 1) * CELLS - 1;
    }

    /** The gain that the horizontal sensors show on some days; empty for any other unknown. */
    Optional<DaySeries.Level> evidence(Slot slot, int place, IntPredicate days) {
        IntPredicate within = day -> slot.on(day) == place && days.test(day);
        if (slot == dhi) {
            return HorizontalEvidence.dhiGain(
                    overcast.where(within),
                    overcastLight.where(within),
                    sample.data.time().stepHours());
        }
        if (slot != dni) {
            return Optional.empty();
        }
        double ofDhi = dhi.places()
                .mapToDouble(period -> evidence(dhi, period, days)
                        .map(DaySeries.Level::halfWidth)
                        .orElse(Double.NaN))
                .max()
                .orElseThrow();
        return closure.where(within)
                .level()
                .filter(level -> !Double.isNaN(ofDhi))
                .map(level ->
                        new DaySeries.Level(level.value(), Math.hypot(level.halfWidth(), CLEAR_DIFFUSE_SHARE * ofDhi)));
    }

    /** False for a term that this station does not have, such as the azimuth of a tracker. */
    boolean has(Slot slot) {
        if (slot == dhi || slot == dni) {
            return slot == dhi ? sample.horizontals.measuresDhi : sample.horizontals.measuresDni;
        }
        return slot.plane() < 0
                || slot.kind() == TermKind.GAIN
                || !sample.sensors.get(slot.plane()).declared().moves();
    }

    double declared(Slot slot) {
        return switch (slot.kind()) {
            case GAIN -> 1;
            case AZIMUTH -> sample.sensors.get(slot.plane()).declared().plane().azimuthDeg();
            case TILT -> sample.sensors.get(slot.plane()).declared().plane().tiltDeg();
            case ALBEDO -> meanAlbedo;
            case CLOCK -> 0;
            case ANGULAR ->
                sample.sensors.stream()
                        .mapToDouble(sensor -> sensor.declared().angularLoss())
                        .average()
                        .orElse(0);
        };
    }
}
