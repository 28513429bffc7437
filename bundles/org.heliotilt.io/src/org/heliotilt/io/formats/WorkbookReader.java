package org.heliotilt.io.formats;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.source.TextSource;
import org.heliotilt.io.table.DelimitedReader;
import org.heliotilt.io.table.TableShape;

/** A sheet of an xlsx workbook, read as the same cells would be in text. */
public final class WorkbookReader implements StationReader {
    private static final List<StationReader> LAYOUTS = List.of(
            new Tmy3Reader(),
            new SolarAnywhereReader(),
            new CamsReader(),
            new PowerReader(),
            new OpenMeteoReader(),
            new DwdReader(),
            new SamReader(),
            new EpwReader(),
            new PvgisReader(),
            new Toa5Reader(),
            new MidcReader(),
            new KnmiReader(),
            new DelimitedReader());
    private static final int DAYS_FROM_1900_TO_1904 = 1462;

    @Override
    public boolean recognises(Source source) {
        return Formats.line(source, 0).startsWith("PK\3\4");
    }

    @Override
    public StationFile read(Source source, ReadOptions options) throws IOException {
        List<String> notes = new ArrayList<>();
        Source cells = cells(source, options, notes);
        for (StationReader layout : LAYOUTS) {
            if (layout.recognises(cells)) {
                StationFile file = layout.read(cells, options);
                notes.addAll(file.notes());
                return new StationFile(
                        file.measurements(), file.name(), file.site(), file.surface(), file.horizon(), notes);
            }
        }
        throw InputException.in(
                source.path(), "The sheet is empty.", "Choose another with " + ReadingSettings.SHEET + ".");
    }

    /** The cells of the sheet that the user named, else of the first with a table, with tabs between them. */
    public static Source cells(Source source, ReadOptions options, List<String> notes) throws IOException {
        WorkbookArchive archive = WorkbookArchive.of(source.path());
        try (InputStream in = archive.open(source);
                ReadableWorkbook workbook =
                        new ReadableWorkbook(in, new org.dhatim.fastexcel.reader.ReadingOptions(true, false))) {
            List<Sheet> sheets = workbook.getSheets()
                    .sorted(Comparator.comparing(WorkbookReader::isHidden))
                    .toList();
            String names = sheets.stream().map(Sheet::getName).collect(Collectors.joining(", "));
            Optional<String> wanted = options.get(ReadOptions.SHEET);
            for (Sheet sheet : sheets) {
                if (wanted.isEmpty() || wanted.get().equalsIgnoreCase(sheet.getName())) {
                    Source text = new TextSource(source.path(), text(sheet, archive.from1904()));
                    if (wanted.isPresent()
                            || TableShape.find(text, options).isPresent()
                            || new EpwReader().recognises(text)) {
                        if (wanted.isEmpty() && sheets.size() > 1) {
                            notes.add("The " + (isHidden(sheet) ? "hidden " : "") + "sheet '" + sheet.getName()
                                    + "' is read; " + ReadingSettings.SHEET + " chooses among " + names + ".");
                        }
                        return text;
                    }
                }
            }
            throw InputException.in(
                    source.path(),
                    wanted.map(name -> "It has no sheet '" + name + "'.")
                            .orElse("No sheet has a table with a date and numbers."),
                    "Its sheets are: " + names + ".");
        } catch (ExcelReaderException | NoSuchElementException | IndexOutOfBoundsException | IllegalStateException e) {
            throw new InputException(source.path() + ": The workbook is damaged. Save it again, or as CSV.", e);
        }
    }

    private static boolean isHidden(Sheet sheet) {
        return sheet.getVisibility() != SheetVisibility.VISIBLE;
    }

    private static String text(Sheet sheet, boolean from1904) throws IOException {
        StringBuilder text = new StringBuilder();
        int line = 1;
        int width = 0;
        try (Stream<Row> rows = sheet.openStream()) {
            for (Row row : (Iterable<Row>) rows::iterator) {
                // Blank rows keep their lines, so that a message's line is the sheet's row.
                for (; line < row.getRowNum(); line++) {
                    text.append('\n');
                }
                for (Cell cell : row) {
                    text.append(cell == null ? "" : text(cell, from1904)).append('\t');
                }
                width = Math.max(width, row.getCellCount());
                text.append("\t".repeat(width - row.getCellCount()));
            }
        }
        return text.append('\n').toString();
    }

    private static String text(Cell cell, boolean from1904) {
        if (cell.getType() == CellType.ERROR || cell.getValue() == null) {
            return "";
        }
        if (from1904 && cell.getValue() instanceof Number serial && serial.doubleValue() > 1 && isDate(cell)) {
            return String.valueOf(serial.doubleValue() + DAYS_FROM_1900_TO_1904);
        }
        return cell.getValue()
                .toString()
                .replace('\t', ' ')
                .replace('\n', ' ')
                .replace('\r', ' ')
                .replace('"', '\'');
    }

    private static boolean isDate(Cell cell) {
        Integer id = cell.getDataFormatId();
        return id != null && id >= 14 && id <= 22
                || String.valueOf(cell.getDataFormatString()).matches("(?i).*(yy|dd|mmm).*");
    }
}
