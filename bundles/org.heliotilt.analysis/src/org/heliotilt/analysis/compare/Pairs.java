package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.series.TimeAxis;

/** One target's measurements within one day, or one month, averaged over the periods that are compared. */
final class Pairs {
    private final int[] records;
    /** Where each record stands among those that the models were run on. */
    private final int[] places;
    /** The index in {@code records} at which each period starts, and their number at the end. */
    private final int[] starts;

    private final double[] measured;

    /** Takes the target's share of the records that the models are run on. */
    Pairs(ComparisonSetup setup, Target target, int[] modelledRecords, Averaging averaging) {
        int[] own = new int[modelledRecords.length];
        int[] ownPlaces = new int[own.length];
        int[] periods = new int[own.length + 1];
        double[] values = new double[own.length];
        int count = 0;
        int periodCount = 0;
        long period = Long.MIN_VALUE;
        for (int place = 0; place < own.length; place++) {
            int record = modelledRecords[place];
            if (target.records().contains(record)) {
                long next = averaging.periodOf(record, setup.time(), setup.days());
                if (next != period) {
                    periods[periodCount++] = count;
                    period = next;
                }
                values[place] = target.measured().applyAsDouble(record);
                own[count] = record;
                ownPlaces[count++] = place;
            }
        }
        periods[periodCount] = count;
        records = own;
        places = ownPlaces;
        starts = Arrays.copyOf(periods, periodCount + 1);
        measured = new double[periodCount];
        Arrays.setAll(measured, pair -> mean(values, pair));
    }

    int size() {
        return measured.length;
    }

    double measured(int pair) {
        return measured[pair];
    }

    /** Not a copy. */
    double[] measured() {
        return measured;
    }

    /** Every period's mean of values that are given for all modelled records. It may be the same array. */
    double[] means(double[] values) {
        if (values.length == measured.length) {
            return values;
        }
        double[] means = new double[measured.length];
        for (int pair = 0; pair < means.length; pair++) {
            means[pair] = mean(values, pair);
        }
        return means;
    }

    /** A period's mean of values that are given for all modelled records. */
    double mean(double[] values, int pair) {
        int from = starts[pair];
        int to = starts[pair + 1];
        if (to == from + 1) {
            return values[places[from]];
        }
        double sum = 0;
        for (int i = from; i < to; i++) {
            sum += values[places[i]];
        }
        return sum / (to - from);
    }

    /** A period's mean of a value of each record. */
    double mean(IntToDoubleFunction ofRecord, int pair) {
        double sum = 0;
        for (int i = starts[pair]; i < starts[pair + 1]; i++) {
            sum += ofRecord.applyAsDouble(records[i]);
        }
        return sum / (starts[pair + 1] - starts[pair]);
    }

    int firstRecord(int pair) {
        return records[starts[pair]];
    }

    int lastRecord(int pair) {
        return records[starts[pair + 1] - 1];
    }

    /** The first of the target's records whose modelled value is no finite number, or -1. */
    int firstBroken(double[] modelled) {
        int count = starts[size()];
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(modelled[places[i]])) {
                return i;
            }
        }
        return -1;
    }

    /** What is wrong at an index that {@link #firstBroken} gave. */
    String describeBroken(double[] modelled, int index, TimeAxis time) {
        return "it returned " + modelled[places[index]] + " for the record at "
                + time.show(time.startMillis(records[index]));
    }
}
