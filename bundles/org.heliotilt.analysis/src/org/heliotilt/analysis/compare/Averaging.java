package org.heliotilt.analysis.compare;

import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.TimeAxis;

/** The periods over which modelled and measured values are averaged before they are compared. */
public enum Averaging {
    NONE("none", "the data's own step", 0),
    TEN_MINUTES("10min", "10 minutes", 600_000),
    HOUR("hour", "hours", 3_600_000),
    DAY("day", "days", TimeAxis.DAY_MILLIS),
    MONTH("month", "months", 31 * TimeAxis.DAY_MILLIS);

    private final String id;
    private final String title;
    private final long millis;

    Averaging(String id, String title, long millis) {
        this.id = id;
        this.title = title;
        this.millis = millis;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    /** The length of a period, at most. */
    long millis() {
        return millis;
    }

    /** Tells apart the periods within one month. */
    long periodOf(int record, TimeAxis time, Days days) {
        return switch (this) {
            case NONE -> record;
            case TEN_MINUTES, HOUR ->
                Math.floorDiv(time.middleMillis(record) + days.offset().getTotalSeconds() * 1000L, millis);
            case DAY -> days.dayOf(record);
            case MONTH -> 0;
        };
    }
}
