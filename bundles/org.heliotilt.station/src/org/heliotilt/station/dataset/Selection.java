package org.heliotilt.station.dataset;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.Albedo;
import org.heliotilt.station.sky.Components;

/** The records that have passed a row of filters, with the number that each filter removed. Immutable. */
public final class Selection {
    public static final Setting<LocalDate> FROM = Setting.date("filter.from", "First day", LocalDate.MIN)
            .otherwise("the first of the data")
            .help("The first day to use, such as 2024-06-01.");
    public static final Setting<LocalDate> TO = Setting.date("filter.to", "Last day", LocalDate.MAX)
            .otherwise("the last of the data")
            .help("The last day to use.");
    public static final Setting<Double> MAX_ZENITH = Setting.number("filter.max-zenith", "Zenith below", "deg", 85)
            .above(0, 90)
            .help("Records from this zenith angle on are neither compared nor fitted.");

    /** How many records a filter removed from those that the filters before it had left. */
    public record Removed(String filter, int count) {}

    private final BitSet records;
    private final int total;
    private final List<Removed> removed;

    private Selection(BitSet records, int total, List<Removed> removed) {
        this.records = records;
        this.total = total;
        this.removed = removed;
    }

    /** The error for a period without records. */
    public static InputException emptyPeriod() {
        return new InputException(
                "No record lies between the first and the last day. Check " + FROM + " and " + TO + ".");
    }

    /** Some settings without those that only choose records: the period, the zenith limit and screening. */
    public static Settings withoutFilters(Settings settings) {
        return settings.without("filter.", Study.SCREENING.key());
    }

    /** All of so many records. */
    public static Selection all(int count) {
        BitSet records = new BitSet(count);
        records.set(0, count);
        return new Selection(records, count, List.of());
    }

    /** The records within the study's period. */
    public static Selection period(Dataset data) {
        Selection all = all(data.time().size());
        LocalDate from = FROM.in(data.settings());
        LocalDate to = TO.in(data.settings());
        if (from.equals(LocalDate.MIN) && to.equals(LocalDate.MAX)) {
            return all;
        }
        Days days = data.days();
        BitSet outside = new BitSet();
        for (int day = 0; day < days.count(); day++) {
            outside.set(
                    days.from(day),
                    days.to(day),
                    days.date(day).isBefore(from) || days.date(day).isAfter(to));
        }
        return all.without("outside the period", outside);
    }

    /** The records of the period with the sun high enough for comparing and fitting. */
    public static Selection daylight(Dataset data) {
        double limit = MAX_ZENITH.in(data.settings());
        String name = "zenith angle of " + Phrases.plain(limit) + " degrees or more";
        SunTrack sun = data.sun();
        Days days = data.days();
        BitSet low = new BitSet();
        for (int day = 0; day < days.count(); day++) {
            addLowSun(low, sun, limit, days.from(day), days.to(day));
        }
        return period(data).without(name, low);
    }

    /** Whole stretches are set at once, which is several times as fast as asking a predicate about each record. */
    private static void addLowSun(BitSet low, SunTrack sun, double limit, int from, int to) {
        int start = from;
        for (int record = from; record < to; record++) {
            if (sun.zenithDeg(record) < limit) {
                if (start < record) {
                    low.set(start, record);
                }
                start = record + 1;
            }
        }
        low.set(start, to);
    }

    /** The records whose sky may be used for comparing and fitting. Narrow them to a plane with {@link #measuredBy}. */
    public static Selection calibration(Dataset data) {
        return soundSkies(data).unshaded(data);
    }

    /** The same for a comparison on tilted planes, which keeps the records behind the horizon if the study says so. */
    public static Selection comparison(Dataset data) {
        return Shading.RECORDS.in(data.settings()) == Shading.Records.DROP ? calibration(data) : soundSkies(data);
    }

    /** Those of these records in which the study's horizon never hides the sun. */
    public Selection unshaded(Dataset data) {
        Shading shading = data.shading();
        return shading.horizon().isEmpty() ? this : without("sun behind the horizon", shading.shaded());
    }

