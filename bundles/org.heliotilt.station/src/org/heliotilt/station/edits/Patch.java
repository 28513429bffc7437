package org.heliotilt.station.edits;

import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.setting.Settings;

/** The part of a column that a treatment is to replace: from one record to before another. */
record Patch(Column column, int from, int to, Settings arguments) {
    /** Whether a record of the column is among those to be replaced. */
    boolean covers(int record) {
        return record >= from && record < to && (Double.isNaN(column.get(record)) || !onlyGaps());
    }

    boolean onlyGaps() {
        return arguments.flag(EditKinds.ONLY_GAPS, false);
    }

    String required(String argument, String remedy) {
        return arguments.get(argument).orElseThrow(() -> new InputException("It needs '" + argument + "'. " + remedy));
    }

    double factor(String argument, double absent) {
        double factor = arguments.number(argument, absent);
        if (!(factor > 0)) {
            throw arguments.invalid(argument, "Give a number above 0.");
        }
        return factor;
    }
}
