package org.heliotilt.analysis.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.dataset.Dataset;

/** What the horizontal sensors say of each other, day by day. No model of the sky takes part. */
public final class HorizontalEvidence {

    /** Under a lower clearness index, for a sun in the zenith, there is no beam, so DHI must equal GHI. */
    private static final double OVERCAST_CLEARNESS = 0.23;

    /** No sun has a larger {@link #dimming}, which is slow to compute. */
    private static final double MOST_DIMMING = 1.01;

    /** In W/m2. In less light the sensors' offsets would pass for gains. */
    private static final double LEAST_GHI = 50;

    /** In W/m2: a pyrheliometer that reads more sees the sun. */
    private static final double MOST_OVERCAST_DNI = 5;

    /** A lower sun can be dim without any cloud, and meets the sensors' cosine errors. */
    private static final double MOST_ZENITH_DEG = 80;

    /** In W/m2 on the horizontal. The beam must also be half of GHI. */
    private static final double LEAST_CLEAR_BEAM = 100;

    /** A day counts in proportion to its hours up to so many, since its errors are shared. */
    private static final double FULL_DAY_HOURS = 3;

    /** A passing cloud is no overcast. */
    private static final double LEAST_HOURS = 0.5;

    /** The share of GHI that may still be beam on such a day. Long records hold more, from gaps in the clouds. */
    private static final double FAINT_BEAM = 0.002;

    /** The median of DHI / GHI under overcast on one day. */
    public record OvercastDay(LocalDate date, double ratio) {
        public static double median(List<OvercastDay> days) {
            return DaySeries.median(
                    days.stream().mapToDouble(OvercastDay::ratio).toArray());
        }
    }

    private HorizontalEvidence() {}

    /** DHI / GHI under thick overcast. */
    static DaySeries overcast(StationSample sample) {
        return underOvercast(sample, light -> light.dhi() / light.ghi());
    }

    /** GHI on the same days. */
    static DaySeries overcastLight(StationSample sample) {
        return underOvercast(sample, Irradiance::ghi);
    }

    /**
     * The gain that some overcast days show. Its interval allows for a faint beam, and for an
     * offset between the sensors where dim and bright days surely differ.
     */
    static Optional<DaySeries.Level> dhiGain(DaySeries ratios, DaySeries light, double stepHours) {
        double middle = DaySeries.median(light.values());
        IntPredicate isDim = day -> light.values()[Arrays.binarySearch(light.days(), day)] < middle;
        double offset = ratios.where(isDim)
                .level()
                .flatMap(dim -> ratios.where(isDim.negate()).level().map(bright -> {
                    double apart = Math.abs(dim.value() - bright.value());
                    return apart > Math.hypot(dim.halfWidth(), bright.halfWidth()) ? apart : 0;
                }))
                .orElse(0.0);
        double doubt = Math.hypot(offset, FAINT_BEAM * (1 + stepHours * stepHours));
        return ratios.level().map(level -> new DaySeries.Level(level.value(), Math.hypot(level.halfWidth(), doubt)));
    }

    /** The gain of a station's DHI sensor by any choice of days; empty where too few of them are overcast. */
    public static Function<Predicate<LocalDate>, Optional<Double>> dhiGain(Dataset data) {
        StationSample sample = StationSample.whole(data);
        DaySeries ratios = overcast(sample);
        return days -> ratios.where(day -> days.test(sample.date(day))).level().map(DaySeries.Level::value);
    }

    private static DaySeries underOvercast(StationSample sample, ToDoubleFunction<Irradiance> value) {
        Dataset data = sample.data;
        return medians(sample, sample.horizontals.comparesDhi(), (day, record) -> {
            Irradiance light = data.components().at().apply(record);
            Sun sun = data.sun().sun(record);
            double most = OVERCAST_CLEARNESS * sun.extraterrestrial() * sun.cosZenith();
            boolean overcast = light.ghi() > LEAST_GHI
                    && light.ghi() < MOST_DIMMING * most
                    && !(sample.horizontals.measuresDni && light.dni() > MOST_OVERCAST_DNI)
                    && light.ghi() < dimming(sun) * most;
            return overcast ? value.applyAsDouble(light) : Double.NaN;
        });
    }

    /** How the clearness index of any sky falls with the sun, after Perez et al. (1990), Solar Energy 45, 111-114. */
    private static double dimming(Sun sun) {
        return 1.031 * Math.exp(-1.4 / (0.9 + 9.4 / AirMass.kastenYoung(sun.zenithDeg()))) + 0.1;
    }

    /** The pyrheliometer's beam over the pyranometers', under a clear sun, given each day's gain of DHI. */
    static DaySeries closure(StationSample sample, IntToDoubleFunction dhiGain) {
        Dataset data = sample.data;
        return medians(sample, sample.horizontals == Horizontals.ALL, (day, record) -> {
            Irradiance light = data.components().at().apply(record);
            double beam = light.ghi() - light.dhi() / dhiGain.applyAsDouble(day);
            return beam > LEAST_CLEAR_BEAM && beam > light.ghi() / 2
                    ? light.dni() * data.sun().sun(record).cosZenith() / beam
                    : Double.NaN;
        });
    }

    private interface Ratio {
        double at(int day, int record);
    }

    private static DaySeries medians(StationSample sample, boolean measured, Ratio ratio) {
        Dataset data = sample.data;
        double[] medians = new double[sample.days()];
        double[] weights = new double[sample.days()];
        IntStream.range(0, measured ? sample.days() : 0).forEach(day -> {
            double[] ratios = IntStream.range(data.days().from(day), data.days().to(day))
                    .filter(record ->
                            sample.horizontal.get(record) && data.sun().zenithDeg(record) < MOST_ZENITH_DEG)
                    .mapToDouble(record -> ratio.at(day, record))
                    .filter(value -> value > 0)
                    .toArray();
            double hours = ratios.length * data.time().stepHours();
            medians[day] = DaySeries.median(ratios);
            weights[day] = hours < LEAST_HOURS - 1e-9 ? 0 : Math.min(FULL_DAY_HOURS, hours);
        });
        return DaySeries.of(medians, weights);
    }
}
