package org.heliotilt.analysis.refit;

import org.heliotilt.core.Plane;

/**
 * A measured plane of one of the pooled studies.
 *
 * @param index its place among the sensors of all studies
 * @param name its column, after the study's name and a slash where there are several studies
 * @param study the place of its study
 * @param chosen false for a plane that the user keeps out of the fit
 */
public record Sensor(int index, String name, Plane plane, int study, boolean chosen) {}
