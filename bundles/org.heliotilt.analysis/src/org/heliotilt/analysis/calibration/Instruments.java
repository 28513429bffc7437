package org.heliotilt.analysis.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.PlaneSensor;
import org.heliotilt.station.sky.PlaneView;

/** A station with values for its terms: what its sensors would read. For one thread. */
final class Instruments {

    /** The sun's hour angle grows by a quarter of a degree in a minute. */
    private static final double RADIANS_A_MINUTE = Math.toRadians(0.25);

    private final Layout layout;
    private final StationSample sample;
    private final double[] values;
    private final double sinLatitude;
    private final double cosLatitude;
    private final List<Optional<Surface>> surfaces;

    /** Takes the station's unknowns in the order of its layout. */
    Instruments(Layout layout, double[] values) {
        this.layout = layout;
        this.values = values;
        sample = layout.sample;
        sinLatitude = Math.sin(Math.toRadians(sample.data.site().latitudeDeg()));
        cosLatitude = Math.cos(Math.toRadians(sample.data.site().latitudeDeg()));
        surfaces = IntStream.range(0, sample.planes()).mapToObj(this::surface).toList();
    }

    private Optional<Surface> surface(int plane) {
        Slot tilt = layout.tilts.get(plane);
        Slot azimuth = layout.azimuths.get(plane);
        if (!layout.has(tilt)) {
            return Optional.empty();
        }
        double leaning = Math.IEEEremainder(layout.declared(tilt) + values[tilt.first()], 360);
        return Optional.of(new Surface(Plane.facing(
                Math.abs(leaning), layout.declared(azimuth) + values[azimuth.first()] + (leaning < 0 ? 180 : 0))));
    }

    /** The same with some terms changed a little, in all their periods. */
    Instruments nudged(List<Slot> slots, double by) {
        double[] changed = values.clone();
        slots.forEach(slot -> slot.places().forEach(place -> changed[place] += by));
        return new Instruments(layout, changed);
    }

    /** The true sky of a record. */
    Sky sky(int day, int record) {
        Dataset data = sample.data;
        Sun sun = later(data.sun().sun(record), values[layout.clock.first()]);
        Irradiance light = sample.horizontals.corrected(
                data.components().at().apply(record),
                1 + values[layout.dhi.on(day)],
                1 + values[layout.dni.on(day)],
                sun);
        double declared = data.albedo().at().applyAsDouble(record);
        double change = values[layout.albedo.on(day)] * (layout.meanAlbedo > 0 ? declared / layout.meanAlbedo : 1);
        return new Sky(
                sun,
                light,
                Math.clamp(declared + change, 0, 1),
                data.ground().model(),
                data.observations().at(record));
    }

    /** Turns the sun about the earth's axis. */
    private Sun later(Sun sun, double minutes) {
        if (minutes == 0) {
            return sun;
        }
        double level = Math.sin(Math.toRadians(sun.zenithDeg()));
        double east = level * Math.sin(Math.toRadians(sun.azimuthDeg()));
        double north = level * Math.cos(Math.toRadians(sun.azimuthDeg()));
        double up = sun.cosZenith();
        double polar = north * cosLatitude + up * sinLatitude;
        double meridian = up * cosLatitude - north * sinLatitude;
        double sin = Math.sin(minutes * RADIANS_A_MINUTE);
        double cos = Math.cos(minutes * RADIANS_A_MINUTE);
        double turned = meridian * cos + east * sin;
        return new Sun(
                Math.toDegrees(Math.acos(Math.clamp(polar * sinLatitude + turned * cosLatitude, -1, 1))),
                Math.toDegrees(Math.atan2(east * cos - meridian * sin, polar * cosLatitude - turned * sinLatitude)),
                sun.extraterrestrial());
    }

    PlaneView view(int plane, int record, Sky sky) {
        PlaneSensor sensor = sample.sensors.get(plane);
        Optional<Surface> surface = surfaces.get(plane);
        return surface.isPresent() ? sensor.at(record, sky, surface.get()) : sensor.at(record, sky);
    }

    double gain(int plane, int day) {
        return 1 + values[layout.gains.get(plane).on(day)];
    }

    /** The beam, in W/m2, that an angular loss of 1 more would take. */
    double grazing(int plane, PlaneView view) {
        double slant = 1 - view.exposure().sunlitCosine();
        double kept = 1 - sample.sensors.get(plane).declared().angularLoss() * slant * slant;
        return kept > 0 ? view.beam() * slant * slant / kept : 0;
    }

    /** What a sensor reads before its gain; {@code shared} is the model under the site's sky. */
    double light(int plane, PlaneView view, DiffuseModel model, Transposition shared) {
        return view.read(model, shared, Shading.NONE, Shade.OPEN).global()
                - values[layout.angular.first()] * grazing(plane, view);
    }
}
