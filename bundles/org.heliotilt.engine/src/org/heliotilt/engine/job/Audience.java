package org.heliotilt.engine.job;

/** Who gets a result, which decides what tables it has. */
public enum Audience {
    /** One complete table, the first. */
    SCRIPT,
    /** Tables that a person reads in a terminal or a paper. */
    READER,
    /** Everything, a sheet for each table. */
    WORKBOOK,
    /** A table beside its figure, with the findings in a view of their own. */
    WINDOW
}
