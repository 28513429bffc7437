package org.heliotilt.core.read;

import java.util.Locale;

/** What a time stamp marks. */
public enum Stamp {
    /** The start of the interval that was averaged. */
    START,
    /** The middle of the interval. */
    MIDDLE,
    /** The end of the interval. */
    END,
    /** The moment of a single reading. */
    INSTANT;

    /** The name in studies and on the command line. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