    private static Selection soundSkies(Dataset data) {
        Components components = data.components();
        IntPredicate lit = record -> {
            Irradiance light = components.at().apply(record);
            return light.ghi() > 0 && light.dhi() > 0 && !light.isMissing();
        };
        Selection day = daylight(data);
        BitSet dark = failing(day.records, lit);
        return day.without(
                        "GHI, DNI or DHI missing",
                        failing(dark, record -> !components.at().apply(record).isMissing()))
                .without("albedo missing", day.lacking(data.albedo()))
                .without("GHI or DHI not above 0", dark)
                .without("GHI, DNI or DHI screened out", data.unfit(components.sensors(), Purpose.CALIBRATION));
    }

    /** Only a measured albedo can be missing. */
    private BitSet lacking(Albedo albedo) {
        return albedo.measured()
                ? failing(records, record -> !Double.isNaN(albedo.at().applyAsDouble(record)))
                : new BitSet();
    }

    /** The records that count in maps, optima and sums, night included. */
    public static Selection sums(Dataset data) {
        Components components = data.components();
        return period(data)
                .keep(
                        "GHI, DNI or DHI missing",
                        record -> !components.at().apply(record).isMissing())
                .keep(
                        "albedo missing",
                        record -> !Double.isNaN(data.albedo().at().applyAsDouble(record))
                                || components.at().apply(record).ghi() <= 0)
                .without("GHI, DNI or DHI screened out", data.unfit(components.sensors(), Purpose.SUMS));
    }

    /** Those of these records at which a sensor reads above 0 and is fit for calibration. */
    public Selection measuredBy(Dataset data, Column sensor) {
        Selection known = this;
        for (MeasuredPlane plane : data.planes()) {
            if (plane.name().equals(sensor.name()) && !plane.declared().isPlain()) {
                known = keep("the plane's angles or albedo missing", data.sensor(plane)::isKnown);
            }
        }
        BitSet dark = new BitSet();
        // A loop of its own is several times as fast as a predicate.
        for (int record = 0, end = records.length(); record < end; record++) {
            if (!(sensor.get(record) > 0) && records.get(record)) {
                dark.set(record);
            }
        }
        return known.without("measurement missing", failing(dark, record -> !Double.isNaN(sensor.get(record))))
                .without("measurement not above 0", dark)
                .without("measurement screened out", data.unfit(List.of(sensor), Purpose.CALIBRATION));
    }

    /** Applies one more filter, named for what it removes. */
    public Selection keep(String filter, IntPredicate passes) {
        return without(filter, failing(records, passes));
    }

    private static BitSet failing(BitSet records, IntPredicate passes) {
        long[] words = records.toLongArray();
        for (int word = 0; word < words.length; word++) {
            for (long left = words[word]; left != 0; left &= left - 1) {
                if (passes.test(word * Long.SIZE + Long.numberOfTrailingZeros(left))) {
                    words[word] ^= Long.lowestOneBit(left);
                }
            }
        }
        return BitSet.valueOf(words);
    }

    /** Applies one more filter, given as the records that fail it. */
    public Selection without(String filter, BitSet failed) {
        BitSet left = toBitSet();
        left.andNot(failed);
        List<Removed> all = new ArrayList<>(removed);
        all.add(new Removed(filter, count() - left.cardinality()));
        return new Selection(left, total, List.copyOf(all));
    }

    public boolean contains(int record) {
        return records.get(record);
    }

    /** The number of records that passed. */
    public int count() {
        return records.cardinality();
    }

    /** The number of records before any filter. */
    public int total() {
        return total;
    }

    public List<Removed> removed() {
        return removed;
    }

    /** The filters that removed something, as a phrase. */
    public String describeRemoved() {
        return removed.stream()
                .filter(step -> step.count() > 0)
                .map(step -> step.filter() + ": " + step.count())
                .collect(Collectors.joining("; "));
    }

    /** The records that passed, from one record to before another. */
    public int[] between(int from, int to) {
        BitSet part = records.get(from, to);
        int[] found = new int[part.cardinality()];
        for (int i = 0, place = -1; i < found.length; i++) {
            place = part.nextSetBit(place + 1);
            found[i] = from + place;
        }
        return found;
    }

    /** A copy of the records that passed. */
    public BitSet toBitSet() {
        return (BitSet) records.clone();
    }
}
