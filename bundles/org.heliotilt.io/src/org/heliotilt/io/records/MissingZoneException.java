package org.heliotilt.io.records;

import java.nio.file.Path;
import org.heliotilt.core.InputException;

/** Neither a file nor the user says which time zone its stamps are in. */
public final class MissingZoneException extends InputException {
    private static final long serialVersionUID = 1L;

    MissingZoneException(Path file) {
        super(file
                + ": Its time stamps do not say which time zone they are in. Give " + ReadingSettings.ZONE
                + " an offset such as -07:00, or a"
                + " name such as Europe/Berlin if the clock follows summer time.");
    }
}
