package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.Presentation;
import org.heliotilt.station.dataset.Dataset;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that loads one study, or some data files, and shows a result. */
public abstract class AnalysisCommand implements Subcommand {
    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Data files, or one study.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public final int run(Terminal terminal) {
        Study study = configure(station.study(files));
        output.check(station.inputs(study, files));
        Presentation result = analyse(load(study, terminal), terminal);
        terminal.ended("analysis");
        output.write(result, terminal);
        return 0;
    }

    /** Puts the command's own options into the study, so that the window can hold the same. */
    protected Study configure(Study study) {
        return study;
    }

    /** Loads the study and warns of its findings. */
    protected Dataset load(Study study, Terminal terminal) {
        return Loader.loadAndCheck(study, terminal);
    }

    /** Runs the analysis. The terminal takes its progress. */
    protected abstract Presentation analyse(Dataset data, Terminal terminal);

    protected final OutputOptions output() {
        return output;
    }
}
