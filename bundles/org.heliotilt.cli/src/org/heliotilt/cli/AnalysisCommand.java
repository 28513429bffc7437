package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.List;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Analyses;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.Extension;
import org.heliotilt.report.Presentation;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The command of any declared analysis. */
final class AnalysisCommand implements Subcommand {
    private final StudyAnalysis analysis;
    private final PositionalParamSpec files;

    @Mixin
    private OutputOptions output = new OutputOptions();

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

    static CommandLine of(Extension entry, Catalog catalog) {
        AnalysisCommand command = new AnalysisCommand(Analyses.create(entry, catalog));
        CommandLine line = new CommandLine(command);
        line.getCommandSpec()
                .addPositional(command.files)
                .usageMessage()
                .description((entry.summary() + " " + command.analysis.details())
                        .strip()
                        .replace("%", "%%"));
        return line;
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
