package org.heliotilt.io.formats;

import java.io.IOException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.table.TableReading;

/** NREL's Measurement and Instrumentation Data Center: the time column is named after its zone, and stamps the end. */
public final class MidcReader implements StationReader {
    private static final double MISSING = -7999;

    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0)
                .matches("(?i)(.*[,;\t])?(DATE \\(MM/DD/YYYY\\)|Year.DOY)[,;\t]([ECMPH]ST|AKST)[,;\t].*");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        StationFile file = TableReading.of(source, options).allowingLongRows().read(Clock.UNKNOWN.marking(Stamp.END));
        return new StationFile(
                Formats.changed(file.measurements(), column -> true, value -> value <= MISSING ? Double.NaN : value),
                file.notes());
    }
}
