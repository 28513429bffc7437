package org.heliotilt.io.formats;

import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.source.Numbers;
import org.heliotilt.io.source.Rows;

/** The archive of the University of Oregon's Solar Radiation Monitoring Laboratory. Columns are named by element. */
public final class SrmlReader implements StationReader {
    private static final int BAD = 99;
    private static final int DOUBTFUL = 13;

    /** The tens of the flags of interpolated and of calculated values. */
    private static final int INTERPOLATED = 6;

    private static final int CALCULATED = 7;

    /** The tilt and azimuth of the elements that are planes. */
    private static final Map<String, String> PLANES = Map.of(
            "116", "15:180", "126", "25:180", "136", "30:180", "146", "35:180", "156", "45:180", "166", "60:180", "196",
            "90:180", "192", "90:0");

    /** By the first three digits of an element; the fourth tells instruments apart. */
    private static final Map<String, Quantity> ELEMENTS = Map.of(
            "100",
            Quantity.GHI,
            "201",
            Quantity.DNI,
            "300",
            Quantity.DHI,
            "920",
            Quantity.WIND_DIRECTION,
            "921",
            Quantity.WIND_SPEED,
            "930",
            Quantity.AIR_TEMPERATURE,
            "931",
            Quantity.DEW_POINT,
            "933",
            Quantity.HUMIDITY,
            "109",
            Quantity.REFLECTED,
            "917",
            Quantity.PRESSURE);

    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0)
                .replaceAll("[,;]", " ")
                .strip()
                .matches("\\d{5}\\s+(19|20)\\d\\d(\\s+\\d{4}\\s+0){1,999}");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        String first = Formats.line(source, 0);
        char delimiter = first.matches("[\\d ]+") ? Rows.BLANKS : Formats.delimiter(first);
        try (Rows rows = new Rows(source, delimiter, new Numbers(Numbers.EITHER))) {
            rows.next();
            List<String> header = rows.texts();
            int year = Formats.within(rows, 1, 1900, 2200, "year");
            List<String> notes = new ArrayList<>();
            List<Heading> headings = headings(header, options, notes);
            Records records = new Records(source.path(), headings, options.orElse(ReadOptions.ZONE, "-08:00"));
            Map<String, Integer> flagged = new TreeMap<>();
            while (rows.next()) {
                if (Formats.isComplete(rows, header.size(), notes)) {
                    LocalDate date = LocalDate.ofYearDay(
                            year,
                            Formats.within(rows, 0, 1, java.time.Year.of(year).length(), "day"));
                    int hhmm = Formats.within(rows, 1, 0, 2400, "time");
                    records.addRow(
                            rows.line(),
                            year,
                            date.getMonthValue(),
                            date.getDayOfMonth(),
                            hhmm / 100 * Clock.HOUR + hhmm % 100 * Clock.MINUTE);
                    for (int column = 0; column < headings.size(); column++) {
                        records.add(
                                column,
                                value(rows, 2 + 2 * column, headings.get(column).name(), flagged));
                    }
                }
            }
            flagged.forEach((which, count) -> notes.add(which + ": " + count + "."));
            if (options.get(ReadOptions.ZONE).isEmpty()) {
                notes.add("The file gives no time zone, so UTC-8 is assumed; give " + ReadingSettings.ZONE
                        + " for a station in mountain time.");
            }
            Measurements measurements = records.finish(Clock.UNKNOWN.marking(Stamp.END));
            notes.addAll(records.notes());
            return new StationFile(
                    measurements, "SRML station " + header.getFirst(), Optional.empty(), "", List.of(), notes);
        }
    }

    /** A value by its flag. Doubtful and calculated ones are no test of a model. */
    private static double value(Rows rows, int cell, String element, Map<String, Integer> flagged) {
        int flag = rows.integer(cell + 1);
        boolean unfit = flag == DOUBTFUL || flag / 10 == CALCULATED;
        if (unfit || flag / 10 == INTERPOLATED) {
            flagged.merge(
                    "Values of element " + element
                            + (unfit
                                    ? " with flag " + flag + ", which are "
                                            + (flag == DOUBTFUL ? "doubtful" : "calculated") + " and are left out"
                                    : " that are partly interpolated, and are kept"),
                    1,
                    Integer::sum);
        }
        return unfit || flag == BAD ? Double.NaN : rows.number(cell);
    }

    private static List<Heading> headings(List<String> header, ReadOptions options, List<String> notes) {
        Map<Quantity, String> first = new HashMap<>();
        List<Heading> headings = new ArrayList<>();
        for (int cell = 2; cell < header.size(); cell += 2) {
            String element = header.get(cell);
            Quantity quantity = ELEMENTS.getOrDefault(element.replaceFirst(".$", ""), Quantity.OTHER);
            String plane = PLANES.get(element.replaceFirst(".$", ""));
            if (plane != null && !options.tiltedColumns().contains(element)) {
                notes.add("Element " + element + " is a tilted sensor, most likely the plane " + element + ":" + plane
                        + ".");
            }
            String earlier = first.putIfAbsent(quantity, element);
            if (earlier != null
                    && Units.isShortwave(quantity)
                    && quantity != Quantity.REFLECTED
                    && options.column(quantity).isEmpty()) {
                notes.add("Element " + earlier + " is taken as " + quantity.id() + ", not " + element + "; "
                        + ReadingSettings.column(quantity) + " chooses another.");
            }
            headings.add(new Heading(element, "", earlier == null ? quantity : Quantity.OTHER));
        }
        return headings;
    }
}
