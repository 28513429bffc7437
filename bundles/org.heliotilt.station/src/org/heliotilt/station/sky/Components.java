package org.heliotilt.station.sky;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Station;
import org.heliotilt.station.models.ModelSet;

/**
 * GHI, DNI and DHI of every record. What the station does not measure is derived.
 *
 * @param sensors the measured columns on which the three rest
 * @param notes what was derived, for the user
 */
public record Components(IntFunction<Irradiance> at, List<Column> sensors, List<String> notes) {
    /** Completes the three components. A decomposition stands in where only GHI is measured, or where the study asks. */
    public static Components of(Station station, Study study, Catalog catalog) {
        Optional<Components> own = ofSensors(station);
        if (own.isPresent() && !Decomposed.FEED.isIn(study.settings())) {
            return own.get();
        }
        Components global = global(station);
        String id = Decomposed.standIn(study.settings(), station.time());
        Decomposed split = new Decomposed(
                station,
                new DecompositionInputs(station, study, catalog),
                ModelSet.of(study, catalog, ModelKind.DECOMPOSITION, List.of(id))
                        .require(id),
                Progress.NONE);
        List<String> notes = new ArrayList<>(global.notes);
        notes.add("The decomposition model " + id
                + (own.isPresent()
                        ? " gives DNI and DHI from GHI, in place of the measured ones."
                        : " stands in for DNI and DHI, which are not measured."));
        notes.addAll(split.notes());
        return new Components(split::at, global.sensors, List.copyOf(notes));
    }

    /** GHI from the sensors alone, with DNI and DHI missing; an InputException if they do not give it. */
    public static Components global(Station station) {
        Optional<Column> measured = measured(station, Quantity.GHI);
        if (measured.isPresent()) {
            Column ghi = measured.get();
            return new Components(i -> new Irradiance(ghi.get(i), Double.NaN, Double.NaN), List.of(ghi), List.of());
        }
        Components sum = ofSensors(station)
                .orElseThrow(() -> new InputException("The data need GHI, or both DNI and DHI. Name their columns ("
                        + ReadingSettings.GHI + ", " + ReadingSettings.DNI + ", " + ReadingSettings.DHI + ")."));
        return new Components(
                i -> new Irradiance(sum.at.apply(i).ghi(), Double.NaN, Double.NaN), sum.sensors, sum.notes);
    }

    /** The three components from the sensors alone, never from a model. Two of them must be measured. */
    public static Optional<Components> ofSensors(Station station) {
        Optional<Column> ghi = measured(station, Quantity.GHI);
        Optional<Column> dni = measured(station, Quantity.DNI);
        Optional<Column> dhi = measured(station, Quantity.DHI);
        SunTrack sun = station.sun();
        if (ghi.isPresent() && dni.isPresent() && dhi.isPresent()) {
            Column global = ghi.get();
            Column direct = dni.get();
            Column diffuse = dhi.get();
            return Optional.of(new Components(
                    i -> new Irradiance(global.get(i), direct.get(i), diffuse.get(i)),
                    List.of(global, direct, diffuse),
                    List.of()));
        }
        if (ghi.isPresent() && dhi.isPresent()) {
            return Optional.of(withoutDirect(ghi.get(), dhi.get(), sun));
        }
        if (ghi.isPresent() && dni.isPresent()) {
            Column global = ghi.get();
            Column direct = dni.get();
            return Optional.of(new Components(
                    i -> Irradiance.fromGlobalAndDirect(global.get(i), direct.get(i), sun.sun(i)),
                    List.of(global, direct),
                    List.of("DHI is derived from GHI and DNI.")));
        }
        if (dni.isPresent() && dhi.isPresent()) {
            Column direct = dni.get();
            Column diffuse = dhi.get();
            return Optional.of(new Components(
                    i -> Irradiance.fromDirectAndDiffuse(direct.get(i), diffuse.get(i), sun.sun(i)),
                    List.of(direct, diffuse),
                    List.of("GHI is derived from DNI and DHI.")));
        }
        return Optional.empty();
    }

    /** A quantity's column, unless it is absent or empty. */
    public static Optional<Column> measured(Station station, Quantity quantity) {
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
