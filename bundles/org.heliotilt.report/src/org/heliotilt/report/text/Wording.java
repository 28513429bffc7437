package org.heliotilt.report.text;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;

/**
 * Sentences as the window and the report print them. Messages and saved verdicts name models by the ids that a command takes;
 * a reader gets their names, and units with their symbols.
 */
public final class Wording {
    /** A whole word that is not quoted as a value, and is no part of a file's name, a key or an assignment. */
    private static final Pattern WORD = Pattern.compile("(?<![\\w'=./\\\\-])[a-z][a-z\\d-]*+(?![\\w=/\\\\]|\\.\\w)");

    /** Ids that are plain English too. */
    private static final Set<String> ORDINARY = Set.of("disc", "page");

    private static final Map<String, String> NAMES = names();

    private Wording() {}

    public static String of(String sentences) {
        return WORD.matcher(UnitSymbols.typeset(sentences))
                .replaceAll(word -> Matcher.quoteReplacement(NAMES.getOrDefault(word.group(), word.group())));
    }

    /** A table with its title and notes so worded, and the units typeset throughout. */
    public static Table of(Table table) {
        return new Table(
                of(table.title()),
                table.fields().stream()
                        .map(field -> new Field(
                                field.id(),
                                field.title(),
                                UnitSymbols.typeset(field.unit()),
                                field.type(),
                                field.decimals()))
                        .toList(),
                table.rowCount(),
                row -> {
                    @Nullable Object[] cells = table.row(row).clone();
                    for (int i = 0; i < cells.length; i++) {
                        cells[i] = cells[i] instanceof String text ? UnitSymbols.typeset(text) : cells[i];
                    }
                    return cells;
                },
                table.notes().stream().map(Wording::of).toList());
    }

    /** The built-in models and Perez sets. An id that stands for two names stays as it is. */
    private static Map<String, String> names() {
        Catalog catalog = Catalog.load();
        Map<String, String> names = new HashMap<>();
        ModelKind.ALL.stream()
                .filter(kind -> kind != ModelKind.GROUND && kind != ModelKind.STATISTIC)
                .flatMap(kind -> catalog.models(kind).stream())
                .filter(info -> info.isBuiltIn() && !ORDINARY.contains(info.id()))
                .forEach(info ->
                        names.merge(info.id(), info.name(), (one, other) -> one.equals(other) ? one : info.id()));
        catalog.perezSets().stream()
                .filter(set -> set.id().matches(".*\\d"))
                .forEach(set -> names.putIfAbsent(set.id(), set.name()));
        return names;
    }
}
