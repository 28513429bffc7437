package org.heliotilt.registry;

import java.util.List;
import org.heliotilt.core.diffuse.DiffuseModel;

/**
 * A family of models with one extension point and one interface.
 *
 * @param id the name in output and on the command line
 * @param point the extension point's id within this bundle
 * @param <M> the interface
 */
public record ModelKind<M>(String id, String title, String point, Class<M> type) {
    public static final ModelKind<DiffuseModel> DIFFUSE =
            new ModelKind<>("diffuse", "Diffuse", "diffuseModels", DiffuseModel.class);

    /** Every kind, in the order of the catalogue. */
    public static final List<ModelKind<?>> ALL = List.of(DIFFUSE);
}
