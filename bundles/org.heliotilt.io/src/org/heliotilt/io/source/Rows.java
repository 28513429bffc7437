package org.heliotilt.io.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.Source;

/**
 * Walks through text row by row. Cells are ranges of one buffer, so that a file of millions of numbers is read without
 * making a string. Cells may be quoted, and lose the blanks around them.
 */
public final class Rows implements Closeable {
    /** As the delimiter: any run of blanks and tabs. */
    public static final char BLANKS = ' ';

    private static final int QUOTED_LENGTH = 60;

    private final Path path;
    private final InputStream in;
    private final byte delimiter;
    private final Numbers numbers;
    private final byte[] buffer = new byte[Limits.LINE_BYTES];
    private final int[] starts = new int[Limits.COLUMNS];
    private final int[] ends = new int[Limits.COLUMNS];
    private int position;
    private int limit;
    private boolean drained;
    private int rowStart;
    private int rowEnd;
    private int count;
    private long line;
    private int quotedBreaks;

    /** Rows whose numbers have a decimal point. */
    public Rows(Source source, char delimiter) throws IOException {
        this(source, delimiter, new Numbers('.'));
    }

    public Rows(Source source, char delimiter, Numbers numbers) throws IOException {
        this.path = source.path();
        this.in = source.utf8();
        this.delimiter = (byte) delimiter;
        this.numbers = numbers;
    }

    /** Moves to the next row, blank or not; false at the end of the file. */
    public boolean next() throws IOException {
        line += 1 + quotedBreaks;
        while (true) {
            count = 0;
            quotedBreaks = 0;
            int end = delimiter == BLANKS ? splitAtBlanks() : split();
            // One byte beyond the line's end must be at hand, to tell CR from CR LF.
            if (end + 1 < limit || drained) {
                rowStart = position;
                rowEnd = end;
                boolean pair = end + 1 < limit && buffer[end] == '\r' && buffer[end + 1] == '\n';
                position = Math.min(limit, end + (pair ? 2 : 1));
                return rowStart < limit;
            }
            fill();
        }
    }

    private void fill() throws IOException {
        if (position == 0 && limit == buffer.length) {
            throw error(
                    "The line is longer than " + Limits.LINE_BYTES / 1024 + " KiB.",
                    "Check that this is a table with a record on each line, and that no quotation mark is left open.");
        }
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        position = 0;
        limit += in.readNBytes(buffer, limit, buffer.length - limit);
        drained = limit < buffer.length;
    }

    private int split() {
        byte[] bytes = buffer;
        int end = limit;
        int start = position;
        for (int i = start; i < end; i++) {
            byte b = bytes[i];
            if (b == delimiter) {
                addTrimmed(start, i);
                start = i + 1;
            } else if (b <= '"') {
                if (b == '\n' || b == '\r') {
                    end = i;
                } else if (b == '"' && (i == start || bytes[i - 1] <= ' ' && bytes[start] <= ' ')) {
                    i = closingQuote(i);
                }
            }
        }
        addTrimmed(start, end);
        return end;
    }

    private int closingQuote(int opening) {
        for (int i = opening + 1; i < limit; i++) {
            if (buffer[i] == '\n') {
                quotedBreaks++;
            } else if (buffer[i] == '"' && (++i == limit || buffer[i] != '"')) {
                return i - 1;
            }
        }
        if (drained) {
            throw error("A quotation mark is never closed.", "Close or remove it.");
        }
        return limit;
    }

    private int splitAtBlanks() {
        byte[] bytes = buffer;
        int end = limit;
        int i = position;
        while (i < end) {
            byte b = bytes[i];
            if (b > ' ' || b < 0) {
                int start = i;
                do {
                    i++;
                } while (i < end && (bytes[i] & 0xFF) > ' ');
                add(start, i);
            } else if (b == '\n' || b == '\r') {
                break;
            } else {
                i++;
            }
        }
        return i;
    }

    private void addTrimmed(int from, int to) {
        int start = from;
        int end = to;
        while (start < end && isPadding(buffer[start])) {
            start++;
        }
        while (start < end && isPadding(buffer[end - 1])) {
            end--;
        }
        add(start, end);
    }

    private static boolean isPadding(byte b) {
        return (b & 0xFF) <= ' ' || b == '"';
    }

    private void add(int from, int to) {
        if (count == starts.length) {
            throw error(
                    "The row has more than " + Limits.COLUMNS + " cells.", "Remove the columns that are not needed.");
        }
        starts[count] = from;
        ends[count++] = to;
    }

    /** Passes over the rest of the file, which lets a packed file's checksum be tested. */
    public void skipRest() throws IOException {
        while (!drained) {
            position = limit;
            fill();
        }
        position = limit;
    }

    /** The number of cells in this row. */
    public int count() {
        return count;
    }

    /** The number of cells up to the last that holds anything; 0 for a blank row. */
    public int filled() {
        int filled = count;
        while (filled > 0 && starts[filled - 1] == ends[filled - 1]) {
            filled--;
        }
        return filled;
    }

    /** The row's line, counted from 1. */
    public long line() {
        return line;
    }

    /** Whether the file stops on this row without a line end, as it does when it was cut off. */
    public boolean isUnterminated() {
        return rowEnd == limit;
    }

    /** Whether the row's first character is this one. */
    public boolean startsWith(char first) {
        return rowEnd > rowStart && buffer[rowStart] == first;
    }

    /** A cell's value: NaN if it is absent or missing, {@link Numbers#TEXT} if it is no number. */
    public double value(int cell) {
        return cell < count ? numbers.parse(buffer, starts[cell], ends[cell]) : Double.NaN;
    }

    /** A cell's value, NaN if it is missing; text is an error. */
    public double number(int cell) {
        double value = value(cell);
        if (value == Numbers.TEXT) {
            throw error(quoted(cell) + " is not a number.", "Mend the line, or fetch the file again.");
        }
        return value;
    }

    /** A cell that must hold a whole number. */
    public int integer(int cell) {
        double value = value(cell);
        if (value != (int) value) {
            throw error(quoted(cell) + " is not a whole number.", "Mend the line, or fetch the file again.");
        }
        return (int) value;
    }

    public String text(int cell) {
        if (cell >= count) {
            return "";
        }
        return new String(buffer, starts[cell], ends[cell] - starts[cell], StandardCharsets.UTF_8)
                .replace("\"\"", "\"")
                .replace('\u00a0', ' ')
                .replace("\ufeff", "")
                .replace("\r\n", " ")
                .replace('\n', ' ')
                .strip();
    }

    /** The cells up to the last that holds anything. */
    public List<String> texts() {
        return IntStream.range(0, filled()).mapToObj(this::text).toList();
    }

    /** The row as the file has it. */
    public String whole() {
        return new String(buffer, rowStart, rowEnd - rowStart, StandardCharsets.UTF_8);
    }

    /** A cell as a message shows it. */
    public String quoted(int cell) {
        String text = text(cell).replaceAll("\\p{Cc}", "?");
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** The bytes into which {@link #start} and {@link #end} point, until the next row. */
    public byte[] buffer() {
        return buffer;
    }

    public int start(int cell) {
        return cell < count ? starts[cell] : 0;
    }

    public int end(int cell) {
        return cell < count ? ends[cell] : 0;
    }

    /** The error for a fault on this row. */
    public InputException error(String problem, String remedy) {
        return InputException.at(path, line, problem, remedy);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
