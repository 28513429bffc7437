package org.heliotilt.report;

import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;

/**
 * The tables and figures of one result.
 *
 * @param tables the first is the one that scripts read
 * @param figures made only if they are asked for
 * @param focusMillis the time around which a view opens a long figure, zoomed to a few days
 */
public record Presentation(List<Table> tables, Supplier<List<Figure>> figures, OptionalLong focusMillis) {
    /** With figures that open whole. */
    public Presentation(List<Table> tables, Supplier<List<Figure>> figures) {
        this(tables, figures, OptionalLong.empty());
    }

    /** One table, and nothing to plot. */
    public Presentation(Table table) {
        this(List.of(table), List::of);
    }

    /** One table and its figure. */
    public Presentation(Table table, Supplier<Figure> figure) {
        this(List.of(table), () -> List.of(figure.get()));
    }

    /** The same, opened around a time in milliseconds since 1970-01-01T00:00Z. */
    public Presentation around(long millis) {
        return new Presentation(tables, figures, OptionalLong.of(millis));
    }
}
