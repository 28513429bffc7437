package org.heliotilt.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IConfigurationElement;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;

/** Turns the elements of a {@code plugin.xml} into descriptions. A faulty one gives an IllegalArgumentException. */
final class Declarations {
    /** Ids stand in comma-separated lists and before {@code .PARAMETER=VALUE}. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    private Declarations() {}

    static ModelInfo model(ModelKind<?> kind, IConfigurationElement element, Collection<PerezSet> sets) {
        required(element, "class");
        return new ModelInfo(
                kind,
                id(element),
                required(element, "name"),
                optional(element, "reference"),
                String.join("\n", texts(element, "equation")),
                words(element, "inputs"),
                Set.copyOf(words(element, "groups")),
                Set.copyOf(words(element, "traits")),
                optional(element, "status"),
                optional(element, "validRange"),
                number(element, "maxTilt", 180),
                texts(element, "caveat").stream()
                        .map(text -> text.replace('\n', ' '))
                        .toList(),
                Arrays.stream(element.getChildren("parameter"))
                        .map(child -> parameter(child, sets))
                        .toList(),
                bundle(element));
    }

    static PerezSet perezSet(IConfigurationElement element) {
        PerezForm form = form(element);
        double[] values = texts(element, "row").stream()
                .flatMap(row -> Arrays.stream(row.split("[\\s,]+")))
                .mapToDouble(Declarations::number)
                .toArray();
        return new PerezSet(
                id(element),
                required(element, "name"),
                optional(element, "reference"),
                String.join(" ", texts(element, "caveat")).replace('\n', ' '),
                new PerezCoefficients(form, values),
                bundle(element));
    }

    static String id(IConfigurationElement element) {
        String id = required(element, "id");
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("an id may hold only letters, digits, dots, hyphens and underscores");
        }
        return id;
    }

    static String bundle(IConfigurationElement element) {
        return element.getContributor().getName();
    }

    static boolean isBuiltIn(String bundle) {
        return bundle.startsWith("org.heliotilt.models.") || bundle.equals("org.heliotilt.io");
    }

    static String optional(IConfigurationElement element, String attribute) {
        return Objects.requireNonNullElse(element.getAttribute(attribute), "").strip();
    }

    static double number(IConfigurationElement element, String attribute, double absent) {
        String text = optional(element, attribute);
        return text.isEmpty() ? absent : number(text);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a number", e);
        }
    }

    private static ParameterInfo parameter(IConfigurationElement element, Collection<PerezSet> sets) {
        String declared = required(element, "type");
        ParameterInfo.Type type =
                switch (declared) {
                    case "number" -> ParameterInfo.Type.NUMBER;
                    case "flag" -> ParameterInfo.Type.FLAG;
                    case "choice" -> ParameterInfo.Type.CHOICE;
                    case "perezSet" -> ParameterInfo.Type.PEREZ_SET;
                    default ->
                        throw new IllegalArgumentException(
                                "the parameter type '" + declared + "' is none of number, flag, choice and perezSet");
                };
        List<ParameterInfo.Option> options = new ArrayList<>();
        for (IConfigurationElement option : element.getChildren("option")) {
            options.add(new ParameterInfo.Option(required(option, "value"), optional(option, "caveat")));
        }
        if (type == ParameterInfo.Type.PEREZ_SET) {
            PerezForm form = form(element);
            sets.stream()
                    .filter(set -> set.coefficients().form() == form)
                    .forEach(set -> options.add(new ParameterInfo.Option(set.id(), set.caveat())));
        }
        return new ParameterInfo(
                id(element),
                required(element, "name"),
                type,
                required(element, "default"),
                optional(element, "unit"),
                number(element, "min", Double.NEGATIVE_INFINITY),
                number(element, "max", Double.POSITIVE_INFINITY),
                List.copyOf(options));
    }

    private static PerezForm form(IConfigurationElement element) {
        String form = optional(element, "form");
        return switch (form) {
            case "", "bins" -> PerezForm.BINS;
            case "spline" -> PerezForm.SPLINE;
            default -> throw new IllegalArgumentException("the form '" + form + "' is neither bins nor spline");
        };
    }

    private static String required(IConfigurationElement element, String attribute) {
        String value = optional(element, attribute);
        if (value.isEmpty()) {
            throw new IllegalArgumentException("<" + element.getName() + "> lacks the attribute '" + attribute + "'");
        }
        return value;
    }

    private static List<String> words(IConfigurationElement element, String attribute) {
        return Arrays.stream(optional(element, attribute).split("[\\s,]+"))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static List<String> texts(IConfigurationElement element, String child) {
        return Arrays.stream(element.getChildren(child))
                .map(found ->
                        Objects.requireNonNullElse(found.getValue(), "").strip().replaceAll("[ \\t\\r]*\\n\\s*", "\n"))
                .toList();
    }
}
