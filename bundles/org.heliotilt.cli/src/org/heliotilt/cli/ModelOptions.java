package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import picocli.CommandLine.Option;

/** The options that choose models and set their parameters. */
public final class ModelOptions implements StudyChange {
    private static final String DECOMPOSITION = "decomposition";

    @Option(
            names = "--models",
            split = ",",
            paramLabel = "ID",
            description = "Model ids, or groups such as classic and all.")
    private List<String> models = new ArrayList<>();

    @Option(
            names = "--decomposition",
            split = ",",
            paramLabel = "ID",
            description = "The decomposition models that feed them from GHI.")
    private List<String> decompositions = new ArrayList<>();

    @Option(names = "--set", paramLabel = "MODEL.PARAMETER=VALUE", description = "A model's parameter. Repeatable.")
    private List<String> parameters = new ArrayList<>();

    @Option(
            names = "--coefficients",
            paramLabel = "FILE",
            description = "A saved Perez set as one more model, named after its file. Repeatable.")
    private List<Path> coefficients = new ArrayList<>();

    /** Takes {@code --models} for diffuse models. */
    @Override
    public Study applyTo(Study study) {
        return applyTo(study, ModelKind.DIFFUSE);
    }

    /** Takes {@code --models} for models of this kind. */
    public Study applyTo(Study study, ModelKind<?> kind) {
        Study changed = StudyChange.set(study, Study.MODELS + DECOMPOSITION, decompositions);
        changed = StudyChange.set(changed, Study.MODELS + kind.id(), models);
        for (String parameter : parameters) {
            String[] sides = parameter.split("=", 2);
            if (sides.length < 2 || !sides[0].contains(".") || sides[1].isBlank()) {
                throw new UsageException("--set cannot be '" + parameter
                        + "'. Write MODEL.PARAMETER=VALUE, such as perez.set=phoenix1988.");
            }
            changed = changed.withSetting(Study.PARAMETER + sides[0], sides[1]);
        }
        return changed.withCoefficientFiles(Stream.concat(study.coefficientFiles().stream(), coefficients.stream())
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList());
    }
}
