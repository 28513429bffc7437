package org.heliotilt.station.sky;

import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;

/**
 * A sensor at one record: where it faces, what light it meets and what it reads of that.
 *
 * @param exposure its sky has the albedo of the ground that this sensor sees
 * @param ownAlbedo whether that is another albedo than the site's
 */
public record PlaneView(Plane plane, Exposure exposure, Response response, boolean ownAlbedo) {

    /** What it reads of the beam, in W/m2. */
    public double beam() {
        return response.beam() * exposure.beam();
    }

    /** What it reads of the light from the ground, in W/m2. */
    public double ground() {
        return response.ground() * exposure.ground();
    }

    /** What it reads by a model, under an open sky. */
    public PlaneIrradiance read(DiffuseModel model) {
        Transposition own = new Transposition(model, exposure.sky());
        return response.under(own, exposure).of(light(own));
    }

    /** The same behind a horizon; {@code shared} is the model under the site's sky, made once for all planes. */
    public PlaneIrradiance read(DiffuseModel model, Transposition shared, Shading shading, Shade shade) {
        Transposition own = ownAlbedo ? new Transposition(model, exposure.sky()) : shared;
        return response.under(own, exposure).of(shading.apply(light(own), own, shade, plane));
    }

    private PlaneIrradiance light(Transposition model) {
        return new PlaneIrradiance(exposure.beam(), model.skyDiffuse(exposure), model.ground(exposure));
    }
}
