package org.heliotilt.analysis.station;

/** A plane with a sensor on it. */
public record MeasuredPlane(Plane plane, Column column) {
    /** Its name in results. */
    public String name() {
        return column.name();
    }
}
