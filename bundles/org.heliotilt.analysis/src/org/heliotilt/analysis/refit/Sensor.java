package org.heliotilt.analysis.refit;

import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.PlaneSensor;

/**
 * A measured plane of one of the pooled studies.
 *
 * @param index its place among the sensors of all studies
 * @param name its column, after the study's name and a slash where there are several studies
 * @param own its orientation, ground and response
 * @param positions where it faces: one plane, or a choice of those that a tracker takes
 * @param study the place of its study
 * @param chosen false for a plane that the user keeps out of the fit
 */
public record Sensor(int index, String name, PlaneSensor own, List<Plane> positions, int study, boolean chosen) {

    private static final int POSITIONS = 101;

    static Sensor of(int index, String name, Dataset data, StudyPlane plane, int study, boolean chosen) {
        PlaneSensor own = data.sensor(plane);
        int size = data.time().size();
        List<Plane> positions = !plane.moves()
                ? List.of(plane.plane())
                : IntStream.range(0, POSITIONS)
                        .map(i -> (int) ((long) i * size / POSITIONS))
                        .filter(record -> data.sun().zenithDeg(record) < 90 && own.isKnown(record))
                        .mapToObj(record -> own.orientation().at(record).plane())
                        .toList();
        return new Sensor(index, name, own, positions, study, chosen);
    }

    static List<Plane> positionsOf(List<Sensor> sensors) {
        return sensors.stream()
                .flatMap(sensor -> sensor.positions.stream())
                .distinct()
                .toList();
    }
}
