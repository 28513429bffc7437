package org.heliotilt.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.compare.StationRanking;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.builtin.CompareAnalysis;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.engine.job.Task;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.document.Citation;
import org.heliotilt.report.document.HtmlReport;
import org.heliotilt.report.document.StudyReport;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt report}. */
final class ReportCommand extends Task implements Subcommand {
    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Data files, one study, or several studies for one ranking over their stations.")
    private List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "The HTML file. Default: the study's name with .html, beside it. '-' is standard output.")
    private @Nullable Path out;

    @Option(names = "--bibtex", paramLabel = "FILE", description = "Write the references to this file too.")
    private @Nullable Path bibtex;

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(List.of(Study.models(ModelKind.DIFFUSE.id())), StudyOptions.MODELS);
    }

    @Override
    public List<Setting<?>> options() {
        return allSettings();
    }

    @Override
    public int run(Settings given, Terminal terminal) {
        Path named = out;
        Path page = named == null ? HtmlReport.beside(files) : named;
        Path references = bibtex;
        List<Path> written = Stream.of(page, references)
                .filter(file -> file != null && !file.toString().equals("-"))
                .toList();
        Job job = new Job(this, files, given, Audience.READER, written, terminal);
        StudyReport report =
                CompareAnalysis.isOfStations(files) ? ofStations(job) : StudyReport.of(job.data(), terminal);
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

    private static StudyReport ofStations(Job job) {
        StationRanking ranking = CompareAnalysis.stations(job);
        ranking.failed()
                .forEach(failure -> job.warn("the station " + failure.station() + " is left out. " + failure.reason()));
        return StudyReport.of(ranking);
    }
}
