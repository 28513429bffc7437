package org.heliotilt.station.sky;

import java.util.List;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.station.models.ModelSet;
import org.heliotilt.station.models.NotRun;

/**
 * The ground model of a study, with its parameters applied.
 *
 * @param model what skies are given; {@link GroundModel#ISOTROPIC} for the default
 * @param description its id and parameters; empty for the default
 */
public record Ground(ModelInfo info, GroundModel model, String description) {
    /** Throws an InputException if the model cannot be had. */
    public static Ground of(Study study, Catalog catalog) {
        String id = Study.GROUND.in(study.settings());
        if (id.equalsIgnoreCase(Study.GROUND.otherwise())) {
            return new Ground(catalog.select(ModelKind.GROUND, List.of(id)).getFirst(), GroundModel.ISOTROPIC, "");
        }
        List<String> ids =
                catalog.models(ModelKind.GROUND).stream().map(ModelInfo::id).toList();
        if (ids.stream().noneMatch(id::equalsIgnoreCase)) {
            throw Study.GROUND.invalid(study.settings(), "Choose one of: " + String.join(", ", ids) + ".");
        }
        LoadedModel<GroundModel> loaded =
                ModelSet.of(study, catalog, ModelKind.GROUND, List.of(id)).require(id);
        String values = loaded.info().parameters().stream()
                .map(parameter -> parameter.id() + " = "
                        + study.settings()
                                .text(
                                        Study.PARAMETER
                                                .member(loaded.id() + "." + parameter.id())
                                                .key(),
                                        parameter.defaultValue()))
                .collect(Collectors.joining(", "));
        return new Ground(
                loaded.info(),
                loaded.info().isBuiltIn() ? loaded.model() : plane -> guarded(loaded, plane),
                loaded.id() + (values.isEmpty() ? "" : " (" + values + ")"));
    }

    /** It runs inside the calls of diffuse models, so its faults must bear its own name. */
    private static double guarded(LoadedModel<GroundModel> loaded, Exposure plane) {
        String fault;
        try {
            double factor = loaded.model().factor(plane);
            if (Double.isFinite(factor) || plane.sky().isMissing()) {
                return factor;
            }
            fault = NotRun.noNumber(loaded.info(), factor, plane.sky().observation());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            fault = PluginFault.of(e).phrase();
        }
        throw new InputException("The ground model '" + loaded.id() + "' of the plug-in "
                + loaded.info().bundle() + " failed at a zenith angle of "
                + Math.round(plane.sky().zenithDeg()) + " degrees: " + fault + ".");
    }

    public boolean isIsotropic() {
        return model == GroundModel.ISOTROPIC;
    }

    /** The albedo, with this model in its description. Throws an InputException if the two would count an effect twice. */
    public Albedo over(Albedo albedo) {
        if (albedo.measured() && info.has(ModelInfo.CONSTANT_ALBEDO)) {
            throw new InputException("The ground model " + info.id()
                    + " changes the albedo with the sun's height, which the measured albedo (" + albedo.description()
                    + ") already holds. Give a number as " + Study.ALBEDO + ", or another " + Study.GROUND + ".");
        }
        return isIsotropic()
                ? albedo
                : new Albedo(
                        albedo.at(),
                        albedo.description() + ", under the ground model " + description,
                        albedo.measured());
    }

    /** Throws an InputException unless the ground is isotropic, as the models of days and months have it built in. */
    public static void requireIsotropic(Settings settings) {
        if (!Study.GROUND.in(settings).equalsIgnoreCase(Study.GROUND.otherwise())) {
            throw Study.GROUND.invalid(
                    settings,
                    "A daily tilt factor has the isotropic ground built in. Choose that, or use the diffuse models, which work record by record.");
        }
    }
}
