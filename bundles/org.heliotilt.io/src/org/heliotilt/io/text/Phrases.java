package org.heliotilt.io.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Numbers and lists inside sentences. */
public final class Phrases {
    private Phrases() {}

    public static String plain(double number) {
        return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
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
}
