package org.heliotilt.core.read;

import java.io.IOException;
import org.heliotilt.core.InputException;

/** Reads one file format. Contribute one to {@code org.heliotilt.registry.readers}. A reader has no state. */
public interface StationReader {
    /** Whether the content, never the file's name, is of this format. */
    boolean recognises(Source source) throws IOException;

    /**
     * Reads the whole file, converting its stamps, units and missing codes.
     *
     * @throws InputException if the file is damaged, or leaves open what the options do not settle
     */
    StationFile read(Source source, ReadOptions options) throws IOException;
}
