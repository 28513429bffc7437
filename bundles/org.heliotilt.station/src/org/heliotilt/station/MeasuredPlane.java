package org.heliotilt.station;

import org.heliotilt.core.Plane;
import org.heliotilt.core.series.Column;

/** A plane with a sensor on it. */
public record MeasuredPlane(Plane plane, Column column) {
    /** Its name in results. */
    public String name() {
        return column.name();
    }
}
