package org.heliotilt.analysis.compare;

import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.Plane;
import org.heliotilt.station.dataset.Selection;

/**
 * Measurements that every model is to match, on the same records.
 *
 * @param plane the sensor's plane at each record; level for a horizontal quantity
 */
public record Target(String name, IntFunction<Plane> plane, Selection records, IntToDoubleFunction measured) {

    /** On a fixed plane. */
    public Target(String name, Plane plane, Selection records, IntToDoubleFunction measured) {
        this(name, record -> plane, records, measured);
    }
}
