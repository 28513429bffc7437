package org.heliotilt.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.StringTokenizer;
import java.util.regex.Pattern;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.registry.loading.Element;

/** Turns the elements of a {@code plugin.xml} into descriptions. A faulty one gives an IllegalArgumentException. */
final class Declarations {
    /** Ids stand in comma-separated lists and before {@code .PARAMETER=VALUE}. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]*");

    private Declarations() {}

    static ModelInfo model(ModelKind<?> kind, Element element, Collection<PerezSet> sets, boolean radiance) {
        required(element, "class");
        return new ModelInfo(
                kind,
                id(element),
                required(element, "name"),
                element.attribute("reference"),
                String.join("\n", texts(element, "equation", "\n")),
                words(element.attribute("inputs")),
                marks(element, "groups", radiance),
                marks(element, "traits", radiance),
                element.attribute("status"),
                element.attribute("validRange"),
                number(element, "maxTilt", 180),
                texts(element, "caveat", " "),
                parameters(element, sets),
                element.bundle());
    }

    static Extension extension(String kind, Element element) {
        required(element, "class");
        return new Extension(
                kind, id(element), required(element, "name"), element.attribute("summary"), element.bundle());
    }

    static PerezSet perezSet(Element element) {
        PerezForm form = form(element);
        List<String> cells = words(String.join(" ", texts(element, "row", " ")));
        double[] values = new double[cells.size()];
        Arrays.setAll(values, i -> number(cells.get(i)));
        return new PerezSet(
                id(element),
                required(element, "name"),
                element.attribute("reference"),
                String.join(" ", texts(element, "caveat", " ")),
                new PerezCoefficients(form, values),
                element.bundle());
    }

    static String id(Element element) {
        String id = required(element, "id");
        if (!ID.matcher(id).matches()) {
            throw new IllegalArgumentException("an id may hold only letters, digits, dots, hyphens and underscores");
        }
        return id;
    }

    static boolean isBuiltIn(String bundle) {
        return bundle.startsWith("org.heliotilt.");
    }

    static double number(Element element, String attribute, double absent) {
        String text = element.attribute(attribute);
        return text.isEmpty() ? absent : number(text);
    }

    private static double number(String text) {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IllegalArgumentException("'" + text + "' is not a number", e);
        }
    }

    private static List<ParameterInfo> parameters(Element model, Collection<PerezSet> sets) {
        List<ParameterInfo> parameters = new ArrayList<>();
        for (Element child : model.children("parameter")) {
            parameters.add(parameter(child, sets));
        }
        return List.copyOf(parameters);
    }

    private static ParameterInfo parameter(Element element, Collection<PerezSet> sets) {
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
        for (Element option : element.children("option")) {
            options.add(new ParameterInfo.Option(required(option, "value"), option.attribute("caveat")));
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
                element.attribute("unit"),
                number(element, "min", Double.NEGATIVE_INFINITY),
                number(element, "max", Double.POSITIVE_INFINITY),
                List.copyOf(options),
                element.attribute("assumes"));
    }

    private static PerezForm form(Element element) {
        String form = element.attribute("form");
        return switch (form) {
            case "", "bins" -> PerezForm.BINS;
            case "spline" -> PerezForm.SPLINE;
            default -> throw new IllegalArgumentException("the form '" + form + "' is neither bins nor spline");
        };
    }

    private static String required(Element element, String attribute) {
        String value = element.attribute(attribute);
        if (value.isEmpty()) {
            throw new IllegalArgumentException("<" + element.name() + "> lacks the attribute '" + attribute + "'");
        }
        return value;
    }

    /** The extension point alone says whether a model is a radiance. */
    private static Set<String> marks(Element element, String attribute, boolean radiance) {
        Set<String> marks = new HashSet<>(words(element.attribute(attribute)));
        if (radiance) {
            marks.add(ModelInfo.RADIANCE);
        } else if (attribute.equals("traits")) {
            marks.remove(ModelInfo.RADIANCE);
        }
        return Set.copyOf(marks);
    }

    /** Every command reads some thousand of these at its start, for which patterns and streams are too slow. */
    private static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        StringTokenizer tokens = new StringTokenizer(text, " ,\t\r\n\f");
        while (tokens.hasMoreTokens()) {
            words.add(tokens.nextToken());
        }
        return List.copyOf(words);
    }

    /** Each without its empty lines, and without the blanks around the others. */
    private static List<String> texts(Element element, String child, String lineEnd) {
        List<String> texts = new ArrayList<>();
        for (Element found : element.children(child)) {
            StringJoiner text = new StringJoiner(lineEnd);
            for (String line : found.text().split("\n")) {
                if (!line.isBlank()) {
                    text.add(line.strip());
                }
            }
            texts.add(text.toString());
        }
        return List.copyOf(texts);
    }
}
