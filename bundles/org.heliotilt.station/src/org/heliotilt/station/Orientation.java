package org.heliotilt.station;

import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Mount;

/** Where a plane faces at each record. A tracker follows the record's sun, and rests while the sun is down. */
public final class Orientation {

    private static final Plane LEVEL = new Plane(0, 180);

    private final IntFunction<Surface> surfaces;
    private final IntPredicate known;
    private final Lazy<Double> steepest;

    private Orientation(IntFunction<Surface> surfaces, IntPredicate known, Supplier<Double> steepest) {
        this.surfaces = surfaces;
        this.known = known;
        this.steepest = new Lazy<>(steepest);
    }

    /** Of a mount at a station; an InputException if its logged angles are not there. */
    public static Orientation of(Mount mount, Station station) {
        SunTrack sun = station.sun();
        return switch (mount) {
            case Mount.Fixed fixed -> {
                Surface surface = new Surface(fixed.plane());
                yield new Orientation(record -> surface, record -> true, fixed.plane()::tiltDeg);
            }
            case Mount.SingleAxis axis -> moving(sun, record -> turned(axis, sun.sun(record)), record -> true);
            case Mount.TwoAxis twoAxis -> moving(sun, record -> facing(sun.sun(record)), record -> true);
            case Mount.Logged logged -> logged(logged, station);
        };
    }

    private static Orientation moving(SunTrack sun, IntFunction<Plane> planes, IntPredicate known) {
        return new Orientation(
                record -> new Surface(planes.apply(record)),
                known,
                () -> IntStream.range(0, sun.time().size())
                        .filter(record -> sun.zenithDeg(record) < 90)
                        .mapToDouble(record -> planes.apply(record).tiltDeg())
                        .max()
                        .orElse(0));
    }

    /** Where a two-axis tracker faces. */
    public static Plane facing(Sun sun) {
        return sun.isUp() ? Plane.facing(sun.zenithDeg(), sun.azimuthDeg()) : LEVEL;
    }

    /**
     * Where a single-axis tracker faces: it turns towards the sun, then back until it leaves the next row unshaded, and
     * stops at its limit. Source: Anderson and Mikofski (2020), NREL/TP-5K00-76626, for level ground.
     */
    public static Plane turned(Mount.SingleAxis axis, Sun sun) {
        double sinAxis = Math.sin(Math.toRadians(axis.axisTiltDeg()));
        double cosAxis = Math.cos(Math.toRadians(axis.axisTiltDeg()));
        double rotation = 0;
        if (sun.isUp()) {
            double level = Math.sin(Math.toRadians(sun.zenithDeg()));
            double bearing = Math.toRadians(sun.azimuthDeg() - axis.axisAzimuthDeg());
            rotation = Math.atan2(
                    level * Math.sin(bearing), level * Math.cos(bearing) * sinAxis + sun.cosZenith() * cosAxis);
            double unshaded = Math.abs(Math.cos(rotation));
            if (unshaded < axis.groundCover()) {
                rotation -= Math.signum(rotation) * Math.acos(unshaded / axis.groundCover());
            }
            double limit = Math.toRadians(axis.limitDeg());
            rotation = Math.clamp(rotation, -limit, limit);
        }
        return Plane.facing(
                Math.toDegrees(Math.acos(Math.cos(rotation) * cosAxis)),
                axis.axisAzimuthDeg() + Math.toDegrees(Math.atan2(Math.sin(rotation), Math.cos(rotation) * sinAxis)));
    }

    /** A negative tilt leans away from the azimuth, which is how trackers log their rotation. */
    private static Orientation logged(Mount.Logged mount, Station station) {
        Column tilt = angles(mount.tiltColumn(), "tilt", 180, station.measurements());
        Column azimuth = angles(mount.azimuthColumn(), "azimuth", 360, station.measurements());
        if (staysWithin(tilt, Math.PI) && staysWithin(azimuth, 2 * Math.PI) && !staysWithin(tilt, 0)) {
            throw new InputException("The columns '" + mount.tiltColumn() + "' and '" + mount.azimuthColumn()
                    + "' seem to hold radians. Multiply each by 57.29578 (" + ReadingSettings.SCALE + ").");
        }
        IntPredicate known = record ->
                tilt.get(record) == 0 || Math.abs(tilt.get(record)) <= 180 && Math.abs(azimuth.get(record)) <= 360;
        return moving(
                station.sun(),
                record -> tilt.get(record) != 0 && known.test(record)
                        ? Plane.facing(
                                Math.abs(tilt.get(record)), azimuth.get(record) + (tilt.get(record) < 0 ? 180 : 0))
                        : LEVEL,
                known);
    }

    private static boolean staysWithin(Column column, double bound) {
        return IntStream.range(0, column.size()).noneMatch(record -> Math.abs(column.get(record)) > 1.01 * bound);
    }

    private static Column angles(String name, String angle, int mostDeg, Measurements measurements) {
        Column column = measurements
                .column(name)
                .orElseThrow(() -> new InputException("There is no column '" + name + "' for a plane's " + angle
                        + ". The columns are: "
                        + measurements.columns().stream().map(Column::header).collect(Collectors.joining(", ")) + "."));
        int possible = 0;
        int impossible = 0;
        for (int record = 0; record < column.size(); record++) {
            possible += Math.abs(column.get(record)) <= mostDeg ? 1 : 0;
            impossible += Math.abs(column.get(record)) > mostDeg ? 1 : 0;
        }
        if (possible == 0 || impossible > possible / 10) {
            throw new InputException("The column '" + name + "' is no " + angle + ": "
                    + (possible + impossible == 0
                            ? "it is empty"
                            : impossible + " of its values lie beyond " + mostDeg + " degrees")
                    + ". Name another column.");
        }
        return column;
    }

    /** False where a logged angle is missing or impossible. */
    public boolean isKnown(int record) {
        return known.test(record);
    }

    /** The plane at a record. It means nothing unless {@link #isKnown}. */
    public Surface at(int record) {
        return surfaces.apply(record);
    }

    /** The largest tilt with the sun up. */
    public double steepestDeg() {
        return steepest.get();
    }
}
