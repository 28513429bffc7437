package org.heliotilt.station.edits;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.Screening;

/** Computes what each treatment puts into a patch. */
final class Treatments {
    private static final int USUAL_DAYS = 7;

    private final WorkingCopy copy;
    private final OtherStations others;
    private final ClearSkyFill clearSky;
    private final TimeAxis time;

    Treatments(WorkingCopy copy, OtherStations others) {
        this.copy = copy;
        this.others = others;
        clearSky = new ClearSkyFill(copy);
        time = copy.station().time();
    }

    /** A value for each record of the patch, NaN where it is to stay as it is. */
    double[] values(Flag kind, Patch patch) {
        IntToDoubleFunction value =
                switch (kind) {
                    case LINEAR -> darkAtNight(patch, new StraightLine(patch));
                    case MEAN_DAILY_COURSE -> darkAtNight(patch, meanCourse(patch));
                    case FROM_OTHER_DAY -> otherDay(patch);
                    case FROM_REDUNDANCY -> scaled(patch, redundancy(patch));
                    case FROM_OTHER_STATION ->
                        scaled(
                                patch,
                                others.values(
                                        patch.required(EditKinds.FILE, "Name the other station's study or data file."),
                                        patch.arguments()
                                                .text(
                                                        EditKinds.COLUMN,
                                                        patch.column().name()),
                                        time));
                    case BY_HAND -> byHand(patch);
                    case NEGATIVE_CLEANING -> ramp(patch);
                    default -> clearSky.values(kind, patch);
                };
        return IntStream.range(patch.from(), patch.to())
                .mapToDouble(record -> patch.covers(record) ? value.applyAsDouble(record) : Double.NaN)
                .toArray();
    }

    private IntToDoubleFunction darkAtNight(Patch patch, IntToDoubleFunction value) {
        SunTrack sun = copy.station().sun();
        return Screening.isShortwave(patch.column()) && Screening.followsSun(time)
                ? record -> sun.zenithDeg(record) >= 90 ? 0 : value.applyAsDouble(record)
                : value;
    }

    private static IntToDoubleFunction scaled(Patch patch, IntToDoubleFunction value) {
        double factor = patch.factor(EditKinds.FACTOR, 1);
        return record -> factor * value.applyAsDouble(record);
    }

    /** Joins the nearest usable values that stay, on both sides. It is asked in time order. */
    private final class StraightLine implements IntToDoubleFunction {
        private final Patch patch;
        private int before;
        private int after = -1;

        StraightLine(Patch patch) {
            this.patch = patch;
        }

        @Override
        public double applyAsDouble(int record) {
            if (record > after) {
                before = anchor(record, -1);
                after = anchor(record, 1);
            }
            if (before < 0 || after == time.size()) {
                return Double.NaN;
            }
            double share = (double) (time.middleMillis(record) - time.middleMillis(before))
                    / (time.middleMillis(after) - time.middleMillis(before));
            double start = patch.column().get(before);
            double rise = patch.column().get(after) - start;
            return patch.column().quantity() == Quantity.WIND_DIRECTION
                    ? (start + share * Math.IEEEremainder(rise, 360) + 360) % 360
                    : start + share * rise;
        }

        private int anchor(int record, int direction) {
            int found = record;
            while (found >= 0
                    && found < time.size()
                    && (patch.covers(found) || Double.isNaN(copy.usable(patch.column(), found)))) {
                found += direction;
            }
            return found;
        }
    }

    private IntToDoubleFunction meanCourse(Patch patch) {
        double days = patch.arguments().number(EditKinds.DAYS, USUAL_DAYS);
        if (!(days >= 1 && days <= 366 && days == Math.rint(days))) {
            throw patch.arguments().invalid(EditKinds.DAYS, "Give a whole number from 1 to 366.");
        }
        if (patch.column().quantity() == Quantity.WIND_DIRECTION) {
            throw new InputException("Directions have no plain mean. Choose another treatment.");
        }
        return record -> IntStream.rangeClosed((int) -days, (int) days)
                .map(away -> sameTime(record, away))
                .filter(other -> other >= 0 && !patch.covers(other))
                .mapToDouble(other -> copy.sound(patch.column(), other))
                .filter(Double::isFinite)
                .average()
                .orElse(Double.NaN);
    }

