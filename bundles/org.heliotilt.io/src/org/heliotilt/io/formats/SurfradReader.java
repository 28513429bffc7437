package org.heliotilt.io.formats;

import java.io.IOException;
import java.util.Map;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Quantity;

/** A day of NOAA's SURFRAD network, whose stations all lie west although a file may omit the sign. */
public final class SurfradReader implements StationReader {
    private static final Map<Quantity, Integer> FIELDS = Map.ofEntries(
            Map.entry(Quantity.GHI, 9),
            Map.entry(Quantity.REFLECTED, 11),
            Map.entry(Quantity.DNI, 13),
            Map.entry(Quantity.DHI, 15),
            Map.entry(Quantity.LONGWAVE_DOWN, 17),
            Map.entry(Quantity.LONGWAVE_UP, 23),
            Map.entry(Quantity.AIR_TEMPERATURE, 39),
            Map.entry(Quantity.HUMIDITY, 41),
            Map.entry(Quantity.WIND_SPEED, 43),
            Map.entry(Quantity.WIND_DIRECTION, 45),
            Map.entry(Quantity.PRESSURE, 47));

    @Override
    public boolean recognises(Source source) {
        return NoaaDay.siteLine(source).contains("m");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        return NoaaDay.read(source, options, FIELDS, true);
    }
}
