package org.heliotilt.report.figure;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/** Gives each model its place in the palette, by its place in the catalogue and so the same in every figure. */
final class ModelColours {
    /** Models from files and plug-ins draw from these shades, whatever else is installed. */
    private static final int FIRST_SPARE = 10;

    private static final int SPARE = 30;

    private static final Map<String, Integer> BUILT_IN = builtIn();

    private ModelColours() {}

    static int index(String id) {
        return BUILT_IN.getOrDefault(id, FIRST_SPARE + Math.floorMod(id.hashCode(), SPARE));
    }

    /** The models that are most often drawn together come first, and get the colours that differ most. */
    private static Map<String, Integer> builtIn() {
        Catalog catalog = Catalog.load();
        Map<String, Integer> indices = new HashMap<>();
        for (ModelKind<?> kind : ModelKind.ALL) {
            List<ModelInfo> models = new ArrayList<>(catalog.models(kind));
            models.removeIf(info -> !info.isBuiltIn());
            models.sort(Comparator.comparingInt(
                    info -> info.groups().contains("classic") ? 0 : info.has(ModelInfo.OPT_IN) ? 2 : 1));
            for (int i = 0; i < models.size(); i++) {
                indices.putIfAbsent(models.get(i).id(), i);
            }
        }
        return indices;
    }
}
