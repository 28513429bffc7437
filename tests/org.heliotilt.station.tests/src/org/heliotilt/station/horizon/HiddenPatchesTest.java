package org.heliotilt.station.horizon;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.RadianceDome;
import org.heliotilt.core.diffuse.RadianceModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyPatch;
import org.heliotilt.core.diffuse.SkyRadiance;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.sky.PlaneView;
import org.heliotilt.station.sky.Response;
import org.heliotilt.testing.Outlines;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A radiance behind a horizon, against a plain sum over the open directions. */
class HiddenPatchesTest {
    private static final RadianceModel GLOW = sky -> patch -> 1 + 15 * Math.exp(-3 * patch.fromSunRad());

    @ParameterizedTest
    @CsvSource({"0, 180, 0", "35, 170, 0", "90, 120, 0", "90, 0, 0", "130, 200, 0", "35, 170, 1", "90, 120, 1"})
    void thePatchesBehindItAreLeftOut(double tilt, double azimuth, int outline) {
        Horizon horizon = new Horizon(
                outline == 0
                        ? Outlines.tree()
                        : List.of(
                                new HorizonPoint(0, 5),
                                new HorizonPoint(120, 40),
                                new HorizonPoint(240, 12),
                                new HorizonPoint(359, 5)));
        Sun sun = new Sun(62, 140, 1367);
        Sky sky = new Sky(sun, Irradiance.fromDirectAndDiffuse(500, 150, sun), 0.2);
        Plane plane = new Plane(tilt, azimuth);
        SkyRadiance radiance = GLOW.radiance(sky);
        double open = 0;
        double level = 0;
        for (double zenith = 0.125; zenith < 90; zenith += 0.25) {
            for (double bearing = 0.25; bearing < 360; bearing += 0.5) {
                Direction to = Direction.of(new Plane(zenith, bearing));
                double light = radiance.of(new SkyPatch(to.up(), to.dot(Direction.of(sun))))
                        * Math.sin(Math.toRadians(zenith));
                level += light * to.up();
                open += horizon.isOpen(bearing, 90 - zenith) ? light * Math.max(0, to.dot(Direction.of(plane))) : 0;
            }
        }
        RadianceDome dome = new RadianceDome(sky, radiance);
        HiddenPatches hidden = new HiddenPatches(horizon);
        assertEquals(
                150 * open / level,
                dome.on(new Surface(plane).under(sky)).total() - hidden.on(Direction.of(plane), hidden.radiances(dome)),
                0.2);
    }

    /** Martin and Ruiz's loss of the beam, integrated over an even sky by a separate program. */
    @ParameterizedTest
    @CsvSource({"30, 0.9634", "90, 0.9513"})
    void aCellLosesOfEachPatchWhatItWouldOfABeam(double tilt, double kept) {
        Sun sun = new Sun(40, 180, 1367);
        Exposure exposure = new Surface(new Plane(tilt, 100)).under(new Sky(sun, new Irradiance(100, 0, 100), 0.2));
        StudyPlane cell = new StudyPlane("cell", new Plane(tilt, 100)).withSensor(SensorKind.REFERENCE_CELL);
        RadianceModel even = sky -> patch -> 1;
        PlaneView view = new PlaneView(cell.plane(), exposure, Response.of(cell, exposure), false);
        assertEquals(100 * exposure.skyView() * kept, view.read(even).sky().total(), 0.1);
    }
}
