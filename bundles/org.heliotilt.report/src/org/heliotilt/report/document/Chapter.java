package org.heliotilt.report.document;

import java.util.List;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;

/** A headed part of a report. */
public record Chapter(String title, List<Block> blocks) {
    /** Something in a chapter. */
    public sealed interface Block {}

    /** A paragraph. */
    public record Paragraph(String text) implements Block {}

    /** A table with its notes. */
    public record Tabled(Table table) implements Block {}

    /** Figures on one sheet. */
    public record Drawn(String caption, List<Figure> figures) implements Block {}
}
