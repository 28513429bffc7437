package org.heliotilt.analysis.orientation;

import java.util.List;
import org.heliotilt.core.Progress;

/** One model's best fixed plane, and some schedules of adjustment. */
public record Optima(YieldMap map, List<Schedule> schedules) {
    public static Optima of(YieldMap map, List<Schedule.Kind> kinds, Progress progress) {
        return new Optima(map, Schedule.of(map, kinds, progress));
    }
}