    private IntToDoubleFunction otherDay(Patch patch) {
        String remedy = "Write the day that stands for the interval's first, such as 2024-06-30.";
        Days days = copy.station().days();
        try {
            long away = LocalDate.parse(patch.required(EditKinds.DAY, remedy)).toEpochDay()
                    - days.date(days.dayOf(patch.from())).toEpochDay();
            return record -> {
                int other = sameTime(record, away);
                return other < 0 ? Double.NaN : copy.usable(patch.column(), other);
            };
        } catch (DateTimeParseException e) {
            throw patch.arguments().invalid(EditKinds.DAY, remedy);
        }
    }

    /** The record at the same time of day, so many days later; -1 if there is none. */
    private int sameTime(int record, long days) {
        long wanted = time.middleMillis(record) + days * TimeAxis.DAY_MILLIS;
        long half = time.stepMillis() / 2;
        int found = time.firstFrom(wanted - half);
        return found < time.size() && time.middleMillis(found) < wanted + half ? found : -1;
    }

    private IntToDoubleFunction redundancy(Patch patch) {
        Optional<String> twin = patch.arguments().get(EditKinds.COLUMN);
        if (twin.isPresent()) {
            Column other = copy.column(twin.get());
            return record -> copy.usable(other, record);
        }
        List<Quantity> rest = new ArrayList<>(List.of(Quantity.GHI, Quantity.DNI, Quantity.DHI));
        Quantity wanted = patch.column().quantity();
        boolean isComponent = rest.remove(wanted);
        List<Column> two = rest.stream()
                .flatMap(quantity -> copy.station().measurements().column(quantity).stream())
                .toList();
        if (!isComponent || two.size() < 2 || !Screening.followsSun(time)) {
            throw new InputException(patch.column().name()
                    + " does not follow from two other components here. Give the 'column' to copy.");
        }
        return record -> {
            double first = copy.usable(two.get(0), record);
            double second = copy.usable(two.get(1), record);
            Sun sun = copy.station().sun().sun(record);
            return switch (wanted) {
                case GHI -> Irradiance.fromDirectAndDiffuse(first, second, sun).ghi();
                case DNI -> Irradiance.fromGlobalAndDiffuse(first, second, sun).dni();
                default -> Irradiance.fromGlobalAndDirect(first, second, sun).dhi();
            };
        };
    }

    private static IntToDoubleFunction byHand(Patch patch) {
        int count = patch.to() - patch.from();
        String remedy = "Give one number, or " + count + " between commas or spaces, with decimal points.";
        double[] values = Arrays.stream(
                        patch.required(EditKinds.VALUES, remedy).strip().split("[,;\\s]+"))
                .mapToDouble(text -> Settings.EMPTY.with(EditKinds.VALUES, text).number(EditKinds.VALUES, Double.NaN))
                .toArray();
        if (values.length != 1 && values.length != count) {
            throw new InputException("It has " + values.length + " values for " + count + " records. " + remedy);
        }
        return record -> values[values.length == 1 ? 0 : record - patch.from()];
    }

    /** Makes up for dirt with a factor that changes evenly from the first record to the last. */
    private IntToDoubleFunction ramp(Patch patch) {
        double first = patch.factor(EditKinds.FACTOR, 1);
        double last = patch.factor(EditKinds.END_FACTOR, first);
        long start = time.middleMillis(patch.from());
        double length = Math.max(1, time.middleMillis(patch.to() - 1) - start);
        return record ->
                patch.column().get(record) * (first + (last - first) * (time.middleMillis(record) - start) / length);
    }
}
