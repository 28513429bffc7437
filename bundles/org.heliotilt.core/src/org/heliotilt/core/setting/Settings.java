package org.heliotilt.core.setting;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.heliotilt.core.InputException;

/** Named values as a person writes them, sorted by name. A {@link Setting} gives a name its type and its default. */
public record Settings(Map<String, String> values) {
    public static final Settings EMPTY = new Settings(Map.of());

    private static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?");

    public Settings {
        values = Collections.unmodifiableMap(new TreeMap<>(values));
    }

    /** How a constant is written: {@code SKY_CLASS} as {@code sky-class}. */
    public static String idOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static double parseNumber(String text) {
        if (!NUMBER.matcher(text).matches()) {
            throw new IllegalArgumentException("Write a number with a decimal point.");
        }
        return Double.parseDouble(text);
    }

    /** How a finite number is written: with the digits that it needs, and no exponent. */
    public static String textOf(double number) {
        // The first use of BigDecimal takes a twentieth of a short command's time.
        if (number == (int) number) {
            return Integer.toString((int) number);
        }
        String text = Double.toString(number);
        return Double.isFinite(number) && !text.contains("E")
                ? text
                : BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    }

    /** The same settings with one changed; an empty value removes it. */
    public Settings with(String name, String value) {
        Map<String, String> changed = new TreeMap<>(values);
        if (value.isEmpty()) {
            changed.remove(name);
        } else {
            changed.put(name, value);
        }
        return new Settings(changed);
    }

    /** The same for a declared setting. */
    public Settings with(Setting<?> setting, String value) {
        return with(setting.key(), value);
    }

    /** The same settings but for those whose names start with one of some prefixes. */
    public Settings without(String... prefixes) {
        Map<String, String> kept = new TreeMap<>(values);
        for (String prefix : prefixes) {
            kept.keySet().removeIf(name -> name.startsWith(prefix));
        }
        return new Settings(kept);
    }

    /** The values of {@link Setting#pairs}, by their names. */
    public Settings under(Setting<?> pairs) {
        return under(pairs.key() + ".");
    }

    /** The settings whose names start with a prefix, under the rest of their names. */
    public Settings under(String prefix) {
        Map<String, String> found = new TreeMap<>();
        values.forEach((name, value) -> {
            if (name.startsWith(prefix)) {
                found.put(name.substring(prefix.length()), value);
            }
        });
        return new Settings(found);
    }

    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    public String text(String name, String absent) {
        return values.getOrDefault(name, absent);
    }

    /** A comma-separated list, empty if the setting is absent. */
    public List<String> list(String name) {
        return Arrays.stream(text(name, "").split(","))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public OptionalDouble number(String name) {
        try {
            return get(name).stream()
                    .mapToDouble(text -> parseNumber(text.strip()))
                    .findFirst();
        } catch (IllegalArgumentException e) {
            throw invalid(name, String.valueOf(e.getMessage()));
        }
    }

    public double number(String name, double absent) {
        return number(name).orElse(absent);
    }

    public boolean flag(String name, boolean absent) {
        return Setting.flag(name, name, absent).in(this);
    }

    /** One of an enum's constants, written as by {@link #idOf}. */
    public <E extends Enum<E>> E choice(String name, E absent) {
        return Setting.choice(name, name, absent).in(this);
    }

    /** The error for a setting whose value cannot be used. */
    public InputException invalid(String name, String remedy) {
        return new InputException("The setting '" + name + "' cannot be '" + text(name, "") + "'. " + remedy);
    }
}
