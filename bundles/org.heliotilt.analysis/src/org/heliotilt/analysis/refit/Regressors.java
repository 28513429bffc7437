package org.heliotilt.analysis.refit;

import java.util.stream.IntStream;
import org.heliotilt.core.diffuse.PerezForm;

/**
 * What multiplies the coefficients in F1 and in F2, for each record of a day: 1, brightness and z for its bin, or those
 * three times the weight of each of its three control points. The arrays are used again for the next day.
 */
final class Regressors {
    /** The coefficients of one factor in a row. */
    static final int TERMS = 3;

    /** How many regressors a record has. */
    final int width;

    /** The place of each regressor's coefficient in F1, counted from the start of the record's first row. */
    final int[] offsets;

    int[] firstRows = new int[0];
    double[] values = new double[0];

    private final PerezForm form;

    Regressors(PerezForm form) {
        this.form = form;
        width = form == PerezForm.BINS ? TERMS : 3 * TERMS;
        offsets = IntStream.range(0, width)
                .map(i -> i / TERMS * Cell.COLUMNS + i % TERMS)
                .toArray();
    }

    void load(Day.Skies skies) {
        int count = skies.dhi().length;
        if (firstRows.length < count) {
            firstRows = new int[2 * count];
            values = new double[2 * count * width];
        }
        for (int record = 0; record < count; record++) {
            if (form == PerezForm.BINS) {
                firstRows[record] = skies.bins()[record];
                put(skies, record, 0, 1);
            } else {
                PerezForm.Blend blend = form.blend(skies.clearness()[record]);
                firstRows[record] = blend.firstRow();
                put(skies, record, 0, blend.first());
                put(skies, record, 1, blend.second());
                put(skies, record, 2, blend.third());
            }
        }
    }

    private void put(Day.Skies skies, int record, int row, double weight) {
        int place = record * width + row * TERMS;
        values[place] = weight;
        values[place + 1] = weight * skies.brightness()[record];
        values[place + 2] = weight * skies.zenithRad()[record];
    }
}
