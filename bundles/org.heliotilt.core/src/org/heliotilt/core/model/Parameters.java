package org.heliotilt.core.model;

import java.util.Map;
import org.heliotilt.core.diffuse.PerezCoefficients;

/** The values of a model's declared parameters, already checked against the declaration. */
public final class Parameters {
    private final Map<String, Object> values;

    /** Takes a Double, Boolean, String or {@link PerezCoefficients} for each parameter's id. */
    public Parameters(Map<String, ?> values) {
        this.values = Map.copyOf(values);
    }

    /** A parameter of type {@code number}. */
    public double number(String id) {
        return get(id, Double.class);
    }

    /** A parameter of type {@code flag}. */
    public boolean flag(String id) {
        return get(id, Boolean.class);
    }

    /** A parameter of type {@code choice}. */
    public String choice(String id) {
        return get(id, String.class);
    }

    /** A parameter of type {@code perezSet}. */
    public PerezCoefficients perezSet(String id) {
        return get(id, PerezCoefficients.class);
    }

    private <T> T get(String id, Class<T> type) {
        Object value = values.get(id);
        if (!type.isInstance(value)) {
            throw new IllegalArgumentException(
                    "plugin.xml declares no parameter '" + id + "' that gives a " + type.getSimpleName());
        }
        return type.cast(value);
    }
}
