package org.heliotilt.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.sky.Decomposed;
import picocli.CommandLine.Option;

/** The options that choose models and set their parameters. */
public final class ModelOptions implements StudyChange {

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
            description =
                    "The decomposition model that feeds them from GHI, even where DHI is measured. With several, compare ranks chains.")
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
        return applyTo(study, List.of(kind));
    }

    /** What {@code --models} names. */
    public List<String> ids() {
        return List.copyOf(models);
    }

    /** Whether several decompositions are named. */
    public boolean namesChains() {
        return decompositions.size() > 1;
    }

    /** Takes {@code --models} for the first kind. Where decompositions take part, {@code --decomposition} selects them. */
    public Study applyTo(Study study, List<ModelKind<?>> kinds) {
        boolean selecting = kinds.contains(ModelKind.DECOMPOSITION);
        if (namesChains() && !selecting) {
            throw new UsageException("--decomposition takes one id here. Several are ranked by compare --kind chain.");
        }
        Study changed = StudyChange.set(
                study, selecting ? Study.models(ModelKind.DECOMPOSITION.id()) : Decomposed.FEED, decompositions);
        changed = StudyChange.set(changed, Study.models(kinds.getFirst().id()), models);
        for (String parameter : parameters) {
            String[] sides = parameter.split("=", 2);
            if (sides.length < 2 || !sides[0].contains(".") || sides[1].isBlank()) {
                throw new UsageException("--set cannot be '" + parameter
                        + "'. Write MODEL.PARAMETER=VALUE, such as perez.set=phoenix1988.");
            }
            changed = changed.withSetting(Study.PARAMETER.member(sides[0]), sides[1]);
        }
        return changed.withCoefficientFiles(Stream.concat(study.coefficientFiles().stream(), coefficients.stream())
                .map(file -> file.toAbsolutePath().normalize())
                .distinct()
                .toList());
    }
}
