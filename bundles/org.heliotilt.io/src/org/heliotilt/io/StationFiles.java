package org.heliotilt.io;

import java.io.EOFException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongConsumer;
import java.util.zip.ZipException;
import org.heliotilt.core.InputException;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Source;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.source.FileSource;
import org.heliotilt.io.table.DelimitedReader;

/** Reads one file with the reader that recognises it. */
final class StationFiles {
    private StationFiles() {}

    static StationFile read(
            Path file, ReadOptions options, Map<String, StationReader> readers, LongConsumer onProgress) {
        try {
            FileSource source = new FileSource(file, options, onProgress);
            return readers.get(format(source, options, readers)).read(source, options);
        } catch (IOException e) {
            throw unreadable(file, e);
        } catch (UncheckedIOException e) {
            throw unreadable(file, e.getCause());
        } catch (IllegalArgumentException | DateTimeException e) {
            throw new InputException(file + ": " + e.getMessage() + ". Mend the file, or fetch it again.", e);
        }
    }

    /** The id of the reader that the user named, else of the first that recognises the file. */
    static String format(Source source, ReadOptions options, Map<String, StationReader> readers) throws IOException {
        String known = String.join(", ", readers.keySet());
        Optional<String> named = options.get(ReadOptions.READER);
        if (named.isPresent() && !readers.containsKey(named.get())) {
            throw new InputException("There is no reader '" + named.get() + "'. Give " + ReadingSettings.READER
                    + " one of " + known + ".");
        }
        if (named.isPresent()) {
            return named.get();
        }
        if (source.head().stream().allMatch(String::isBlank)) {
            throw InputException.in(source.path(), "It is empty.", "Check that it was saved or fetched whole.");
        }
        boolean netCdf = source.head().getFirst().matches("(?s)CDF[\\x01\\x02\\x05].*|.HDF");
        for (Map.Entry<String, StationReader> reader : readers.entrySet()) {
            if (!(netCdf && reader.getValue() instanceof DelimitedReader)
                    && reader.getValue().recognises(source)) {
                return reader.getKey();
            }
        }
        if (netCdf) {
            throw InputException.in(
                    source.path(),
                    "It is NetCDF or HDF5, for which no reader is installed.",
                    "Save it as CSV, as xarray does with open_dataset(FILE).to_dataframe().to_csv(CSV).");
        }
        throw InputException.in(
                source.path(), "It is in none of the known formats (" + known + ").", "Save it as CSV or xlsx.");
    }

    static InputException unreadable(Path file, IOException cause) {
        String message =
                switch (cause) {
                    case EOFException cut -> "It is cut off. Fetch or pack it again.";
                    case ZipException damaged ->
                        "It is damaged (" + damaged.getMessage() + "). Fetch or pack it again.";
                    case AccessDeniedException denied -> "You may not read it. Check its permissions.";
                    default -> "It cannot be read (" + cause.getMessage() + "). Check the file and its disk.";
                };
        return new InputException(file + ": " + message, cause);
    }
}
