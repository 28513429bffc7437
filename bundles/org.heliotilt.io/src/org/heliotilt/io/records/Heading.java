package org.heliotilt.io.records;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotilt.core.series.Quantity;

/**
 * What a file says about a column.
 *
 * @param unit as the file spells it, empty if it gives none
 * @param quantity what the format says it is; {@link Quantity#OTHER} where only the name can tell
 */
public record Heading(String name, String unit, Quantity quantity) {
    private static final Pattern BRACKETS = Pattern.compile("(.*\\S)\\s*[(\\[{\\uff08]([^()\\[\\]{}]*)[)\\]}\\uff09]+");

    /** A column of a table. Without a unit of its own it takes one from the end of its name. */
    public static Heading of(String name, String unit) {
        Matcher brackets = BRACKETS.matcher(name);
        String found = unit.replaceAll("[()\\[\\]]", "").strip();
        if (found.isEmpty() && brackets.matches() && Units.looksLikeUnit(brackets.group(2))) {
            found = brackets.group(2).strip();
        }
        return new Heading(name, found.isEmpty() ? Units.within(name) : found, Quantity.OTHER);
    }

    /** A column that its format defines, in the quantity's own unit. */
    public static Heading of(Quantity quantity) {
        return new Heading(quantity.id(), quantity.unit(), quantity);
    }

    /** The name without a unit in brackets. */
    public String bareName() {
        Matcher brackets = BRACKETS.matcher(name);
        return brackets.matches() && Units.looksLikeUnit(brackets.group(2)) ? brackets.group(1) : name;
    }

    public Heading as(Quantity other) {
        return new Heading(name, unit, other);
    }

    Heading named(String other) {
        return new Heading(other, unit, quantity);
    }
}
