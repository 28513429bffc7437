package org.heliotilt.analysis.azimuth;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.clearsky.RenoHansen;
import org.heliotilt.analysis.clearsky.StationAir;
import org.heliotilt.analysis.data.Components;
import org.heliotilt.analysis.data.Dataset;
import org.heliotilt.analysis.data.Lazy;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.models.clearsky.Esra;

/** A station's cloudless records, found by the test of Reno and Hansen against the ESRA model. */
final class ClearSkies {
    /** Serves where neither the study nor a measured beam gives the Linke turbidity. */
    private static final double USUAL_TURBIDITY = 3;

    private static final Esra MODEL = new Esra();

    private final Dataset data;
    private final StationAir air;
    private final Optional<Components> measured;
    private final Optional<Column> ghi;
    private final Lazy<BitSet> clear = new Lazy<>(this::detect);

    ClearSkies(Dataset data) {
        this.data = data;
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

    Optional<Column> ghi() {
        return ghi;
    }

    boolean canDetect() {
        return (ghi.isPresent() || hasComponents()) && RenoHansen.suits(data.time());
    }

    boolean isClear(int record) {
        return clear.get().get(record);
    }

    private BitSet detect() {
        IntToDoubleFunction global = ghi.isPresent()
                ? ghi.get()::get
                : record -> measured.orElseThrow().at().apply(record).ghi();
        IntFunction<Irradiance> sky = air.clearSky(MODEL, USUAL_TURBIDITY);
        int size = data.time().size();
        return RenoHansen.test(
                        data.time(),
                        IntStream.range(0, size).mapToDouble(global).toArray(),
                        IntStream.range(0, size)
                                .parallel()
                                .mapToDouble(record -> sky.apply(record).ghi())
                                .toArray())
                .clear();
    }

    /** Whether the turbidity is neither given nor follows from a measured beam. */
    boolean assumesTurbidity() {
        return !hasComponents() && !air.knows(StationAir.LINKE_INPUT);
    }

    /** The modelled clear skies of some records of one day: in the study's air, else in that which gives their measured beam. */
    Sky[] modelled(int[] records) {
        double[] turbidities = air.knows(StationAir.LINKE_INPUT)
                ? new double[] {air.at(records[0]).linkeTurbidity()}
                : measured.stream()
                        .flatMapToDouble(light -> Arrays.stream(records)
                                .mapToDouble(record -> Esra.turbidityFor(
                                        light.at().apply(record).dni(), SolarMoment.of(data.sun(), record))))
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray();
        double turbidity =
                turbidities.length == 0 ? USUAL_TURBIDITY : Math.clamp(turbidities[turbidities.length / 2], 1, 10);
        double albedo = Arrays.stream(records)
                .mapToDouble(data.albedo().at())
                .filter(Double::isFinite)
                .average()
                .orElse(0.2);
        Atmosphere atmosphere = air.at(records[0]).withLinkeTurbidity(turbidity);
        return Arrays.stream(records)
                .mapToObj(record -> new Sky(data.sun().sun(record), air.light(MODEL, record, atmosphere), albedo))
                .toArray(Sky[]::new);
    }
}
