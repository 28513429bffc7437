package org.heliotilt.io.study;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.io.text.Phrases;

/**
 * A plane of a study.
 *
 * @param column the header of its measurements, empty for a plane that is only modelled
 * @param albedo of the ground that it sees, written as for the site; empty for the site's
 * @param angularLoss k, by which its sensor reads the beam times 1 - k (1 - cos incidence)^2
 */
public record StudyPlane(String column, Mount mount, SensorKind sensor, String albedo, double angularLoss) {

    private static final String COLUMN = "(?:(.*):)?";
    private static final Pattern LOGGED = Pattern.compile(COLUMN + "@(.*):@(.*)");
    private static final Pattern TWO_AXIS = Pattern.compile(COLUMN + Mount.TwoAxis.ID);

    /** Followed by two numbers alone, the word is the name of a column. */
    private static final Pattern SINGLE_AXIS =
            Pattern.compile("(?!single-axis:[^:]*:[^:]*$)" + COLUMN + "single-axis((?::[^:]*)*)");

    private static final Pattern FIXED = Pattern.compile(COLUMN + "([^:]*):([^:]*)");

    public StudyPlane {
        albedo = albedo.strip();
        if (!(Math.abs(angularLoss) <= 1)) {
            throw new IllegalArgumentException("An angular loss must be -1 to 1: " + angularLoss);
        }
        if (column.isEmpty() && (sensor != SensorKind.PYRANOMETER || angularLoss != 0)) {
            throw new IllegalArgumentException(
                    "The plane " + mount.text() + " has no column of measurements, so it has no sensor to describe.");
        }
        if (sensor == SensorKind.GROUND_SHIELDED && !albedo.isEmpty()) {
            throw new IllegalArgumentException(
                    "The sensor of " + column + " is shielded from the ground, so an albedo cannot apply to it.");
        }
        if (sensor == SensorKind.GROUND_SHIELDED
                && mount instanceof Mount.Fixed fixed
                && fixed.plane().tiltDeg() == 180) {
            throw new IllegalArgumentException("The sensor of " + column
                    + " faces down, so it would see nothing if it were shielded from the ground.");
        }
    }

    /** With a plain pyranometer, over the site's ground. */
    public StudyPlane(String column, Mount mount) {
        this(column, mount, SensorKind.PYRANOMETER, "", 0);
    }

    /** The same, and fixed. */
    public StudyPlane(String column, Plane plane) {
        this(column, new Mount.Fixed(plane));
    }

    /** Reads {@code [COLUMN:]} and the {@link Mount#text()} of a mount. A bearing of 360 is north. */
    public static StudyPlane parse(String text) {
        Matcher parts = LOGGED.matcher(text);
        try {
            if (parts.matches()) {
                return of(parts, new Mount.Logged(parts.group(2), parts.group(3)));
            }
            if (parts.usePattern(TWO_AXIS).matches()) {
                return of(parts, new Mount.TwoAxis());
            }
            if (parts.usePattern(SINGLE_AXIS).matches()) {
                return of(parts, singleAxis(text, parts.group(2)));
            }
            if (parts.usePattern(FIXED).matches()) {
                double azimuth = Double.parseDouble(parts.group(3));
                return of(
                        parts,
                        new Mount.Fixed(new Plane(Double.parseDouble(parts.group(2)), azimuth == 360 ? 0 : azimuth)));
            }
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException(notAPlane(text), e);
        }
        throw new IllegalArgumentException(notAPlane(text));
    }

    private static StudyPlane of(Matcher parts, Mount mount) {
        String column = parts.group(1);
        return new StudyPlane(column == null ? "" : column, mount);
    }

    private static Mount singleAxis(String text, String numbers) {
        double[] values = Arrays.stream(numbers.split(":", -1))
                .skip(1)
                .mapToDouble(Double::parseDouble)
                .toArray();
        if (values.length < 3 || values.length > 4) {
            throw new IllegalArgumentException("'" + text + "' is not a tracker. Write"
                    + " COLUMN:single-axis:AXIS_TILT:AXIS_AZIMUTH:LIMIT[:GCR], such as poa:single-axis:0:180:60.");
        }
        return new Mount.SingleAxis(values[0], values[1], values[2], values.length > 3 ? values[3] : 0);
    }

    private static String notAPlane(String text) {
        return "'" + text
                + "' is not a plane. Write TILT:AZIMUTH or COLUMN:TILT:AZIMUTH, such as poa:30:180. For one that"
                + " moves, write COLUMN:single-axis:AXIS_TILT:AXIS_AZIMUTH:LIMIT[:GCR], COLUMN:two-axis or"
                + " COLUMN:@TILT_COLUMN:@AZIMUTH_COLUMN.";
    }

    public boolean isMeasured() {
        return !column.isEmpty();
    }

    public boolean moves() {
        return !(mount instanceof Mount.Fixed);
    }

    /** Whether its sensor reads all the light that reaches it. */
    public boolean isIdeal() {
        return sensor == SensorKind.PYRANOMETER && angularLoss == 0;
    }

    /** Whether two angles say all: it is fixed, with an ideal sensor, over the site's ground. */
    public boolean isPlain() {
        return !moves() && isIdeal() && albedo.isEmpty();
    }

    /** The orientation of a fixed plane; an InputException for one that moves. */
    public Plane plane() {
        if (mount instanceof Mount.Fixed fixed) {
            return fixed.plane();
        }
        throw new InputException("The plane " + name() + " is " + mount.description()
                + ", and this analysis needs one tilt and azimuth. Leave that plane out.");
    }

    /** Its name in results: the column, else its {@link #angles()}. */
    public String name() {
        return isMeasured() ? column : angles();
    }

    /** {@code TILT:AZIMUTH}, or how it moves. */
    public String angles() {
        return mount.text();
    }

    /** What two angles do not say of it, in a few words; empty for a plain plane. */
    public String details() {
        return Stream.of(
                        moves() ? angles() : "",
                        sensor == SensorKind.PYRANOMETER ? "" : sensor.id(),
                        albedo.isEmpty() ? "" : "albedo " + albedo,
                        angularLoss == 0 ? "" : "angular loss " + Phrases.plain(angularLoss))
                .filter(words -> !words.isEmpty())
                .collect(Collectors.joining("; "));
    }

    /** The same plane without its column and its sensor. */
    public StudyPlane unmeasured() {
        return new StudyPlane("", mount).withAlbedo(albedo);
    }

    public StudyPlane withMount(Mount other) {
        return new StudyPlane(column, other, sensor, albedo, angularLoss);
    }

    /** The same sensor, fixed at other angles. */
    public StudyPlane withPlane(Plane other) {
        return withMount(new Mount.Fixed(other));
    }

    public StudyPlane withSensor(SensorKind other) {
        return new StudyPlane(column, mount, other, albedo, angularLoss);
    }

    public StudyPlane withAlbedo(String other) {
        return new StudyPlane(column, mount, sensor, other, angularLoss);
    }

    public StudyPlane withAngularLoss(double other) {
        return new StudyPlane(column, mount, sensor, albedo, other);
    }
}
