package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/** Yang's (2016) pairing of the 1990 Perez coefficients with the circumsolar disc of 1987, 25 degrees in radius. */
public final class Perez1990Disc implements DiffuseModel {
    @Override
    public SkyDome under(Sky sky) {
        return PerezSky.of(sky, PublishedSets.ALL_SITES_1990, Double.POSITIVE_INFINITY)
                .withDisc();
    }
}
