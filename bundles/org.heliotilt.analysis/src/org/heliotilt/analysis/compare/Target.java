package org.heliotilt.analysis.compare;

/**
 * Measurements that every model is to match, on the same records.
 *
 * @param plane the sensor's plane; level for a horizontal quantity
 */
public record Target(String name, Plane plane, Selection records, IntToDoubleFunction measured) {}
