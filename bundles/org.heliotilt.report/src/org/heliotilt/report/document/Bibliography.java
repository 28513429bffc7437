package org.heliotilt.report.document;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.heliotilt.registry.ModelInfo;

/** Turns the short references that models declare into full ones, as far as they are known. */
final class Bibliography {
    private static final List<String> FIELDS = List.of(
            "author",
            "year",
            "title",
            "journal",
            "booktitle",
            "institution",
            "publisher",
            "volume",
            "number",
            "pages",
            "doi",
            "note");

    private final Map<Pattern, Citation> known = new LinkedHashMap<>();
    private final Map<String, Citation> cited = new TreeMap<>();

    Bibliography() {
        try (InputStream file = Objects.requireNonNull(Bibliography.class.getResourceAsStream("bibliography.csv"));
                CsvReader<NamedCsvRecord> rows = CsvReader.builder()
                        .fieldSeparator('|')
                        .commentStrategy(CommentStrategy.SKIP)
                        .ofNamedCsvRecord(new InputStreamReader(file, StandardCharsets.UTF_8))) {
            rows.forEach(row -> {
                Map<String, String> fields = new LinkedHashMap<>();
                FIELDS.stream()
                        .filter(name -> !row.getField(name).isEmpty())
                        .forEach(name -> fields.put(name, row.getField(name)));
                String surname = fields.get("author").split(",")[0];
                known.put(
                        Pattern.compile("\\b" + Pattern.quote(surname) + "\\b[^();]*\\([^)]*" + fields.get("year")),
                        new Citation(row.getField("type"), row.getField("key"), fields));
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Cites known works by their keys. */
    void cite(String... keys) {
        for (String key : keys) {
            cited.put(
                    key,
                    known.values().stream()
                            .filter(work -> work.key().equals(key))
                            .findFirst()
                            .orElseThrow());
        }
    }

    /**
     * Cites what a model's declaration names. An author can have two papers in a year, so only built-in models are
     * looked up; any other reference is kept as it was declared.
     */
    void cite(ModelInfo model) {
        Map<String, Citation> byAuthorAndYear = new TreeMap<>();
        known.forEach((pattern, work) -> {
            if (model.bundle().startsWith("org.heliotilt.models.")
                    && pattern.matcher(model.reference()).find()) {
                byAuthorAndYear.merge(
                        pattern.pattern(), work, (plain, marked) -> serves(marked, model) ? marked : plain);
            }
        });
        Collection<Citation> found = byAuthorAndYear.values();
        found.forEach(work -> cited.put(work.key(), work));
        if (found.isEmpty() && !model.reference().isEmpty()) {
            citeAsGiven(model.reference());
        }
    }

    /** Whether the word that ends a work's key is part of a model's kind or id. */
    private static boolean serves(Citation work, ModelInfo model) {
        return (model.kind().id() + " " + model.id())
                .contains(work.key().substring(work.key().indexOf('-') + 1));
    }

    /** Cites a work of which no more is known than these words. */
    void citeAsGiven(String reference) {
        String key =
                reference.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-").replaceAll("^-|-$", "");
        cited.put(key, new Citation("misc", key, new TreeMap<>(Map.of("key", key, "note", reference))));
    }

    /** In the order of their keys. */
    List<Citation> cited() {
        return List.copyOf(cited.values());
    }
}
