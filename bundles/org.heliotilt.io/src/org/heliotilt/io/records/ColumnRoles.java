package org.heliotilt.io.records;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeSet;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.series.Quantity;

/** Decides what each column is: first by the user's word, then by the format's, then by its name. */
public final class ColumnRoles {
    /** As the column of a quantity: the file has none, whatever its headers suggest. */
    public static final String NONE = "none";

    private final Path file;
    private final List<Heading> given;
    private final List<Heading> roles = new ArrayList<>();
    private final BitSet claimed = new BitSet();
    private final List<String> guesses = new ArrayList<>();
    private final List<String> notes;

    private ColumnRoles(Path file, List<Heading> given, List<String> notes) {
        this.file = file;
        this.given = given;
        this.notes = notes;
        given.forEach(heading -> roles.add(heading.as(Quantity.OTHER)));
    }

    /** The same columns, each with its quantity and with a name of its own. */
    public static List<Heading> assign(Path file, List<Heading> headings, ReadOptions options, List<String> notes) {
        ColumnRoles columns = new ColumnRoles(file, headings, notes);
        for (String name : new TreeSet<>(options.tiltedColumns())) {
            columns.find(name)
                    .ifPresent(i -> columns.claim(i, headings.get(i).named(name).as(Quantity.TILTED)));
        }
        options.get(ReadOptions.ANGLES).stream()
                .flatMap(String::lines)
                .distinct()
                .forEach(name -> columns.find(name)
                        .ifPresent(i ->
                                columns.claim(i, headings.get(i).named(name).as(Quantity.OTHER))));
        List<Quantity> open = new ArrayList<>();
        for (Quantity quantity : Quantity.values()) {
            Optional<String> name = quantity.repeats() ? Optional.empty() : options.column(quantity);
            if (name.isPresent()) {
                columns.find(name.get())
                        .ifPresent(i -> columns.claim(i, headings.get(i).as(quantity)));
            } else if (quantity != Quantity.OTHER) {
                open.add(quantity);
            }
        }
        List<ColumnNames.Match> matches = headings.stream()
                .map(heading -> heading.quantity() == Quantity.OTHER
                        ? ColumnNames.match(heading)
                        : new ColumnNames.Match(heading.quantity(), Integer.MAX_VALUE))
                .toList();
        open.forEach(quantity -> columns.guess(quantity, matches));
        if (!columns.guesses.isEmpty()) {
            notes.add("Taken by their names: " + String.join(", ", columns.guesses) + ".");
        }
        return columns.distinct();
    }

    private OptionalInt find(String name) {
        for (int strictness = 0; strictness < 3; strictness++) {
            for (int i = 0; i < given.size(); i++) {
                Heading heading = given.get(i);
                boolean same = strictness == 0
                        ? heading.name().equals(name)
                        : (strictness == 1 ? heading.name() : heading.bareName()).equalsIgnoreCase(name);
                if (same) {
                    return OptionalInt.of(i);
                }
            }
        }
        return OptionalInt.empty();
    }

    private void claim(int column, Heading role) {
        if (claimed.get(column)) {
            throw InputException.in(
                    file,
                    "The column '" + role.name() + "' is named both as "
                            + roles.get(column).quantity().id() + " and as "
                            + role.quantity().id() + ".",
                    "Give it one role.");
        }
        claimed.set(column);
        roles.set(column, role);
    }

    private void guess(Quantity quantity, List<ColumnNames.Match> matches) {
        List<Integer> candidates = new ArrayList<>();
        for (int i = 0; i < given.size(); i++) {
            if (!claimed.get(i) && matches.get(i).quantity() == quantity) {
                candidates.add(i);
            }
        }
        if (candidates.isEmpty() || quantity.repeats()) {
            candidates.forEach(i -> claim(i, given.get(i).as(quantity)));
            return;
        }
        candidates.sort(Comparator.comparingInt(i -> -matches.get(i).score()));
        int best = candidates.getFirst();
        claim(best, given.get(best).as(quantity));
        boolean guessed = given.get(best).quantity() == Quantity.OTHER
                && !ColumnNames.words(given.get(best).name()).contains(quantity.id());
        if (guessed && candidates.size() == 1 && Units.isShortwave(quantity)) {
            guesses.add("'" + given.get(best).name() + "' as " + quantity.id());
        }
        if (candidates.size() > 1 && Units.isShortwave(quantity)) {
            String first = given.get(best).name();
            String second = given.get(candidates.get(1)).name();
            String option = quantity == Quantity.REFLECTED || quantity == Quantity.BHI
                    ? ReadingSettings.COLUMN.as(quantity.id() + "=COLUMN")
                    : ReadingSettings.column(quantity).toString();
            if (matches.get(best).score() == matches.get(candidates.get(1)).score()) {
                throw InputException.in(
                        file,
                        "Both '" + first + "' and '" + second + "' could be " + quantity.id() + ".",
                        "Choose with " + option + ".");
            }
            notes.add("'" + first + "' is taken as " + quantity.id() + ", not '" + second + "'; " + option
                    + " chooses another column.");
        }
    }

    private List<Heading> distinct() {
        Set<String> taken = new HashSet<>();
        roles.stream()
                .filter(role -> !role.quantity().repeats())
                .forEach(role -> taken.add(role.quantity().id()));
        List<Heading> named = new ArrayList<>();
        for (Heading role : roles) {
            String name = role.name();
            for (int copy = 2; role.quantity().repeats() && !taken.add(name); copy++) {
                name = role.name() + " (" + copy + ")";
            }
            named.add(role.named(name));
        }
        return named;
    }
}
