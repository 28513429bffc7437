package org.heliotilt.station;

import org.heliotilt.core.Plane;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.study.StudyPlane;

/** A plane with a sensor on it. */
public record MeasuredPlane(StudyPlane declared, Column column) {

    /** Its name in results. */
    public String name() {
        return column.name();
    }

    /** The orientation of a fixed plane; an InputException for one that moves. */
    public Plane plane() {
        return declared.plane();
    }
}
