package org.heliotilt.io.formats;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ColumnNames;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.table.TableReading;

/** A Campbell Scientific logger's table. It gives neither zone nor site; averages and totals end at their stamp. */
public final class Toa5Reader implements StationReader {
    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0).matches("(?i)TOA5[,;\t].*");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        TableReading table = TableReading.of(source, options)
                .describing(
                        heading -> heading.name().equalsIgnoreCase("RECORD") ? Optional.empty() : Optional.of(heading));
        List<List<String>> header =
                table.shape().preamble().stream().filter(row -> !row.isEmpty()).toList();
        List<String> processing = header.getLast();
        List<Integer> irradiance = IntStream.range(
                        0, Math.min(processing.size(), table.shape().names().size()))
                .filter(i -> Units.isShortwave(
                        ColumnNames.match(Heading.of(table.shape().names().get(i), ""))
                                .quantity()))
                .boxed()
                .toList();
        boolean samples = !irradiance.isEmpty()
                && irradiance.stream().allMatch(i -> processing.get(i).equalsIgnoreCase("Smp"));
        StationFile file = table.read(Clock.UNKNOWN.marking(samples ? Stamp.INSTANT : Stamp.END));
        String name = header.getFirst().size() > 1 ? header.getFirst().get(1) : "";
        return new StationFile(file.measurements(), name, Optional.empty(), "", List.of(), file.notes());
    }
}
