package org.heliotilt.station.screening;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.models.clearsky.IneichenPerez;
import org.heliotilt.models.diffuse.Perez;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.Station;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.station.sky.PlaneSensor;

/** What a radiometer would read under a cloudless sky. A plane takes its sky light from the Perez model. */
public final class ClearSkyCurve {
    private static final double ALBEDO = 0.2;
    private static final double USUAL_LINKE = 3;

    private ClearSkyCurve() {}

    /** Under the sky of Ineichen and Perez, with the study's Linke turbidity or else 3. */
    public static Optional<IntToDoubleFunction> usual(Station station, Settings settings, Column column) {
        return of(station, column, new StationAir(station, settings).clearSky(new IneichenPerez(), USUAL_LINKE));
    }

    /** Under any sky; empty for a column that is neither a component nor a plane, and for long records. */
    public static Optional<IntToDoubleFunction> of(Station station, Column column, IntFunction<Irradiance> light) {
        if (!Screening.followsSun(station.time())) {
            return Optional.empty();
        }
        for (MeasuredPlane plane : station.planes()) {
            if (plane.name().equals(column.name())) {
                DiffuseModel perez = new Perez();
                Albedo usual = new Albedo(record -> ALBEDO, "");
                PlaneSensor sensor = new PlaneSensor(plane.declared(), station, usual, own -> usual);
                return Optional.of(record -> sensor.isKnown(record)
                        ? sensor.at(record, new Sky(station.sun().sun(record), light.apply(record), ALBEDO))
                                .read(perez)
                                .global()
                        : Double.NaN);
            }
        }
        return switch (column.quantity()) {
            case GHI -> Optional.of(record -> light.apply(record).ghi());
            case DNI -> Optional.of(record -> light.apply(record).dni());
            case DHI -> Optional.of(record -> light.apply(record).dhi());
            default -> Optional.empty();
        };
    }
}
