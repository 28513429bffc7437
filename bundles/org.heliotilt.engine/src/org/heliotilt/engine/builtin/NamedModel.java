package org.heliotilt.engine.builtin;

import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.analysis.refit.Parameter;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.sky.Ground;

/** Finds the model that a word stands for in a refit, with the ground and the parameters that the studies give it. */
final class NamedModel {
    private NamedModel() {}

    static ModelFile of(String word, Collection<Study> studies, Job job) {
        Catalog catalog = job.host().catalog();
        ModelInfo model = Stream.of(ModelKind.DIFFUSE, ModelKind.DECOMPOSITION)
                .flatMap(kind -> catalog.models(kind).stream())
                .filter(info -> info.id().equalsIgnoreCase(word))
                .min(Comparator.comparing(
                        info -> !Parameter.withNumbers(catalog, info.kind()).contains(info.id())))
                .orElseThrow(() -> new InputException("There is no diffuse or decomposition model '" + word
                        + "'. The catalogue lists them. A ground model is named by " + Study.GROUND + "."));
        boolean diffuse = model.kind() == ModelKind.DIFFUSE;
        if (!diffuse && Study.GROUND.isIn(job.given())) {
            throw new UsageException(
                    "A decomposition model is fitted to DHI, so " + Study.GROUND + " has no part in it.");
        }
        ModelFile bare = ModelFile.of(model.id(), diffuse ? ground(studies, catalog) : "");
        Map<String, String> values = new HashMap<>();
        for (Study study : studies) {
            ModelSet.of(study, catalog, model.kind(), List.of(model.id())).require(model.id());
            study.settings().under(Study.PARAMETER).values().forEach((name, value) -> {
                if (bare.owns(name)
                        && !values.computeIfAbsent(name, absent -> value).equals(value)) {
                    throw new InputException(
                            "The studies give " + name + " different values. Choose one with " + Study.PARAMETER + ".");
                }
            });
        }
        return bare.edited(new Settings(values));
    }

    /** A study that names none goes along with the others. */
    private static String ground(Collection<Study> studies, Catalog catalog) {
        List<String> named = studies.stream()
                .filter(study -> Study.GROUND.isIn(study.settings()))
                .map(study -> Ground.of(study, catalog).info().id())
                .distinct()
                .toList();
        if (named.size() > 1) {
            throw new InputException("The studies name different ground models, " + Phrases.list(named)
                    + ". Choose one with " + Study.GROUND + ".");
        }
        return named.isEmpty() ? Study.GROUND.otherwise() : named.getFirst();
    }
}
