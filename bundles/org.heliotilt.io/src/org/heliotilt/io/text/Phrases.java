package org.heliotilt.io.text;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.heliotilt.core.setting.Settings;

/** Numbers and lists inside sentences. */
public final class Phrases {
    /** Jan to Dec. */
    public static final List<String> MONTHS =
            Arrays.stream(Month.values()).map(Phrases::shortMonth).toList();

    private Phrases() {}

    public static String plain(double number) {
        return Settings.textOf(number);
    }

    public static String tenths(double number) {
        return String.format(Locale.ROOT, "%.1f", Math.round(number * 10) / 10.0);
    }

    public static String list(List<String> items) {
        return items.size() < 2
                ? String.join("", items)
                : String.join(", ", items.subList(0, items.size() - 1)) + " and " + items.getLast();
    }

    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A month's English name, without the time that loading the locale's data takes. */
    public static String month(Month month) {
        return month.name().charAt(0) + Settings.idOf(month).substring(1);
    }

    public static String shortMonth(Month month) {
        return month(month).substring(0, 3);
    }
}
