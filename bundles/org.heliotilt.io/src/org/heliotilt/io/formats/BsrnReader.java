package org.heliotilt.io.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.Heading;
import org.heliotilt.io.records.Merge;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.source.Rows;

/** A month of the Baseline Surface Radiation Network in its station-to-archive format: UTC, stamped at the start. */
public final class BsrnReader implements StationReader {
    private static final List<Heading> BASIC = Stream.of(
                    Quantity.GHI,
                    Quantity.DNI,
                    Quantity.DHI,
                    Quantity.LONGWAVE_DOWN,
                    Quantity.AIR_TEMPERATURE,
                    Quantity.HUMIDITY,
                    Quantity.PRESSURE)
            .map(Heading::of)
            .toList();
    private static final List<Heading> UPWARD =
            List.of(Heading.of(Quantity.REFLECTED), Heading.of(Quantity.LONGWAVE_UP));
    private static final Clock CLOCK = Clock.of(ZoneOffset.UTC, Stamp.START);
    private static final int LAST_RECORD_USED = 300;

    /** The network's surface types, from 1. */
    private static final List<String> SURFACES = List.of(
            "glacier",
            "glacier",
            "ice shelf",
            "sea ice",
            "river",
            "lake",
            "ocean",
            "desert rock",
            "desert sand",
            "desert gravel",
            "concrete",
            "asphalt",
            "cultivated",
            "tundra",
            "grass",
            "shrub",
            "forest",
            "forest",
            "forest",
            "rock",
            "sand");

    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0).matches("\\*[CU]0001");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        Month month = new Month(source.path(), options);
        try (Rows rows = new Rows(source, Rows.BLANKS)) {
            while (month.wantsMore() && rows.next()) {
                month.take(rows);
            }
            rows.skipRest();
        }
        return month.finish();
    }

    /** A file being read, logical record by logical record. */
    private static final class Month {
        private final Records basic;
        private final Records upward;
        private final List<HorizonPoint> horizon = new ArrayList<>();
        private Optional<Site> site = Optional.empty();
        private String name = "";
        private String surface = "";
        private int year;
        private int month;
        private int record;
        private int lineInRecord;
        private boolean secondLineDue;

        Month(Path file, ReadOptions options) {
            basic = new Records(file, BASIC, options);
            upward = new Records(file, UPWARD, options);
        }

        boolean wantsMore() {
            return record <= LAST_RECORD_USED || basic.size() == 0;
        }

        void take(Rows rows) {
            lineInRecord++;
            if (rows.startsWith('*') && rows.text(0).matches("\\*[CU]\\d{4}")) {
                endPair();
                record = Integer.parseInt(rows.text(0).substring(2));
                lineInRecord = 0;
            } else if (record == 100) {
                readBasic(rows);
            } else if (record == 300 && Formats.isComplete(rows, 10, basic.notes())) {
                startRow(upward, rows);
                upward.add(0, rows.number(2));
                upward.add(1, rows.number(6));
            } else if (record == 1 && lineInRecord == 1) {
                name = "BSRN station " + rows.integer(0);
                month = Formats.within(rows, 1, 1, 12, "month");
                year = Formats.within(rows, 2, 1900, 2200, "year");
                basic.expect(YearMonth.of(year, month).lengthOfMonth() * 1440);
            } else if (record == 4) {
                readStation(rows);
            }
        }

        private void readBasic(Rows rows) {
            if (!Formats.isComplete(rows, secondLineDue ? 11 : 10, basic.notes())) {
                return;
            }
            if (secondLineDue) {
                basic.add(2, rows.number(0));
                basic.add(3, rows.number(4));
                basic.add(4, rows.number(8));
                basic.add(5, rows.number(9));
                basic.add(6, rows.number(10));
            } else if (rows.count() == 10) {
                startRow(basic, rows);
                basic.add(0, rows.number(2));
                basic.add(1, rows.number(6));
            } else {
                throw rows.error("The first of a minute's two lines is missing.", "Mend the file, or fetch it again.");
            }
            secondLineDue = !secondLineDue;
        }

        private void startRow(Records records, Rows rows) {
            int day = Formats.within(rows, 0, 1, 31, "day");
            records.addRow(rows.line(), year, month, day, Formats.within(rows, 1, 0, 1439, "minute") * Clock.MINUTE);
        }

        private void endPair() {
            if (secondLineDue) {
                IntStream.range(2, BASIC.size()).forEach(column -> basic.add(column, Double.NaN));
                basic.notes().add("The last minute lacks its second line, so the file may be cut off.");
                secondLineDue = false;
            }
        }

        private void readStation(Rows rows) {
            if (lineInRecord == 2) {
                int type = rows.integer(0);
                surface = type >= 1 && type <= SURFACES.size() ? SURFACES.get(type - 1) : "";
            } else if (lineInRecord == 6) {
                site = Optional.of(
                        new Site(unbiased(rows.number(0), 90), unbiased(rows.number(1), 180), rows.number(2)));
            }
            for (int cell = 0; lineInRecord >= 8 && cell + 1 < rows.count(); cell += 2) {
                if (rows.number(cell) >= 0) {
                    horizon.add(new HorizonPoint(rows.number(cell), rows.number(cell + 1)));
                }
            }
        }

        /** The format counts latitude from the south pole and longitude from 180 degrees west, to three decimals. */
        private static double unbiased(double written, int bias) {
            return Math.rint((written - bias) * 1e6) / 1e6;
        }

        StationFile finish() {
            endPair();
            Measurements all = basic.finish(CLOCK);
            if (upward.size() > 0) {
                if (upward.size() == 1) {
                    upward.setStep(all.time().stepMillis());
                }
                List<String> joining = new ArrayList<>();
                all = Merge.of(List.of(all, upward.finish(CLOCK)), joining);
                joining.stream().filter(note -> !note.startsWith("The files")).forEach(basic.notes()::add);
                basic.notes().addAll(upward.notes());
            }
            return new StationFile(all, name, site, surface, horizon, basic.notes());
        }
    }
}
