package org.heliotilt.registry;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * What a plug-in declares about a model. Reading it loads none of the plug-in's code.
 *
 * @param inputs the ids of the quantities that it needs
 * @param groups names such as {@code classic} that select several models at once
 * @param traits marks that analyses act on, as listed in the extension point's schema
 * @param status how well the formula is attested
 * @param validRange where it may be used, in words
 * @param maxTiltDeg the steepest plane for which a diffuse model makes sense
 * @param bundle the plug-in's symbolic name
 */
public record ModelInfo(
        ModelKind<?> kind,
        String id,
        String name,
        String reference,
        String equation,
        List<String> inputs,
        Set<String> groups,
        Set<String> traits,
        String status,
        String validRange,
        double maxTiltDeg,
        List<String> caveats,
        List<ParameterInfo> parameters,
        String bundle) {
    /** The trait of a model that runs only when it is asked for by id, or with {@code all}. */
    public static final String OPT_IN = "opt-in";

    /** The trait of a diffuse model whose sky term means nothing alone, so that only its global can be scored. */
    public static final String GLOBAL_ONLY = "global-only";

    /** The trait of a diffuse model that books all its light as isotropic for want of a physical split. */
    public static final String NO_SPLIT = "no-split";

    /** The trait, and the group, of every diffuse model that is written as a sky radiance. */
    public static final String RADIANCE = "radiance";

    /** The trait of a ground model whose effect a measured albedo already holds. */
    public static final String CONSTANT_ALBEDO = "constant-albedo";

    /** The trait of a daily model that suits single days. One with neither this nor the next suits both. */
    public static final String DAILY = "daily";

    /** The trait of a daily model that suits monthly means. */
    public static final String MONTHLY = "monthly";

    /** Begins an input that names a further column of the data. */
    public static final String COLUMN = "column:";

    /** The column that an input names, if it is of that form. */
    public static Optional<String> column(String input) {
        return input.startsWith(COLUMN) ? Optional.of(input.substring(COLUMN.length())) : Optional.empty();
    }

    /** The further columns that it reads. */
    public List<String> columns() {
        return inputs.stream().flatMap(input -> column(input).stream()).toList();
    }

    /** Whether it comes with the product. */
    public boolean isBuiltIn() {
        return Declarations.isBuiltIn(bundle);
    }

    /** The extension point that it is declared in. */
    String point() {
        return kind == ModelKind.DIFFUSE && has(RADIANCE) ? ModelKind.RADIANCE_POINT : kind.point();
    }

    public boolean has(String trait) {
        return traits.contains(trait);
    }
}
