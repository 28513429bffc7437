package org.heliotilt.registry;

import org.heliotilt.core.diffuse.PerezCoefficients;

/** A contributed set of Perez coefficients, with the warning, if not empty, that its user must see. */
public record PerezSet(
        String id, String name, String reference, String caveat, PerezCoefficients coefficients, String bundle) {}
