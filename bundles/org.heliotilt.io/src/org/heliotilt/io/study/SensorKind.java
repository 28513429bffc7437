package org.heliotilt.io.study;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.heliotilt.core.setting.Settings;

/** What measures the light on a plane. */
public enum SensorKind {
    /** Takes in all light, from any angle. */
    PYRANOMETER,
    /** A solar cell behind flat glass, which reflects much of the light that comes in at a slant. */
    REFERENCE_CELL,
    /** A pyranometer behind an artificial horizon, which keeps off the light from the ground. */
    GROUND_SHIELDED;

    /** The kind with this {@link #id()}. */
    public static SensorKind parse(String text) {
        return Arrays.stream(values())
                .filter(kind -> kind.id().equalsIgnoreCase(text.strip()))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("'" + text + "' is no kind of sensor. Choose one of: "
                        + Arrays.stream(values()).map(SensorKind::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Its name in studies and commands. */
    public String id() {
        return Settings.idOf(this);
    }
}
