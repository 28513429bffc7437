package org.heliotilt.engine;

import java.util.List;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.write.TableFormat;

/**
 * What an analysis gives: the same as its command.
 *
 * @param warnings what looks wrong with the data or the result; read them before you quote a number
 * @param notes what was assumed
 */
public record Result(Presentation presentation, List<String> warnings, List<String> notes) {
    /** The table that the command prints as CSV. */
    public Table table() {
        return presentation.tables().getFirst();
    }

    /** That table as CSV. */
    public String csv() {
        return TableFormat.CSV.text(table());
    }
}
