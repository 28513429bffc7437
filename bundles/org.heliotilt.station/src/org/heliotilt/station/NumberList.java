package org.heliotilt.station;

import org.heliotilt.io.study.Settings;

/** A setting that holds numbers between commas. */
public final class NumberList {
    private NumberList() {}

    /** The numbers, none if the setting is absent; an InputException for an item that is no number. */
    public static double[] of(Settings settings, String name) {
        return settings.list(name).stream()
                .mapToDouble(item -> settings.with(name, item).number(name, Double.NaN))
                .toArray();
    }
}
