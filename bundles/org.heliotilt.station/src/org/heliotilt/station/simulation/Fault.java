package org.heliotilt.station.simulation;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.text.Phrases;

/**
 * Something that is wrong with a simulated station, and that its study does not declare.
 *
 * @param column the sensor; empty for a fault of the site
 * @param value the true value, as a calibration should find it
 * @param from the first day of a step in a gain
 */
public record Fault(Kind kind, String column, double value, Optional<LocalDate> from) {

    private static final Pattern FORM =
            Pattern.compile("([a-z]+)(?::([^=]+))?=([-+]?(?:\\d+\\.?\\d*|\\.\\d+))(?:@(.*))?");

    /** What can be wrong, with the range of its value. */
    public enum Kind {
        /** What the sensor reads over the truth. */
        GAIN(true, 0.1, 10),
        /** A gain that moves evenly from 1 to this value on the last day. */
        DRIFT(true, 0.1, 10),
        AZIMUTH(true, 0, 360),
        TILT(true, 0, 180),
        ALBEDO(false, 0, 1),
        /** The minutes to add to every time to make it right. */
        CLOCK(false, -720, 720),
        /** The angular loss k of all tilted sensors. */
        ANGULAR(false, -1, 1),
        /** The share of mornings with dew on the dome of the GHI sensor. */
        DEW(false, 0, 1);

        private final boolean ofSensor;
        private final double least;
        private final double most;

        Kind(boolean ofSensor, double least, double most) {
            this.ofSensor = ofSensor;
            this.least = least;
            this.most = most;
        }
    }

    public Fault {
        String id = Settings.idOf(kind);
        if (kind.ofSensor == column.isEmpty()) {
            throw new InputException(
                    kind.ofSensor
                            ? "The fault " + id + " needs a column: write " + id + ":COLUMN=VALUE."
                            : "The fault " + id + " takes no column: write " + id + "=VALUE.");
        }
        if (!(value >= kind.least && value <= kind.most)) {
            throw new InputException("The fault " + id + " takes a value from " + Phrases.plain(kind.least) + " to "
                    + Phrases.plain(kind.most) + ".");
        }
        if (from.isPresent() && kind != Kind.GAIN) {
            throw new InputException("Only a gain can begin on a date.");
        }
    }

    /** Reads {@code KIND[:COLUMN]=VALUE[@DATE]}. */
    public static Fault parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        Kind kind = Arrays.stream(Kind.values())
                .filter(known -> parts.matches() && Settings.idOf(known).equals(parts.group(1)))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + text
                        + "' is no fault. Write KIND[:COLUMN]=VALUE, such as gain:dhi=0.92, with one of: "
                        + Arrays.stream(Kind.values()).map(Settings::idOf).collect(Collectors.joining(", ")) + "."));
        try {
            return new Fault(
                    kind,
                    Objects.toString(parts.group(2), ""),
                    Double.parseDouble(parts.group(3)),
                    parts.group(4) == null ? Optional.empty() : Optional.of(LocalDate.parse(parts.group(4))));
        } catch (DateTimeParseException e) {
            throw new InputException("Write the first day of a fault as in gain:dhi=1.1@2021-07-01.", e);
        }
    }

    /** As {@link #parse} reads it. */
    public String text() {
        return Settings.idOf(kind) + (column.isEmpty() ? "" : ":" + column) + "=" + Phrases.plain(value)
                + from.map(day -> "@" + day).orElse("");
    }
}
