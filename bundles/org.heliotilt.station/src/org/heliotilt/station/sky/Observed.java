package org.heliotilt.station.sky;

import org.heliotilt.core.decomposition.Decomposition;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.decomposition.Situation;
import org.heliotilt.core.decomposition.Surroundings;
import org.heliotilt.core.model.Irradiance;

/** All that a decomposition model may see of one record. */
public record Observed(Situation situation, Surroundings around) {
    public Irradiance light(DecompositionModel model) {
        return Decomposition.of(model, situation, around);
    }
}
