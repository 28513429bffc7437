package org.heliotilt.analysis.azimuth;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.analysis.clearsky.ClearPeriods;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.models.clearsky.Esra;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.RenoHansen;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.station.sky.Components;

/** A station's cloudless records, and the clear sky that the ESRA model gives them. */
final class Cloudless {
    /** Serves where neither the study nor a measured beam gives the Linke turbidity. */
    private static final double USUAL_TURBIDITY = 3;

    private static final double HIGHEST_TURBIDITY = 10;

    /** Serves where a measured albedo is missing. */
    private static final double USUAL_ALBEDO = 0.2;

    private static final Esra MODEL = new Esra();

    private final Dataset data;
    private final StationAir air;
    private final Optional<Components> measured;
    private final Optional<Column> ghi;
    private final Lazy<Selection> clear;

    Cloudless(Dataset data) {
        this.data = data;
        clear = new Lazy<>(() -> ClearPeriods.of(data).records());
        air = new StationAir(data.station(), data.settings());
        measured = Components.ofSensors(data.station());
        ghi = data.measurements()
                .column(Quantity.GHI)
                .filter(column -> IntStream.range(0, column.size()).anyMatch(i -> column.get(i) > 0));
    }

    /** Whether the beam is measured, or follows from what is. */
    boolean hasComponents() {
        return measured.isPresent();
    }

    /** Whether GHI is measured, or follows from what is. */
    boolean hasGlobal() {
        return ghi.isPresent() || hasComponents();
    }

    Optional<Column> ghi() {
        return ghi;
    }

    boolean canDetect() {
        return hasGlobal() && RenoHansen.suits(data.time());
    }

    boolean isClear(int record) {
        return clear.get().contains(record);
    }

    /** Whether the turbidity is neither given nor follows from a measured beam. */
    boolean assumesTurbidity() {
        return !hasComponents() && !air.knows(StationAir.LINKE_INPUT);
    }

    /** The modelled clear skies of some records of one day. */
    Sky[] modelled(int[] records, Albedo ground) {
        double albedo = Arrays.stream(records)
                .mapToDouble(ground.at())
                .filter(Double::isFinite)
                .average()
                .orElse(USUAL_ALBEDO);
        return Arrays.stream(records)
                .mapToObj(record -> new Sky(
                        data.sun().sun(record),
                        air.light(MODEL, record, air.at(record).withLinkeTurbidity(turbidity(record))),
                        albedo,
                        data.ground().model(),
                        data.observations().at(record)))
                .toArray(Sky[]::new);
    }

    /** The study's, else that which gives the record's beam: haze that grows through the day moves a peak as a turn does. */
    private double turbidity(int record) {
        if (air.knows(StationAir.LINKE_INPUT)) {
            return air.at(record).linkeTurbidity();
        }
        return measured.map(
                        light -> Esra.turbidityFor(light.at().apply(record).dni(), SolarMoment.of(data.sun(), record)))
                .filter(Double::isFinite)
                .map(turbidity -> Math.clamp(turbidity, 1, HIGHEST_TURBIDITY))
                .orElse(USUAL_TURBIDITY);
    }
}
