package org.heliotilt.registry;

import java.util.List;

/**
 * A declared parameter of a model.
 *
 * @param defaultValue as it would be typed
 * @param options what a choice or a Perez set may be
 * @param assumption what the default takes for granted, of which a user who sets nothing is warned; or empty
 */
public record ParameterInfo(
        String id,
        String name,
        Type type,
        String defaultValue,
        String unit,
        double min,
        double max,
        List<Option> options,
        String assumption) {
    /** What kind of value a parameter takes. */
    public enum Type {
        NUMBER,
        FLAG,
        CHOICE,
        PEREZ_SET
    }

    /** One value of a choice, with the warning, if not empty, that its user must see. */
    public record Option(String value, String caveat) {}
}
