package org.heliotilt.report;

import java.util.List;
import java.util.function.Supplier;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;

/**
 * The tables and figures of one result.
 *
 * @param tables the first is the one that scripts read
 * @param figures made only if they are asked for
 */
public record Presentation(List<Table> tables, Supplier<List<Figure>> figures) {
    /** One table, and nothing to plot. */
    public Presentation(Table table) {
        this(List.of(table), List::of);
    }
}
