package org.heliotilt.io.study;

import org.heliotilt.core.Plane;
import org.heliotilt.io.text.Phrases;

/** What holds a plane. Angles are in degrees, and an azimuth is a compass bearing. */
public sealed interface Mount {

    /** As a user writes it, and as {@link StudyPlane#parse} reads it. */
    String text();

    /** In words. */
    String description();

    /** A plane that does not move. */
    record Fixed(Plane plane) implements Mount {

        @Override
        public String text() {
            return Phrases.plain(plane.tiltDeg()) + ":" + Phrases.plain(plane.azimuthDeg());
        }

        @Override
        public String description() {
            return "fixed at a tilt of " + Phrases.plain(plane.tiltDeg()) + " and an azimuth of "
                    + Phrases.plain(plane.azimuthDeg()) + " degrees";
        }
    }

    /**
     * A tracker that turns about one axis, on level ground.
     *
     * @param axisAzimuthDeg where the lower end of the axis points
     * @param limitDeg how far it turns to either side
     * @param groundCover the width of a row over the distance between rows, for backtracking; 0 for none
     */
    record SingleAxis(double axisTiltDeg, double axisAzimuthDeg, double limitDeg, double groundCover) implements Mount {

        public static final String ID = "single-axis";

        public SingleAxis {
            require(axisTiltDeg >= 0 && axisTiltDeg <= 90, "The tilt of an axis must be 0 to 90 degrees", axisTiltDeg);
            require(
                    axisAzimuthDeg >= 0 && axisAzimuthDeg <= 360,
                    "The azimuth of an axis is a compass bearing from 0 to 360 degrees",
                    axisAzimuthDeg);
            require(
                    limitDeg > 0 && limitDeg <= 180,
                    "A rotation limit must be above 0 and at most 180 degrees",
                    limitDeg);
            require(groundCover >= 0 && groundCover <= 1, "A ground cover ratio must be 0 to 1", groundCover);
        }

        private static void require(boolean holds, String rule, double value) {
            if (!holds) {
                throw new IllegalArgumentException(rule + ": " + value);
            }
        }

        @Override
        public String text() {
            return ID + ":" + Phrases.plain(axisTiltDeg) + ":" + Phrases.plain(axisAzimuthDeg) + ":"
                    + Phrases.plain(limitDeg) + (groundCover > 0 ? ":" + Phrases.plain(groundCover) : "");
        }

        @Override
        public String description() {
            return "on a single-axis tracker (axis tilt " + Phrases.plain(axisTiltDeg) + ", axis azimuth "
                    + Phrases.plain(axisAzimuthDeg) + ", rotation up to " + Phrases.plain(limitDeg) + " degrees, "
                    + (groundCover > 0
                            ? "backtracking at a ground cover ratio of " + Phrases.plain(groundCover)
                            : "no backtracking")
                    + ")";
        }
    }

    /** A tracker that faces the sun. */
    record TwoAxis() implements Mount {

        public static final String ID = "two-axis";

        @Override
        public String text() {
            return ID;
        }

        @Override
        public String description() {
            return "on a two-axis tracker";
        }
    }

    /** A plane whose angles stand in two columns. */
    record Logged(String tiltColumn, String azimuthColumn) implements Mount {

        public Logged {
            if (tiltColumn.isBlank() || azimuthColumn.isBlank() || tiltColumn.equals(azimuthColumn)) {
                throw new IllegalArgumentException(
                        "Logged angles need one column for the tilt and another for the azimuth");
            }
        }

        @Override
        public String text() {
            return "@" + tiltColumn + ":@" + azimuthColumn;
        }

        @Override
        public String description() {
            return "at the angles logged in the columns " + tiltColumn + " and " + azimuthColumn;
        }
    }
}
