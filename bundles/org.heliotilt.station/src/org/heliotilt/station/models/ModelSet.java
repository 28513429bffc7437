package org.heliotilt.station.models;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/**
 * The models of one kind that a study asks for, with its parameters applied.
 *
 * @param notRun those that could not be created or do not suit the data
 * @param <M> the interface of the kind
 */
public record ModelSet<M>(List<LoadedModel<M>> models, List<NotRun> notRun) {

    /** The models with these ids or in these groups, and the study's saved fits of that kind. */
    public static <M> ModelSet<M> of(Study study, Catalog catalog, ModelKind<M> kind, List<String> names) {
        List<LoadedModel<M>> saved = SavedSets.of(study, catalog, kind);
        List<String> declared = names.stream()
                .filter(name -> saved.stream().noneMatch(set -> set.id().equals(name)))
                .toList();
        Settings parameters = study.settings().under(Study.PARAMETER);
        parameters.values().keySet().forEach(name -> requireDeclared(catalog, name));
        List<LoadedModel<M>> models = new ArrayList<>();
        List<NotRun> notRun = new ArrayList<>();
        for (ModelInfo info : catalog.select(kind, declared)) {
            Map<String, String> typed = new TreeMap<>();
            info.parameters()
                    .forEach(parameter -> parameters
                            .get(info.id() + "." + parameter.id())
                            .ifPresent(value -> typed.put(parameter.id(), value)));
            try {
                models.add(catalog.create(kind, info.id(), typed));
            } catch (ModelException e) {
                notRun.add(new NotRun(e.modelId(), e.reason()));
            }
        }
        models.addAll(saved);
        return new ModelSet<>(List.copyOf(models), List.copyOf(notRun));
    }

    /** The same set without the models for which a reason is given. */
    public ModelSet<M> except(Function<LoadedModel<M>, Optional<String>> reason) {
        List<LoadedModel<M>> kept = new ArrayList<>();
        List<NotRun> left = new ArrayList<>(notRun);
        for (LoadedModel<M> model : models) {
            reason.apply(model).ifPresentOrElse(text -> left.add(new NotRun(model.id(), text)), () -> kept.add(model));
        }
        return new ModelSet<>(List.copyOf(kept), List.copyOf(left));
    }

    /** The same set without the models that make no sense on a plane this steep. */
    public ModelSet<M> upToTilt(double tiltDeg) {
        return except(model -> tiltDeg > model.info().maxTiltDeg()
                ? Optional.of("it holds only up to a tilt of "
                        + Math.round(model.info().maxTiltDeg()) + " degrees")
                : Optional.empty());
    }

    /** The model with this id, or an InputException that says why it is not here. */
    public LoadedModel<M> require(String id) {
        for (NotRun absent : notRun) {
            if (absent.model().equalsIgnoreCase(id)) {
                throw new ModelException(id, absent.reason());
            }
        }
        return models.stream()
                .filter(model -> model.id().equalsIgnoreCase(id))
                .min(Comparator.comparing(model -> !model.id().equals(id)))
                .orElseThrow(() -> new InputException("'" + id + "' stands for several models. Choose one."));
    }

    /** What the user must be told about the chosen parameters. */
    public List<String> warnings() {
        return models.stream().flatMap(model -> model.warnings().stream()).toList();
    }

    /** The ids and groups of a kind that a study selects, else the one given. */
    public static List<String> selected(Study study, ModelKind<?> kind, String unselected) {
        List<String> names = Study.models(kind.id()).in(study.settings());
        return names.isEmpty() ? List.of(unselected) : names;
    }

    /** A mistyped parameter must not pass as if it had been applied. */
    private static void requireDeclared(Catalog catalog, String name) {
        String id = name.substring(0, Math.max(0, name.lastIndexOf('.')));
        List<ModelInfo> models = ModelKind.DECLARED.stream()
                .flatMap(kind -> catalog.find(kind, id).stream())
                .toList();
        List<String> known = models.stream()
                .flatMap(info -> info.parameters().stream())
                .map(parameter -> id + "." + parameter.id())
                .toList();
        if (!known.contains(name)) {
            String remedy = known.isEmpty()
                    ? "The model '" + id + "' has none."
                    : "Choose from: " + String.join(", ", known) + ".";
            throw new InputException("There is no parameter '" + name + "'. "
                    + (models.isEmpty() ? "No model has the id '" + id + "'." : remedy));
        }
    }
}
