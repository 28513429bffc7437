package org.heliotilt.io.formats;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.Source;
import org.heliotilt.io.source.Limits;

/**
 * What the spreadsheet library misses in an xlsx file.
 *
 * @param from1904 whether its days count from 1904
 * @param textDates whether it has cells that hold a date as ISO 8601 text
 */
record WorkbookArchive(boolean from1904, boolean textDates) {
    private static final Pattern FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)[\"']");
    private static final String DATE_TYPE = " t=\"d\"";
    private static final int PIECE_BYTES = 1 << 16;

    /** The bytes of one piece that are searched again with the next, so that no attribute is missed between them. */
    private static final int OVERLAP = 32;

    /** Looks through the whole archive, and refuses one that passes the limits of size. */
    static WorkbookArchive of(Path file) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            if (zip.stream().noneMatch(entry -> entry.getName().startsWith("xl/"))) {
                throw InputException.in(
                        file, "It is a zip archive, but no xlsx workbook.", "Unpack it, or save it as xlsx or CSV.");
            }
            long packed = Files.size(file);
            long unpacked = 0;
            boolean from1904 = false;
            boolean textDates = false;
            // The sizes that an archive declares cannot be trusted.
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    String text = "";
                    for (byte[] piece = in.readNBytes(PIECE_BYTES);
                            piece.length > 0;
                            piece = in.readNBytes(PIECE_BYTES)) {
                        unpacked += piece.length;
                        Limits.checkUnpacked(file, packed, unpacked);
                        text = text.substring(Math.max(0, text.length() - OVERLAP))
                                + new String(piece, StandardCharsets.ISO_8859_1);
                        from1904 |= entry.getName().endsWith("workbook.xml")
                                && FROM_1904.matcher(text).find();
                        textDates |= isSheet(entry) && text.contains(DATE_TYPE);
                    }
                }
            }
            return new WorkbookArchive(from1904, textDates);
        }
    }

    private static boolean isSheet(ZipEntry entry) {
        return entry.getName().startsWith("xl/worksheets/");
    }

    /** The workbook's bytes, with the cells of dates as text turned into cells of text. */
    InputStream open(Source source) throws IOException {
        if (!textDates) {
            return source.bytes();
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile zip = new ZipFile(source.path().toFile());
                ZipOutputStream copy = new ZipOutputStream(bytes)) {
            copy.setLevel(Deflater.BEST_SPEED);
            for (ZipEntry entry : Collections.list(zip.entries())) {
                try (InputStream in = zip.getInputStream(entry)) {
                    String text = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
                    copy.putNextEntry(new ZipEntry(entry.getName()));
                    copy.write((isSheet(entry) ? text.replace(DATE_TYPE, " t=\"str\"") : text)
                            .getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        }
        return new ByteArrayInputStream(bytes.toByteArray());
    }
}
