package org.heliotilt.io.study;

import org.heliotilt.core.Plane;
import org.heliotilt.io.text.Phrases;

/**
 * A plane of a study.
 *
 * @param column the header of its measurements, empty for a plane that is only modelled
 */
public record StudyPlane(String column, Plane plane) {
    /** Reads {@code [COLUMN:]TILT:AZIMUTH}. A bearing of 360 is north. */
    public static StudyPlane parse(String text) {
        int last = text.lastIndexOf(':');
        int first = text.lastIndexOf(':', last - 1);
        try {
            double tilt = Double.parseDouble(text.substring(first + 1, Math.max(last, first + 1)));
            double azimuth = Double.parseDouble(text.substring(last + 1));
            return new StudyPlane(
                    first < 0 ? "" : text.substring(0, first), new Plane(tilt, azimuth == 360 ? 0 : azimuth));
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(
                    "'" + text + "' is not a plane. Write TILT:AZIMUTH or COLUMN:TILT:AZIMUTH, such as poa:30:180.", e);
        }
    }

    public boolean isMeasured() {
        return !column.isEmpty();
    }

    /** Its name in results: the column, else {@code TILT:AZIMUTH}. */
    public String name() {
        return isMeasured() ? column : angles();
    }

    /** {@code TILT:AZIMUTH}. */
    public String angles() {
        return Phrases.plain(plane.tiltDeg()) + ":" + Phrases.plain(plane.azimuthDeg());
    }
}
