package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Analyses;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.registry.Extension;
import org.heliotilt.report.Presentation;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of any declared analysis. */
final class AnalysisCommand implements Subcommand {
    private final StudyAnalysis analysis;
    private final PositionalParamSpec files;
    private final OutputOptions output;

    private AnalysisCommand(StudyAnalysis analysis, OutputOptions output) {
        this.analysis = analysis;
        this.output = output;
        files = PositionalParamSpec.builder()
                .arity(analysis.needsFiles() ? "1..*" : "0..*")
                .required(analysis.needsFiles())
                .paramLabel("FILE")
                .type(Path[].class)
                .initialValue(new Path[0])
                .description(analysis.operands())
                .build();
    }

    /** The command of that name, if it is an analysis. Picocli's first use is slow, so it overlaps with reading the catalogue. */
    static Optional<CommandLine> of(String name, Terminal terminal) {
        OutputOptions output = new OutputOptions();
        CompletableFuture<CommandLine> outputOptions = CompletableFuture.supplyAsync(() -> new CommandLine(output));
        Optional<Extension> entry = Analyses.find(name, terminal.catalog());
        return entry.map(found -> {
            StudyAnalysis analysis = Analyses.create(found, terminal.catalog());
            CommandSpec mixin = outputOptions.join().getCommandSpec();
            AnalysisCommand command = new AnalysisCommand(analysis, output);
            CommandSpec spec = CommandSpec.wrapWithoutInspection(command)
                    .addMixin("output", mixin)
                    .addPositional(command.files);
            spec.usageMessage()
                    .description(
                            (found.summary() + " " + analysis.details()).strip().replace("%", "%%"));
            return new CommandLine(spec);
        });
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
