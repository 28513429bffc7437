package org.heliotilt.analysis.refit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.analysis.compare.ErrorSums;

/**
 * The starting set and the refit on the same readings.
 *
 * @param pooled over all planes that were scored
 * @param bySensor for each of those planes, in the order of the studies
 * @param byStudy for each station that was left out, by its place; empty in the other trials
 */
public record Scores(
        Kind kind,
        Errors before,
        Errors after,
        Improvement pooled,
        Map<Sensor, Improvement> bySensor,
        Map<Integer, Improvement> byStudy) {
    /** What the refit knew of the readings on which it is scored. */
    public enum Kind {
        /** It was fitted to them, so the score flatters it. */
        TRAINING,
        /** It never saw their days. */
        HELD_OUT,
        /** It never saw their plane. */
        PLANE_LEFT_OUT,
        /** It never saw their station. */
        STATION_LEFT_OUT
    }

    static Scores of(Kind kind, Errors before, Errors after, List<Sensor> sensors) {

        Map<Sensor, Improvement> bySensor = new LinkedHashMap<>();
        sensors.stream()
                .filter(sensor -> after.of(sensor).count() > 0)
                .forEach(sensor -> bySensor.put(sensor, improvement(kind, before.days(sensor), after.days(sensor))));
        Map<Integer, Improvement> byStudy = new LinkedHashMap<>();
        if (kind == Kind.STATION_LEFT_OUT) {
            bySensor.keySet()
                    .forEach(sensor -> byStudy.computeIfAbsent(
                            sensor.study(),
                            study -> Improvement.of(before.daysOfStudy(study), after.daysOfStudy(study))));
        }
        return new Scores(
                kind,
                before,
                after,
                improvement(kind, before.days(), after.days()),
                Collections.unmodifiableMap(bySensor),
                Collections.unmodifiableMap(byStudy));
    }

    /** An interval around a training score would lend it a weight that it does not have. */
    private static Improvement improvement(Kind kind, List<ErrorSums> before, List<ErrorSums> after) {
        return kind == Kind.TRAINING ? Improvement.withoutInterval(before, after) : Improvement.of(before, after);
    }

    /** True where the data allowed no such trial, as a single plane cannot be left out. */
    public boolean isEmpty() {
        return bySensor.isEmpty();
    }
}
