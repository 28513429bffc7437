package org.heliotilt.cli.document;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.OutputOptions;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.document.Citation;
import org.heliotilt.report.document.HtmlReport;
import org.heliotilt.report.document.StudyReport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt report}. */
public final class ReportCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "One study, or data files.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Mixin
    private ModelOptions models = new ModelOptions();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The HTML file. Default: the study's name with .html, beside it. '-' is standard output.")
    private @Nullable Path out;

    @Option(names = "--bibtex", paramLabel = "FILE", description = "Write the references to this file too.")
    private @Nullable Path bibtex;

    @Override
    public int run(Terminal terminal) {
        Study study = models.applyTo(station.study(files));
        Path named = out;
        Path page = named == null ? HtmlReport.beside(files.getFirst()) : named;
        Path references = bibtex;
        OutputOptions.protect(page, station.inputs(study, files));
        if (references != null) {
            OutputOptions.protect(references, station.inputs(study, files));
        }
        StudyReport report = StudyReport.of(Loader.loadAndCheck(study, terminal), terminal);
        if (references != null) {
            AtomicFile.write(
                    references,
                    stream -> stream.write(Citation.bibtex(report.citations()).getBytes(StandardCharsets.UTF_8)));
        }
        if (page.toString().equals("-")) {
            terminal.print(stream -> HtmlReport.write(report, stream));
        } else {
            HtmlReport.save(report, page);
            terminal.println("Wrote " + page);
        }
        return 0;
    }
}
