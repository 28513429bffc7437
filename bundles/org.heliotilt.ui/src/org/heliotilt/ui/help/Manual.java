package org.heliotilt.ui.help;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.report.write.Escapes;
import org.heliotilt.ui.parts.Choice;

/** The pages of the manual, in the order of reading, and the search in them. */
final class Manual {
    static final String FIRST_PAGE = "window.md";

    /** The pages that a user needs first. The others follow by name. */
    private static final List<String> FIRST = List.of(
            FIRST_PAGE, "tutorial-compare.md", "tutorial-refit.md", "tutorial-plugin.md", "glossary.md", "methods.md");

    /** The pages for those who work on the product. */
    private static final List<String> LAST =
            List.of("plugins.md", "library.md", "architecture.md", "building.md", "benchmark.md", "licenses.md");

    private static final int EXCERPT = 70;

    private final Map<String, String> pages = new LinkedHashMap<>();

    Manual(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            for (String name : files.map(file -> String.valueOf(file.getFileName()))
                    .filter(name -> name.endsWith(".md"))
                    .sorted(Comparator.comparingInt(Manual::place).thenComparing(Comparator.naturalOrder()))
                    .toList()) {
                pages.put(name, Files.readString(folder.resolve(name)));
            }
        }
    }

    /** The name by which a link reaches a heading. */
    static String anchor(String heading) {
        return heading.strip()
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\d _-]", "")
                .replace(' ', '-');
    }

    Map<String, String> titles() {
        return Choice.titles(List.copyOf(pages.keySet()), name -> name, this::title);
    }

    Optional<String> page(String name) {
        return Optional.ofNullable(pages.get(name));
    }

    /** A page of links to the sections that hold all the words. */
    String search(String query) {
        List<String> words = List.of(query.strip().toLowerCase(Locale.ROOT).split("\\s+"));
        StringBuilder found = new StringBuilder();
        pages.forEach((name, page) -> {
            for (String section : page.split("(?m)^(?=#{2,} )")) {
                String heading = section.lines().findFirst().orElse("").replaceFirst("^#+ ", "");
                String plain = section.replaceAll("\\]\\([^)]*\\)|[#*`|\\[\\\\]|-{3,}", "")
                        .replaceAll("\\s+", " ");
                String lower = plain.toLowerCase(Locale.ROOT);
                if (words.stream().allMatch(lower::contains)) {
                    int at = Math.min(plain.length(), lower.indexOf(words.getFirst()));
                    found.append("**[" + title(name) + (heading.equals(title(name)) ? "" : ": " + heading) + "](" + name
                            + "#" + anchor(heading) + ")**\\\n\u2026"
                            + Escapes.markdown(
                                    plain.substring(Math.max(0, at - EXCERPT), Math.min(plain.length(), at + EXCERPT)))
                            + "\u2026\n\n");
                }
            }
        });
        return "# Search: " + Escapes.markdown(query) + "\n\n"
                + (found.isEmpty() ? "No section holds all these words." : found);
    }

    private String title(String name) {
        return page(name).flatMap(page -> page.lines().findFirst()).orElse(name).replace("# ", "");
    }

    private static int place(String name) {
        return FIRST.contains(name) ? FIRST.indexOf(name) - FIRST.size() : LAST.indexOf(name) + 1;
    }
}
