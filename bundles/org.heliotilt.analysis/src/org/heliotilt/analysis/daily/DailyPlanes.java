package org.heliotilt.analysis.daily;

import java.util.ArrayList;
import java.util.List;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.StudyPlane;

/**
 * The planes that a daily tilt factor suits.
 *
 * @param notes on those that it does not
 */
record DailyPlanes(List<StudyPlane> planes, List<String> notes) {

    /** Takes whether the result is set against the planes' sensors. Throws an InputException if no plane suits. */
    static DailyPlanes of(List<StudyPlane> declared, boolean compared) {
        List<StudyPlane> planes = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (StudyPlane plane : declared) {
            String obstacle = obstacle(plane, compared);
            if (!obstacle.isEmpty()) {
                notes.add("The plane " + plane.name() + " is left out: a daily tilt factor " + obstacle + ".");
                continue;
            }
            planes.add(plane);
            if (!plane.isIdeal()) {
                notes.add("A daily tilt factor gives all the light on " + plane.name()
                        + ", without the losses of its sensor.");
            }
        }
        if (planes.isEmpty()) {
            throw new InputException(String.join(" ", notes)
                    + " No plane is left. Use the diffuse models, which work record by record.");
        }
        return new DailyPlanes(List.copyOf(planes), List.copyOf(notes));
    }

    /** The orientation of a plane that must suit. */
    static Plane required(StudyPlane plane) {
        if (!obstacle(plane, false).isEmpty()) {
            throw new InputException("Monthly means cannot give the light on " + plane.name() + ": a daily tilt factor "
                    + obstacle(plane, false) + ".");
        }
        return plane.plane();
    }

    private static String obstacle(StudyPlane plane, boolean compared) {
        if (plane.moves()) {
            return "holds for a fixed plane, and this one moves";
        }
        if (!plane.albedo().isEmpty()) {
            return "takes the site's albedo here, and this plane has its own";
        }
        return compared && plane.sensor() != SensorKind.PYRANOMETER
                ? "gives all the light on a plane, and a " + plane.sensor().id() + " sensor reads only a part"
                : "";
    }
}
