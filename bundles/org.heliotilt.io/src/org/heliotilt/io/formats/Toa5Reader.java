package org.heliotilt.io.formats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ColumnNames;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.table.TableReading;

/** A Campbell Scientific logger's table. It gives neither zone nor site; averages and totals end at their stamp. */
public final class Toa5Reader implements StationReader {
    /** The names that Campbell's own programs give one pyranometer's flux and total, the most useful first. */
    private static final List<String> PYRANOMETER =
            List.of("Slr(FD_)?k?W_Avg", "Slr(TF_)?[kM]J(_Tot)?", "Slr(FD_)?k?W");

    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0).matches("(?i)TOA5[,;\t].*");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        TableReading table = TableReading.of(source, options);
        List<String> names = table.shape().names();
        String pyranometer = names.stream()
                        .anyMatch(
                                name -> ColumnNames.match(Heading.of(name, "")).quantity() == Quantity.GHI)
                ? ""
                : PYRANOMETER.stream()
                        .flatMap(pattern -> names.stream().filter(name -> name.matches("(?i)" + pattern)))
                        .findFirst()
                        .orElse("");
        table.describing(heading -> heading.name().matches("(?i)RECORD|.*_TM[xn]")
                ? Optional.empty()
                : Optional.of(heading.name().equals(pyranometer) ? global(heading) : heading));
        List<List<String>> header =
                table.shape().preamble().stream().filter(row -> !row.isEmpty()).toList();
        List<String> processing = header.getLast();
        List<Integer> irradiance = table.irradianceCells();
        boolean samples = !irradiance.isEmpty()
                && irradiance.stream()
                        .allMatch(
                                i -> i < processing.size() && processing.get(i).equalsIgnoreCase("Smp"));
        // A day's row is written at the midnight that ends it, of which a spreadsheet may have kept only the date.
        boolean dayBefore = !table.hasTimeOfDay()
                && options.get(ReadOptions.STAMP).orElse("end").equalsIgnoreCase("end");
        StationFile file =
                table.read(Clock.UNKNOWN.marking(samples ? Stamp.INSTANT : Stamp.END), dayBefore ? -Clock.DAY : 0);
        List<String> notes = new ArrayList<>(file.notes());
        if (dayBefore) {
            notes.add("Each row is taken to cover the day before its date, as a logger writes it at midnight.");
        }
        String name = header.getFirst().size() > 1 ? header.getFirst().get(1) : "";
        return new StationFile(file.measurements(), name, Optional.empty(), "", List.of(), notes);
    }

    private static Heading global(Heading heading) {
        String unit = heading.name().replaceAll("(?i)^Slr(FD_|TF_)?|_Avg$|_Tot$", "") + "/m2";
        return new Heading(heading.name(), Units.isOfIrradiance(heading.unit()) ? heading.unit() : unit, Quantity.GHI);
    }
}
