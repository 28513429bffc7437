package org.heliotilt.analysis.calibration;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.PlaneSensor;

/** The records of one station from which its terms are estimated, day by day. Immutable. */
public final class StationSample {

    /** Records closer together than this tell little more than one of them does. */
    private static final double INDEPENDENT_MILLIS = 15 * 60_000;

    /** A year of half hours. Beyond that the number of days limits what is known, so more records only cost time. */
    private static final double ENOUGH_RECORDS = 9000;

    /** The golden ratio moves a day's first record about, so that all times of day are met. */
    private static final double PHASE_STEP = 0.618_033_988_75;

    /** A wrong gain, orientation or clock raises these flags, so they must not hide it. */
    private static final long SYMPTOMS = Flag.CLOSURE.bit()
            | Flag.DIFFUSE_RATIO.bit()
            | Flag.KN_ABOVE_KT.bit()
            | Flag.KNMI_CLOSURE.bit()
            | Flag.TILTED_HIGH.bit()
            | Flag.TILTED_LOW.bit()
            | Flag.SUSPECT_PERIOD.bit();

    final Dataset data;
    final Horizontals horizontals;
    final List<PlaneSensor> sensors;

    /** All records, not thinned, whose horizontal sensors may be compared. */
    final BitSet horizontal;

    /** The thinned records of each day of the dataset. */
    final int[][] records;

    private final List<BitSet> usable;

    /** Takes the days to use, and for each measured plane the records to use. */
    public StationSample(Dataset data, Predicate<LocalDate> days, List<BitSet> usable) {
        this(data, days, usable, skies(data));
    }

    private StationSample(Dataset data, Predicate<LocalDate> days, List<BitSet> usable, BitSet horizontal) {
        this.data = data;
        this.usable = List.copyOf(usable);
        this.horizontal = horizontal;
        horizontals = Horizontals.of(data);
        sensors = data.planes().stream().map(data::sensor).toList();
        Days calendar = data.days();
        for (int day = 0; day < calendar.count(); day++) {
            if (!days.test(calendar.date(day))) {
                horizontal.clear(calendar.from(day), calendar.to(day));
            }
        }
        double stride = Math.max(
                1, Math.max(INDEPENDENT_MILLIS / data.time().stepMillis(), horizontal.cardinality() / ENOUGH_RECORDS));
        records = new int[calendar.count()][];
        Arrays.setAll(records, day -> {
            int[] all = IntStream.range(calendar.from(day), calendar.to(day))
                    .filter(horizontal::get)
                    .toArray();
            return DoubleStream.iterate(
                            day * PHASE_STEP % 1 * Math.min(stride, all.length),
                            at -> at < all.length,
                            at -> at + stride)
                    .mapToInt(at -> all[(int) at])
                    .toArray();
        });
    }

    /** All days and planes, with the records that screening doubts only for what a calibration is to find. */
    static StationSample whole(Dataset data) {
        BitSet skies = skies(data);
        List<BitSet> usable = data.planes().stream()
                .map(plane -> {
                    PlaneSensor sensor = data.sensor(plane);
                    BitSet records = new BitSet();
                    skies.stream()
                            .filter(record -> plane.column().get(record) > 0 && sensor.isKnown(record))
                            .forEach(records::set);
                    records.andNot(unfit(data, plane.column()));
                    return records;
                })
                .toList();
        return new StationSample(data, date -> true, usable, skies);
    }

    private static BitSet skies(Dataset data) {
        Components components = data.components();
        BitSet records = Selection.daylight(data)
                .unshaded(data)
                .keep("no light", record -> {
                    Irradiance light = components.at().apply(record);
                    return !light.isMissing()
                            && light.ghi() > 0
                            && light.dhi() > 0
                            && !Double.isNaN(data.albedo().at().applyAsDouble(record));
                })
                .toBitSet();
        components.sensors().forEach(sensor -> records.andNot(unfit(data, sensor)));
        return records;
    }

    private static BitSet unfit(Dataset data, Column sensor) {
        Screening screening = data.screening();
        BitSet unfit = screening.unfit(sensor.name(), Purpose.CALIBRATION);
        BitSet excused = screening.flagged(sensor.name(), SYMPTOMS);
        excused.stream()
                .filter(record -> screening
                        .rules()
                        .usage(screening.flags(sensor.name(), record) & ~SYMPTOMS)
                        .allows(Purpose.CALIBRATION))
                .forEach(unfit::clear);
        return unfit;
    }

    /** Whether a model, and no sensor, divides GHI into beam and diffuse light. */
    public static boolean restsOnDecomposition(Dataset data) {
        return Horizontals.of(data) == Horizontals.GHI_ALONE;
    }

    int days() {
        return records.length;
    }

    LocalDate date(int day) {
        return data.days().date(day);
    }

    int size() {
        return Arrays.stream(records).mapToInt(day -> day.length).sum();
    }

    int planes() {
        return sensors.size();
    }

    /** NaN where the plane is not to be used. */
    double reading(int plane, int record) {
        return usable.get(plane).get(record) ? data.planes().get(plane).column().get(record) : Double.NaN;
    }

    /** On how many days a plane has readings. */
    long daysOf(int plane) {
        return Arrays.stream(records)
                .filter(day -> Arrays.stream(day).anyMatch(usable.get(plane)::get))
                .count();
    }

    /** The declared albedo, weighted by the light on the ground. */
    double meanAlbedo() {
        double reflected = 0;
        double light = 0;
        for (int[] day : records) {
            for (int record : day) {
                double ghi = data.components().at().apply(record).ghi();
                reflected += ghi * data.albedo().at().applyAsDouble(record);
                light += ghi;
            }
        }
        return Math.round(1e9 * reflected / light) / 1e9;
    }
}
