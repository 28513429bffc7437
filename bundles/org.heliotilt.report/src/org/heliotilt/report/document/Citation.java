package org.heliotilt.report.document;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.report.write.Escapes;

/** A work that a report cites: a BibTeX entry. */
public record Citation(String type, String key, Map<String, String> fields) {
    /** As a line of a list of references. */
    public String text() {
        if (!fields.containsKey("title")) {
            return fields.get("note") + ".";
        }
        String place = Stream.of("journal", "booktitle", "institution", "publisher", "volume", "number", "pages")
                .filter(fields::containsKey)
                .map(fields::get)
                .collect(Collectors.joining(", "));
        return fields.get("author").replace(" and others", " et al.").replace(" and ", "; ")
                + (fields.containsKey("year") ? " (" + fields.get("year") + "). " : ". ") + fields.get("title") + "."
                + (place.isEmpty() ? "" : " " + place.replace("--", "-") + ".")
                + (fields.containsKey("doi") ? " doi:" + fields.get("doi") : "")
                + (fields.containsKey("note") ? " " + fields.get("note") + "." : "");
    }

    /** Some works as a BibTeX file. */
    public static String bibtex(List<Citation> citations) {
        return citations.stream()
                .map(citation -> "@" + citation.type + "{" + citation.key + ",\n"
                        + citation.fields.entrySet().stream()
                                .map(Citation::field)
                                .collect(Collectors.joining(",\n")) + "\n}\n")
                .collect(Collectors.joining("\n"));
    }

    /** A title is braced twice, so that no style lowers its names. */
    private static String field(Map.Entry<String, String> field) {
        String value =
                switch (field.getKey()) {
                    case "doi", "pages" -> field.getValue();
                    case "title" -> "{" + Escapes.latex(field.getValue()) + "}";
                    default -> Escapes.latex(field.getValue());
                };
        return "  " + field.getKey() + " = {" + value + "}";
    }
}
