package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.source.Rows;

/** The layout that SURFRAD and SOLRAD share: a name, a site, then rows in UTC whose values each have a flag. */
final class NoaaDay {
    private static final int BAD = 1;

    private NoaaDay() {}

    /** The words of the second line, if the file has this layout. */
    static List<String> siteLine(Source source) {
        String line = Formats.line(source, 1);
        return line.matches("(-?[\\d.]+\\s+){3}(m|-?\\d+)\\s+version.*") ? List.of(line.split("\\s+")) : List.of();
    }

    /**
     * Reads the rows.
     *
     * @param fields the field of each quantity, counted from 1
     * @param west whether the longitude is west whatever its sign
     */
    static StationFile read(Source source, ReadOptions options, Map<Quantity, Integer> fields, boolean west)
            throws IOException {
        List<String> header = siteLine(source);
        double longitude = Formats.number(source, header, 1, "longitude");
        Site site = new Site(
                Formats.number(source, header, 0, "latitude"),
                west ? -Math.abs(longitude) : longitude,
                Formats.number(source, header, 2, "elevation"));
        List<Quantity> quantities = fields.keySet().stream().sorted().toList();
        int[] cells = quantities.stream()
                .mapToInt(quantity -> fields.get(quantity) - 1)
                .toArray();
        int width = Collections.max(fields.values()) + 1;
        Records records =
                new Records(source.path(), quantities.stream().map(Heading::of).toList(), options);
        try (Rows rows = new Rows(source, Rows.BLANKS)) {
            while (rows.next()) {
                if (rows.line() > 2 && Formats.isComplete(rows, width, records.notes())) {
                    long time = Formats.within(rows, 4, 0, 23, "hour") * Clock.HOUR
                            + Formats.within(rows, 5, 0, 59, "minute") * Clock.MINUTE;
                    records.addRow(
                            rows.line(),
                            Formats.within(rows, 0, 1900, 2200, "year"),
                            rows.integer(2),
                            rows.integer(3),
                            time);
                    for (int column = 0; column < cells.length; column++) {
                        records.add(
                                column,
                                rows.integer(cells[column] + 1) == BAD ? Double.NaN : rows.number(cells[column]));
                    }
                }
            }
        }
        return Formats.at(
                Formats.line(source, 0), site, records.finish(Clock.of(ZoneOffset.UTC, Stamp.END)), records.notes());
    }
}
