package org.heliotilt.registry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Parameters;

/** Typed values for a model's parameters, with the warnings that the chosen options carry. */
record ParameterValues(Parameters parameters, List<String> warnings) {
    /** Checks what the user typed against the declaration, and fills in the defaults. */
    static ParameterValues parse(ModelInfo info, Map<String, String> typed, Function<String, PerezSet> sets) {
        List<String> known = info.parameters().stream().map(ParameterInfo::id).toList();
        for (String id : typed.keySet()) {
            if (!known.contains(id)) {
                throw new InputException("The model '" + info.id() + "' has no parameter '" + id + "'. "
                        + (known.isEmpty() ? "It has none at all." : "It has: " + String.join(", ", known) + "."));
            }
        }
        Map<String, Object> values = new HashMap<>();
        List<String> warnings = new ArrayList<>();
        for (ParameterInfo parameter : info.parameters()) {
            String text =
                    typed.getOrDefault(parameter.id(), parameter.defaultValue()).strip();
            String setting = info.id() + "." + parameter.id() + "=" + text;
            if (!typed.containsKey(parameter.id()) && !parameter.assumption().isEmpty()) {
                warnings.add(info.id() + "." + parameter.id() + " is not set, so " + text + " is assumed: "
                        + parameter.assumption());
            }
            values.put(
                    parameter.id(),
                    switch (parameter.type()) {
                        case NUMBER -> number(parameter, text, setting);
                        case FLAG -> flag(text, setting);
                        case CHOICE -> option(parameter, text, setting, warnings);
                        case PEREZ_SET ->
                            sets.apply(option(parameter, text, setting, warnings))
                                    .coefficients();
                    });
        }
        return new ParameterValues(new Parameters(values), List.copyOf(warnings));
    }

    private static double number(ParameterInfo parameter, String text, String setting) {
        double value;
        try {
            value = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new InputException(
                    setting + " is not a number. Write one with a decimal point, such as " + parameter.defaultValue()
                            + ".",
                    e);
        }
        if (!(Double.isFinite(value) && value >= parameter.min() && value <= parameter.max())) {
            throw new InputException(
                    setting + " is out of range. Choose " + parameter.min() + " to " + parameter.max() + ".");
        }
        return value;
    }

    private static boolean flag(String text, String setting) {
        if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
            throw new InputException(setting + " is not valid. Choose true or false.");
        }
        return text.equalsIgnoreCase("true");
    }

    private static String option(ParameterInfo parameter, String text, String setting, List<String> warnings) {
        for (ParameterInfo.Option option : parameter.options()) {
            if (option.value().equalsIgnoreCase(text)) {
                if (!option.caveat().isEmpty()) {
                    warnings.add(setting + ": " + option.caveat());
                }
                return option.value();
            }
        }
        throw new InputException(setting + " is not known. Choose one of: "
                + String.join(
                        ", ",
                        parameter.options().stream()
                                .map(ParameterInfo.Option::value)
                                .toList()) + ".");
    }
}
