package org.heliotilt.report.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A table for the terminal, a file or a view. Rows are made when asked for, so millions of them need no memory.
 *
 * @param rows gives the cells of a row, one for each field
 * @param notes sentences that belong under the table
 */
public record Table(
        String title, List<Field> fields, int rowCount, IntFunction<@Nullable Object[]> rows, List<String> notes) {
    public Table {
        fields = List.copyOf(fields);
        notes = List.copyOf(notes);
    }

    /** Starts a table whose rows are added one by one. */
    public static Builder of(String title, Field... fields) {
        return of(title, List.of(fields));
    }

    public static Builder of(String title, List<Field> fields) {
        return new Builder(title, fields);
    }

    public @Nullable Object[] row(int index) {
        return rows.apply(index);
    }

    /** The same rows with other notes. */
    public Table withNotes(List<String> others) {
        return new Table(title, fields, rowCount, rows, others);
    }

    /** The cell of a row in the field with this id. Of a {@link Named} cell it is the id. */
    public @Nullable Object cell(int row, String fieldId) {
        for (int i = 0; i < fields.size(); i++) {
            if (fields.get(i).id().equals(fieldId)) {
                Object cell = row(row)[i];
                return cell instanceof Named named ? named.id() : cell;
            }
        }
        throw new IllegalArgumentException("The table '" + title + "' has no field " + fieldId);
    }

    /** Collects the rows of a small table. */
    public static final class Builder {
        private final String title;
        private final List<Field> fields;
        private final List<@Nullable Object[]> rows = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();

        private Builder(String title, List<Field> fields) {
            this.title = title;
            this.fields = fields;
        }

        public Builder row(@Nullable Object... cells) {
            if (cells.length != fields.size()) {
                throw new IllegalArgumentException(
                        cells.length + " cells for the " + fields.size() + " fields of " + title);
            }
            rows.add(cells.clone());
            return this;
        }

        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        public Builder notes(List<String> sentences) {
            notes.addAll(sentences);
            return this;
        }

        public Table build() {
            List<@Nullable Object[]> all = new ArrayList<>(rows);
            return new Table(title, fields, all.size(), all::get, notes);
        }
    }
}
