package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Analyses;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.report.Presentation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of any declared analysis. */
final class AnalysisCommand implements Subcommand {
    private final StudyAnalysis analysis;
    private final PositionalParamSpec files;
    private final OutputOptions output = new OutputOptions();

    private AnalysisCommand(StudyAnalysis analysis) {
        this.analysis = analysis;
        files = PositionalParamSpec.builder()
                .arity(analysis.needsFiles() ? "1..*" : "0..*")
                .required(analysis.needsFiles())
                .paramLabel("FILE")
                .type(Path[].class)
                .initialValue(new Path[0])
                .description(analysis.operands())
                .build();
    }

    /** The command of that name, if it is an analysis. */
    static Optional<CommandLine> of(String name, Terminal terminal) {
        return Analyses.find(name, terminal.catalog()).map(found -> {
            StudyAnalysis analysis = Analyses.create(found, terminal.catalog());
            AnalysisCommand command = new AnalysisCommand(analysis);
            CommandSpec spec = CommandSpec.wrapWithoutInspection(command).addPositional(command.files);
            spec.usageMessage()
                    .description(
                            (found.summary() + " " + analysis.details()).strip().replace("%", "%%"));
            return new CommandLine(spec);
        });
    }

    @Override
    public Optional<OutputOptions> output() {
        return Optional.of(output);
    }

    @Override
    public List<Setting<?>> options() {
        return analysis.allSettings();
    }

    @Override
    public int run(Settings given, Terminal terminal) {
        Path[] named = files.getValue();
        Presentation result =
                analysis.run(new Job(analysis, List.of(named), given, output.audience(), output.files(), terminal));
        terminal.ended("analysis");
        output.write(result, terminal);
        return 0;
    }
}
