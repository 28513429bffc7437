package org.heliotilt.station.sky;

import java.util.List;
import java.util.function.Function;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.Orientation;
import org.heliotilt.station.Station;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;

/**
 * A plane of a study at its station: its orientation, its ground and its sensor, record by record. Whatever sets a
 * model against a measured plane asks here. Immutable and safe on several threads.
 */
public final class PlaneSensor {

    private static final Albedo SHIELDED = new Albedo(record -> 0, "0 (shielded)");

    private final StudyPlane declared;
    private final Orientation orientation;
    private final Albedo albedo;
    private final boolean ownAlbedo;

    /** Takes the site's albedo, and what reads the text of another. */
    public PlaneSensor(StudyPlane declared, Station station, Albedo site, Function<String, Albedo> albedos) {
        boolean shielded = declared.sensor() == SensorKind.GROUND_SHIELDED;
        this.declared = declared;
        this.orientation = Orientation.of(declared.mount(), station);
        this.ownAlbedo = shielded || !declared.albedo().isEmpty();
        this.albedo = shielded ? SHIELDED : ownAlbedo ? albedos.apply(declared.albedo()) : site;
    }

    public StudyPlane declared() {
        return declared;
    }

    public Orientation orientation() {
        return orientation;
    }

    /** Of the ground that the sensor sees: the plane's own, else the site's; 0 behind a shield. */
    public Albedo albedo() {
        return albedo;
    }

    /** False where a logged angle or the plane's own albedo is missing. */
    public boolean isKnown(int record) {
        return orientation.isKnown(record)
                && !(ownAlbedo && Double.isNaN(albedo.at().applyAsDouble(record)));
    }

    /** The sensor under a record's sky, which has the site's albedo. It means nothing unless {@link #isKnown}. */
    public PlaneView at(int record, Sky sky) {
        return at(record, sky, orientation.at(record));
    }

    /** The same sensor, were it to face another way. */
    public PlaneView at(int record, Sky sky, Surface surface) {
        return view(
                ownAlbedo
                        ? sky.with(
                                sky.sun(),
                                new Irradiance(sky.ghi(), sky.dni(), sky.dhi()),
                                albedo.at().applyAsDouble(record))
                        : sky,
                surface,
                ownAlbedo);
    }

    /** Its reading in W/m2, facing any way, by a model under an open sky that already has this sensor's {@link #albedo()}. */
    public double reading(DiffuseModel model, Transposition light, Sky sky, Surface surface) {
        return view(sky, surface, false)
                .read(model, light, Shading.NONE, Shade.OPEN)
                .global();
    }

    private PlaneView view(Sky sky, Surface surface, boolean otherSky) {
        Exposure exposure = surface.under(sky);
        return new PlaneView(surface.plane(), exposure, Response.of(declared, exposure), otherSky);
    }

    /** How the plane is modelled, for the user; nothing if its two angles say all. */
    public List<String> notes() {
        if (declared.isPlain()) {
            return List.of();
        }
        StringBuilder text = new StringBuilder(
                "The plane " + declared.name() + " is " + declared.mount().description() + ".");
        text.append(
                switch (declared.sensor()) {
                    case PYRANOMETER -> "";
                    case GROUND_SHIELDED ->
                        " Its sensor is shielded from the ground, so the modelled light has no ground term.";
                    case REFERENCE_CELL ->
                        " Its sensor is a reference cell: the modelled light bears the angular losses of Martin and Ruiz"
                                + " (2001) with ar = " + Response.CELL_LOSS + ", and no spectral or thermal ones.";
                });
        if (declared.angularLoss() != 0) {
            text.append(" Its sensor reads the beam times 1 - k (1 - cos incidence)^2, with k = ")
                    .append(Phrases.plain(declared.angularLoss()))
                    .append('.');
        }
        if (!declared.albedo().isEmpty()) {
            text.append(" Its own albedo: ").append(albedo.description()).append('.');
        }
        return List.of(text.toString());
    }
}
