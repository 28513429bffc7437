package org.heliotilt.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.builtin.NamedSet;
import org.heliotilt.engine.job.Outputs;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.report.refit.CoefficientExport;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.write.TableFormat;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt coefficients}. */
final class CoefficientsCommand implements Subcommand {
    private static final String NUMPY = "numpy";

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE|SET",
            description = "A *.perez or *.fit file, or the id of a published set. Without one, the sets are listed.")
    private @Nullable String word;

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            description = "table (default), csv, json, markdown, latex, xlsx, or numpy for an array in pvlib's layout.")
    private @Nullable String format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write to a file. Its extension gives the default format; .py is numpy.")
    private @Nullable Path out;

    @Override
    public int run(Settings given, Terminal terminal) {
        String chosen = format();
        Outputs.checkResults(Stream.ofNullable(out).toList(), List.of());
        String named = word;
        if (named == null) {
            if (chosen.equals(NUMPY)) {
                throw new UsageException("Name the set or the *.perez file to export.");
            }
            write(List.of(CoefficientExport.catalogue(terminal.catalog().perezSets())), chosen, terminal);
            return 0;
        }
        if (named.toLowerCase(Locale.ROOT).endsWith(ModelFile.EXTENSION)) {
            exportFit(Path.of(named), chosen, terminal);
            return 0;
        }
        NamedSet set = NamedSet.of(named, terminal);
        Outputs.checkResults(
                Stream.ofNullable(out).toList(), set.file().stream().toList());
        if (chosen.equals(NUMPY)) {
            OutputOptions.write(
                    out,
                    stream -> stream.write(CoefficientExport.numpy(set.name(), set.coefficients())
                            .getBytes(StandardCharsets.UTF_8)),
                    terminal);
            return 0;
        }
        List<Table> tables = new ArrayList<>(
                List.of(CoefficientExport.table("Perez coefficients: " + set.name(), set.coefficients(), List.of())));
        if (chosen.equals(Settings.idOf(TableFormat.TABLE))) {
            set.file().ifPresent(file -> tables.add(CoefficientExport.provenance(PerezFile.read(file))));
        }
        write(tables, chosen, terminal);
        return 0;
    }

    private void exportFit(Path file, String chosen, Terminal terminal) {
        if (chosen.equals(NUMPY)) {
            throw new UsageException("Only a Perez set has a layout in pvlib. Export a *.fit file as csv or json.");
        }
        Outputs.checkResults(Stream.ofNullable(out).toList(), List.of(file));
        ModelFile fit = ModelFile.read(file);
        Table values = CoefficientExport.table(PerezFile.idOf(file), fit, terminal.catalog());
        boolean forPeople = chosen.equals(Settings.idOf(TableFormat.TABLE));
        write(forPeople ? List.of(values, CoefficientExport.provenance(fit)) : List.of(values), chosen, terminal);
    }

    private String format() {
        Commands.requireOneOf(
                "--format",
                format,
                Stream.concat(Arrays.stream(TableFormat.values()).map(Settings::idOf), Stream.of(NUMPY))
                        .toList());
        Path file = out;
        Optional<String> byExtension = file == null
                ? Optional.empty()
                : CoefficientExport.isNumpy(file)
                        ? Optional.of(NUMPY)
                        : TableFormat.of(file).map(Settings::idOf);
        String chosen = Objects.toString(format, byExtension.orElse(Settings.idOf(TableFormat.TABLE)))
                .toLowerCase(Locale.ROOT);
        if (chosen.equals(Settings.idOf(TableFormat.XLSX)) && out == null) {
            throw new UsageException("A spreadsheet needs a file. Add --out FILE.xlsx.");
        }
        return chosen;
    }

    private void write(List<Table> tables, String chosen, Terminal terminal) {
        TableFormat as = TableFormat.valueOf(chosen.toUpperCase(Locale.ROOT));
        OutputOptions.write(out, stream -> OutputOptions.writeTables(tables, as, stream), terminal);
    }
}
