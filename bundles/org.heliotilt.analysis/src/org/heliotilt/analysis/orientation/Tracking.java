package org.heliotilt.analysis.orientation;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.station.dataset.Dataset;

/** The ideal trackers beside the best fixed plane. The sums are in the order of {@link Tracker}. */
public record Tracking(YieldMap map, PlaneSums sums) {
    public static Tracking of(YieldMap map, Progress progress) {
        Dataset data = map.sunlight().data();
        double latitude = data.site().latitudeDeg();
        List<IntFunction<Surface>> planes = Arrays.stream(Tracker.values())
                .<IntFunction<Surface>>map(tracker -> record -> new Surface(tracker.plane(
                        data.sun().sun(record), latitude, data.sun().declinationDeg(record))))
                .toList();
        return new Tracking(map, PlaneSums.moving(map.sunlight(), map.model(), planes, progress));
    }
}
