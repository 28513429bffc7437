package org.heliotilt.report.table;

import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.LoadedModel;

/** A text cell that programs read by its id, and people by its name. */
public record Named(String id, String name) {
    public static Named of(LoadedModel<?> model) {
        return new Named(model.id(), model.name());
    }

    /** A constant, whose name is its id without the hyphens. */
    public static Named of(Enum<?> constant) {
        return new Named(Settings.idOf(constant), Settings.idOf(constant).replace('-', ' '));
    }

    @Override
    public String toString() {
        return id;
    }
}
