package org.heliotilt.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Where a result goes, and in which format. */
final class OutputOptions {
    private final OptionSpec format =
            option("--format", "FORMAT", TableFormat.class, "table (default), csv, json, markdown, latex or xlsx.");
    private final OptionSpec out =
            option("--out", "FILE", Path.class, "Write the result to a file. Its extension gives the default format.");
    private final OptionSpec plot =
            option("--plot", "FILE", Path.class, "Draw the result into a .svg, .pdf or .png file.");

    private static OptionSpec option(String name, String label, Class<?> type, String help) {
        return OptionSpec.builder(name)
                .paramLabel(label)
                .type(type)
                .description(help)
                .build();
    }

    /** They are no annotated fields, since reading the first annotation would take a tenth of a short analysis. */
    void addTo(CommandSpec command) {
        command.addOption(format).addOption(out).addOption(plot);
    }

    private Optional<Path> out() {
        return Optional.ofNullable(out.getValue());
    }

    private Optional<Path> plot() {
        return Optional.ofNullable(plot.getValue());
    }

    public TableFormat format() {
        return Optional.<TableFormat>ofNullable(format.getValue())
                .or(() -> out().flatMap(TableFormat::of))
                .orElse(TableFormat.TABLE);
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
        if (format() == TableFormat.XLSX && out().isEmpty()) {
            throw new UsageException("A spreadsheet needs a file. Add --out FILE.xlsx.");
        }
        Path figure = plot().orElse(null);
        if (figure != null && FigureFormat.of(figure).isEmpty()) {
            throw new UsageException("--plot cannot be '" + figure + "'. End the name with .svg, .pdf or .png.");
        }
        return Stream.concat(out().stream(), plot().stream()).toList();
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
        Path figure = plot().orElse(null);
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
        write(out().orElse(null), writing, terminal);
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
