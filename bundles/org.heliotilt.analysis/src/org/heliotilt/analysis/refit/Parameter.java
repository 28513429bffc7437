package org.heliotilt.analysis.refit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.ParameterInfo;
import org.heliotilt.station.models.SavedSets;

/**
 * A number that a model declares.
 *
 * @param name as {@code MODEL.PARAMETER}
 * @param initial where a fit begins; a locked parameter stays there
 */
public record Parameter(String name, ParameterInfo info, double published, double initial, boolean locked) {
    private static final MathContext DIGITS = new MathContext(6);

    /** Those of a file's model and ground; an InputException if a model, a value or a lock is wrong, or if there are none. */
    public static List<Parameter> of(ModelFile file, Catalog catalog) {
        List<String> locks = RefitOptions.LOCK.in(file.settings());
        List<Parameter> all = new ArrayList<>();
        for (ModelInfo model : models(file, catalog)) {
            for (ParameterInfo info : model.parameters()) {
                String name = model.id() + "." + info.id();
                if (info.type() == ParameterInfo.Type.NUMBER) {
                    all.add(new Parameter(
                            name,
                            info,
                            Double.parseDouble(info.defaultValue()),
                            Double.parseDouble(file.parameters().text(name, info.defaultValue())),
                            locks.contains(name) || locks.contains(info.id()) || info.min() == info.max()));
                }
            }
        }
        if (all.isEmpty()) {
            throw nothingToFit(file, catalog);
        }
        if (!all.stream()
                .flatMap(each -> Stream.of(each.name, each.info.id()))
                .toList()
                .containsAll(locks)) {
            throw RefitOptions.LOCK.invalid(
                    file.settings(),
                    "Choose from: "
                            + String.join(
                                    ", ", all.stream().map(Parameter::name).toList()) + ".");
        }
        return List.copyOf(all);
    }

    /** A file's model, and its ground if it has one. */
    public static List<ModelInfo> models(ModelFile file, Catalog catalog) {
        return file.isDecomposition()
                ? List.of(SavedSets.decomposition(file, catalog).info())
                : List.of(
                        SavedSets.diffuse(file, catalog).info(),
                        catalog.find(ModelKind.GROUND, file.ground()).orElseThrow());
    }

    private static InputException nothingToFit(ModelFile file, Catalog catalog) {
        List<String> others = withNumbers(catalog, SavedSets.kindOf(file));
        return new InputException("The model " + file.startName()
                + " declares no numeric parameter, so there is nothing to fit."
                + (others.isEmpty() ? "" : " These have some: " + String.join(", ", others) + ".")
                + (file.isDecomposition()
                        ? ""
                        : " To fit the ground under it, give " + Study.GROUND + " one of: "
                                + String.join(", ", withNumbers(catalog, ModelKind.GROUND))
                                + ". The Perez coefficients are fitted by a refit that names no model."));
    }

    /** The ids of the models of a kind that declare a number. */
    public static List<String> withNumbers(Catalog catalog, ModelKind<?> kind) {
        return catalog.models(kind).stream()
                .filter(model -> model.parameters().stream().anyMatch(info -> info.type() == ParameterInfo.Type.NUMBER))
                .map(ModelInfo::id)
                .toList();
    }

    /** A file with these values for these parameters. */
    static ModelFile written(ModelFile file, List<Parameter> parameters, double[] values) {
        Settings all = file.parameters();
        for (int i = 0; i < values.length; i++) {
            Parameter parameter = parameters.get(i);
            all = all.with(
                    parameter.name,
                    BigDecimal.valueOf(parameter.allowed(values[i]))
                            .stripTrailingZeros()
                            .toPlainString());
        }
        return file.fitted(all, file.provenance());
    }

    double allowed(double value) {
        return Math.clamp(value, info.min(), info.max());
    }

    /** As it is saved and scored. */
    double rounded(double value) {
        return locked
                ? initial
                : allowed(BigDecimal.valueOf(value).round(DIGITS).doubleValue());
    }

    /** How large it may be expected to be. */
    double size() {
        return Math.min(info.max() - info.min(), Math.max(Math.abs(published), 1));
    }

    /** A step for a derivative that stays within the range. */
    double nudge(double value) {
        double step = 1e-6 * Math.min(size(), Math.max(Math.abs(value), Math.abs(published)) + 0.01);
        return value + step > info.max() ? -step : step;
    }
}
