package org.heliotilt.analysis.data;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.station.Station;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;

/**
 * GHI, DNI and DHI of every record. What the station does not measure is derived.
 *
 * @param sensors the measured columns on which the three rest
 * @param notes what was derived, for the user
 */
public record Components(IntFunction<Irradiance> at, List<Column> sensors, List<String> notes) {
    /** Completes the three components from those that are measured. */
    static Components of(Station station, Study study, Catalog catalog) {
        Optional<Column> ghi = measured(station, Quantity.GHI);
        Optional<Column> dni = measured(station, Quantity.DNI);
        Optional<Column> dhi = measured(station, Quantity.DHI);
        SunTrack sun = station.sun();
        if (ghi.isPresent() && dni.isPresent() && dhi.isPresent()) {
            Column global = ghi.get();
            Column direct = dni.get();
            Column diffuse = dhi.get();
            return new Components(
                    i -> new Irradiance(global.get(i), direct.get(i), diffuse.get(i)),
                    List.of(global, direct, diffuse),
                    List.of());
        }
        if (ghi.isPresent() && dhi.isPresent()) {
            return withoutDirect(ghi.get(), dhi.get(), sun);
        }
        if (ghi.isPresent() && dni.isPresent()) {
            Column global = ghi.get();
            Column direct = dni.get();
            return new Components(
                    i -> Irradiance.fromGlobalAndDirect(global.get(i), direct.get(i), sun.sun(i)),
                    List.of(global, direct),
                    List.of("DHI is derived from GHI and DNI."));
        }
        if (dni.isPresent() && dhi.isPresent()) {
            Column direct = dni.get();
            Column diffuse = dhi.get();
            return new Components(
                    i -> Irradiance.fromDirectAndDiffuse(direct.get(i), diffuse.get(i), sun.sun(i)),
                    List.of(direct, diffuse),
                    List.of("GHI is derived from DNI and DHI."));
        }
        throw new InputException(
                "The data need GHI and at least one of DHI and DNI. Name their columns (--ghi, --dhi, --dni).");
    }

    /** A quantity's column, unless it is absent or empty. */
    static Optional<Column> measured(Station station, Quantity quantity) {
        return station.measurements()
                .column(quantity)
                .filter(column -> IntStream.range(0, column.size()).anyMatch(i -> !Double.isNaN(column.get(i))));
    }

    private static Components withoutDirect(Column ghi, Column dhi, SunTrack sun) {
        IntFunction<Irradiance> at = i -> Irradiance.fromGlobalAndDiffuse(ghi.get(i), dhi.get(i), sun.sun(i));
        long capped = IntStream.range(0, ghi.size())
                .filter(i -> sun.zenithDeg(i) < 90 && at.apply(i).dni() >= sun.extraterrestrial(i))
                .count();
        return new Components(
                at,
                List.of(ghi, dhi),
                List.of("DNI is derived from GHI and DHI"
                        + (capped == 0 ? "." : ", and held at the extraterrestrial value in " + capped + " records.")));
    }
}
