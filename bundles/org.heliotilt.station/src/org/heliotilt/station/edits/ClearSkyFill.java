package org.heliotilt.station.edits;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.solvers.BrentSolver;
import org.apache.commons.math3.stat.StatUtils;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.InputException;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.models.clearsky.BirdHulstrom;
import org.heliotilt.models.clearsky.Esra;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.screening.ClearSkyCurve;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;

/** The three treatments that put a cloudless sky into a patch. */
final class ClearSkyFill {
    /** The standard air of Bird and Hulstrom's model. */
    private static final double AEROSOL_DEPTH = 0.1;

    private static final double WATER_CM = 1.5;

    /** The air is learnt from this much sunshine on each side of the patch, within so many days. */
    private static final long SUNSHINE_MILLIS = 30 * 60_000;

    private static final long REACH_MILLIS = 15 * TimeAxis.DAY_MILLIS;
    private static final double HIGHEST_ZENITH_DEG = 75;

    /** Sunshine is DNI, or else GHI, above this share of the extraterrestrial value. */
    private static final double SUNNY_KN = 0.35;

    private static final double SUNNY_KT = 0.6;

    private final WorkingCopy copy;
    private final SunTrack sun;
    private @Nullable StationAir stationAir;

    ClearSkyFill(WorkingCopy copy) {
        this.copy = copy;
        sun = copy.station().sun();
    }

    IntToDoubleFunction values(Flag kind, Patch patch) {
        if (ClearSkyCurve.of(copy.station(), patch.column(), record -> Irradiance.MISSING)
                .isEmpty()) {
            throw new InputException(
                    "A clear sky gives only GHI, DNI, DHI and the measured planes, in records of 3 hours or less. Choose another treatment for "
                            + patch.column().name() + ".");
        }
        boolean linke = kind == Flag.CLEAR_SKY_LINKE;
        double turbidity = linke ? linke(patch) : Double.NaN;
        double aerosol = kind == Flag.CLEAR_SKY_BIRD_FITTED ? aerosol(patch) : AEROSOL_DEPTH;
        if (Double.isNaN(linke ? turbidity : aerosol)) {
            return record -> Double.NaN;
        }
        ClearSkyModel model = linke ? new Esra() : new BirdHulstrom();
        Atmosphere air = air(turbidity, aerosol);
        return ClearSkyCurve.of(copy.station(), patch.column(), record -> light(model, record, air))
                .orElseThrow();
    }

    private double linke(Patch patch) {
        OptionalDouble given = patch.arguments().number(EditKinds.LINKE);
        if (given.isPresent()) {
            if (!(given.getAsDouble() >= 1 && given.getAsDouble() <= 15)) {
                throw patch.arguments().invalid(EditKinds.LINKE, "Give a number from 1 to 15.");
            }
            return given.getAsDouble();
        }
        IntToDoubleFunction dni = direct().orElseThrow(() -> new InputException(
                "The turbidity needs DNI, or GHI and DHI. Give it as 'linke', or choose clear-sky-bird-fitted."));
        return median(sunny(patch, record -> dni.applyAsDouble(record) > SUNNY_KN * sun.extraterrestrial(record))
                .mapToDouble(record ->
                        Math.max(1, Esra.turbidityFor(dni.applyAsDouble(record), SolarMoment.of(sun, record)))));
    }

    /** The median of the depths at which the model meets the nearest sunny values of DNI, else of GHI. */
    private double aerosol(Patch patch) {
        Optional<IntToDoubleFunction> dni = direct();
        IntToDoubleFunction measured = dni.or(() -> sound(Quantity.GHI))
                .orElseThrow(() -> new InputException("The fit needs DNI or GHI. Choose clear-sky-bird."));
        IntToDoubleFunction least = record -> sun.extraterrestrial(record)
                * (dni.isPresent() ? SUNNY_KN : SUNNY_KT * sun.sun(record).cosZenith());
        ClearSkyModel bird = new BirdHulstrom();
        return median(sunny(patch, record -> measured.applyAsDouble(record) > least.applyAsDouble(record))
                .mapToDouble(record -> {
                    UnivariateFunction excess = depth -> {
                        Irradiance light = light(bird, record, air(Double.NaN, depth));
                        return (dni.isPresent() ? light.dni() : light.ghi()) - measured.applyAsDouble(record);
                    };
                    if (excess.value(0) <= 0 || excess.value(1) >= 0) {
                        return excess.value(0) <= 0 ? 0 : 1;
                    }
                    return new BrentSolver().solve(100, excess, 0, 1);
                }));
    }

    private IntStream sunny(Patch patch, IntPredicate bright) {
        TimeAxis time = sun.time();
        long wanted = Math.max(2, SUNSHINE_MILLIS / time.stepMillis());
        int first = time.firstFrom(time.middleMillis(patch.from()) - REACH_MILLIS);
        int end = time.firstFrom(time.middleMillis(patch.to() - 1) + REACH_MILLIS);
        IntPredicate sunny = record -> sun.zenithDeg(record) < HIGHEST_ZENITH_DEG && bright.test(record);
        return IntStream.concat(
                IntStream.iterate(patch.from() - 1, record -> record >= first, record -> record - 1)
                        .filter(sunny)
                        .limit(wanted),
                IntStream.range(patch.to(), end).filter(sunny).limit(wanted));
    }

    private Optional<IntToDoubleFunction> direct() {
        return sound(Quantity.DNI)
                .or(() -> sound(Quantity.GHI)
                        .flatMap(ghi -> sound(Quantity.DHI)
                                .map(dhi -> record -> Irradiance.fromGlobalAndDiffuse(
                                                ghi.applyAsDouble(record), dhi.applyAsDouble(record), sun.sun(record))
                                        .dni())));
    }

    private Optional<IntToDoubleFunction> sound(Quantity quantity) {
        return copy.station()
                .measurements()
                .column(quantity)
                .filter(Screening::hasValues)
                .map(column -> record -> copy.sound(column, record));
    }

    private Atmosphere air(double linke, double aerosol) {
        return new Atmosphere(
                copy.station().site().standardPressureHpa(),
                linke,
                aerosol,
                Atmosphere.USUAL_ANGSTROM_EXPONENT,
                WATER_CM);
    }

    private Irradiance light(ClearSkyModel model, int record, Atmosphere air) {
        StationAir known = stationAir;
        if (known == null) {
            known = new StationAir(copy.station(), Settings.EMPTY);
            stationAir = known;
        }
        return known.light(model, record, air);
    }

    private static double median(DoubleStream values) {
        return StatUtils.percentile(values.toArray(), 50);
    }
}
