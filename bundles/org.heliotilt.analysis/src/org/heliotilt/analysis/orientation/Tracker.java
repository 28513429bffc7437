package org.heliotilt.analysis.orientation;

import org.heliotilt.core.Plane;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.horizon.Direction;

/**
 * The ideal trackers of Meinel and Meinel (1976) and Kreith and Kreider (1978): no limit to their rotation, no
 * backtracking and no shade from each other. They lie flat while the sun is down.
 */
public enum Tracker {
    TWO_AXIS("Two axes"),
    POLAR("Polar axis"),
    NS_AXIS("Level north-south axis"),
    EW_AXIS("Level east-west axis"),
    EW_DAILY("East-west axis, set daily");

    private final String title;

    Tracker(String title) {
        this.title = title;
    }

    public String id() {
        return "tracker-" + Settings.idOf(this);
    }

    public String title() {
        return title;
    }

    /** Where it faces. A tracker with one axis faces the sun's direction less its part along that axis. */
    public Plane plane(Sun sun, double latitudeDeg, double declinationDeg) {
        if (!sun.isUp()) {
            return new Plane(0, 180);
        }
        return switch (this) {
            case TWO_AXIS -> Plane.facing(sun.zenithDeg(), sun.azimuthDeg());
            case POLAR ->
                about(
                        new Direction(0, Math.cos(Math.toRadians(latitudeDeg)), Math.sin(Math.toRadians(latitudeDeg))),
                        sun);
            case NS_AXIS -> about(new Direction(0, 1, 0), sun);
            case EW_AXIS -> about(new Direction(1, 0, 0), sun);
            case EW_DAILY -> new Plane(Math.abs(latitudeDeg - declinationDeg), latitudeDeg > declinationDeg ? 180 : 0);
        };
    }

    private static Plane about(Direction axis, Sun sun) {
        Direction ray = Direction.of(sun);
        double along = ray.dot(axis);
        double east = ray.east() - along * axis.east();
        double north = ray.north() - along * axis.north();
        double tilt = Math.atan2(Math.sqrt(east * east + north * north), ray.up() - along * axis.up());
        return Plane.facing(Math.min(180, Math.toDegrees(tilt)), Math.toDegrees(Math.atan2(east, north)));
    }
}
