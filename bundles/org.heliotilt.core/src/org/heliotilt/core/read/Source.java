package org.heliotilt.core.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/** A file as a reader meets it: unpacked, decoded and within the size limits. Reading it reports progress. */
public interface Source {
    /** The file, for messages. */
    Path path();

    /** Its first lines as text, for recognising the format. */
    List<String> head();

    /** Its bytes from the start, unpacked if it is gzipped. The caller closes the stream. */
    InputStream bytes() throws IOException;

    /** Its text from the start as UTF-8, whatever its own encoding, for a reader that scans bytes. */
    InputStream utf8() throws IOException;

    /** Its text from the start, without a byte-order mark. The caller closes the reader. */
    BufferedReader text() throws IOException;
}
