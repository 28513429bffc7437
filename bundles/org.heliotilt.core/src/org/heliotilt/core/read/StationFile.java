package org.heliotilt.core.read;

import java.util.List;
import java.util.Optional;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Measurements;

/**
 * What a reader found.
 *
 * @param name the station's name, empty if the file has none
 * @param site where it stands, if the file says so
 * @param surface the name of the ground's surface, such as {@code grass}, empty if the file has none
 * @param horizon the station's own horizon, empty if the file has none
 * @param notes sentences for the user on everything that was assumed, dropped or converted
 */
public record StationFile(
        Measurements measurements,
        String name,
        Optional<Site> site,
        String surface,
        List<HorizonPoint> horizon,
        List<String> notes) {
    /** Copies the lists. */
    public StationFile {
        horizon = List.copyOf(horizon);
        notes = List.copyOf(notes);
    }

    /** A file that says nothing about its station. */
    public StationFile(Measurements measurements, List<String> notes) {
        this(measurements, "", Optional.empty(), "", List.of(), notes);
    }
}
