package org.heliotilt.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Quantity;

/** A day of NOAA's SOLRAD network. Its header gives the local offset, but its rows are in UTC. */
public final class SolradReader implements StationReader {
    private static final Map<Quantity, Integer> FIELDS = Map.of(Quantity.GHI, 9, Quantity.DNI, 11, Quantity.DHI, 13);

    @Override
    public boolean recognises(Source source) {
        List<String> site = NoaaDay.siteLine(source);
        return !site.isEmpty() && !site.contains("m");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        return NoaaDay.read(source, options, FIELDS, false);
    }
}
