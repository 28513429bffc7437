package org.heliotilt.io.table;

import java.io.IOException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.records.Clock;

/** Any table in text, with tabs, semicolons, commas, bars or blanks between its cells. */
public final class DelimitedReader implements StationReader {
    @Override
    public boolean recognises(Source source) {
        return !source.head().isEmpty() && source.head().getFirst().indexOf('\0') < 0;
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        return TableReading.of(source, options).read(Clock.UNKNOWN);
    }
}
