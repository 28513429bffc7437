package org.heliotilt.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Outputs;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.write.FigureFormat;
import org.heliotilt.report.write.Spreadsheet;
import org.heliotilt.report.write.TableFormat;
import picocli.CommandLine.Option;

/** Where a result goes, and in which format. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (default), csv, json, markdown, latex or xlsx.")
    private @Nullable TableFormat format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the result to a file. Its extension gives the default format.")
    private @Nullable Path out;

    @Option(names = "--plot", paramLabel = "FILE", description = "Draw the result into a .svg, .pdf or .png file.")
    private @Nullable Path plot;

    public TableFormat format() {
        TableFormat given = format;
        Path file = out;
        if (given != null) {
            return given;
        }
        return file == null ? TableFormat.TABLE : TableFormat.of(file).orElse(TableFormat.TABLE);
    }

    Audience audience() {
        return switch (format()) {
            case CSV, JSON -> Audience.SCRIPT;
            case XLSX -> Audience.WORKBOOK;
            default -> Audience.READER;
        };
    }

    /** The files that will be written. Rejects what cannot work. */
    List<Path> files() {
        if (format() == TableFormat.XLSX && out == null) {
            throw new UsageException("A spreadsheet needs a file. Add --out FILE.xlsx.");
        }
        Path figure = plot;
        if (figure != null && FigureFormat.of(figure).isEmpty()) {
            throw new UsageException("--plot cannot be '" + figure + "'. End the name with .svg, .pdf or .png.");
        }
        return Stream.of(out, plot).filter(Objects::nonNull).toList();
    }

    /** For a command that runs no job: guards the files before any work is done. */
    void check(List<Path> inputs) {
        Outputs.checkResults(files(), inputs);
    }

    /** Writes the tables, and the figures if a plot was asked for. CSV has no room for notes, so they go to standard error. */
    public void write(Presentation result, Terminal terminal) {
        List<Table> tables = audience() == Audience.SCRIPT ? result.tables().subList(0, 1) : result.tables();
        if (format() == TableFormat.CSV) {
            result.tables().forEach(table -> table.notes().forEach(terminal::note));
        }
        write(stream -> writeTables(tables, format(), stream), terminal);
        Path figure = plot;
        if (figure != null) {
            List<Figure> figures = result.figures().get();
            if (figures.isEmpty()) {
                throw new UsageException("This result has no figure. Leave out --plot.");
            }
            FigureFormat drawn = FigureFormat.of(figure).orElseThrow();
            drawn.warning(figures).ifPresent(terminal::warn);
            drawn.save(figures, figure);
        }
    }

    /** Writes any other result to the file, else to standard output. */
    public void write(Terminal.Writing writing, Terminal terminal) {
        write(out, writing, terminal);
    }

    static void write(@Nullable Path file, Terminal.Writing writing, Terminal terminal) {
        if (file == null) {
            terminal.print(writing);
        } else {
            AtomicFile.write(file, writing::to);
        }
    }

    static void writeTables(List<Table> tables, TableFormat format, OutputStream stream) throws IOException {
        if (format == TableFormat.XLSX) {
            Spreadsheet.write(tables, stream);
            return;
        }
        for (int i = 0; i < tables.size(); i++) {
            if (i > 0) {
                stream.write('\n');
            }
            format.write(tables.get(i), stream);
        }
    }
}
