package org.heliotilt.report.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;

/** Gives each model its usual place in the palette, by its place in the catalogue. */
final class ModelColours {

    /** The models that are most often drawn together get the colours that differ most. */
    private static final List<String> FAMILIAR = List.of(
            "perez",
            "hay-davies",
            "liu-jordan",
            "reindl",
            "klucher",
            "muneer",
            "gueymard",
            "perez-driesse",
            "perez-1990-disc",
            "perez-1987",
            "dirint",
            "erbs",
            "engerer2",
            "disc",
            "ridley-brl",
            "ineichen-perez",
            "esra",
            "bird-hulstrom",
            "simplified-solis");

    private static final Map<String, Integer> BUILT_IN = builtIn();

    private ModelColours() {}

    /** A model from a file or a plug-in never takes the first colour, which is that of Perez. */
    static int index(String id) {
        return BUILT_IN.getOrDefault(id, 1 + Math.floorMod(id.hashCode(), Palette.HUES - 1));
    }

    private static Map<String, Integer> builtIn() {
        Catalog catalog = Catalog.load();
        Map<String, Integer> indices = new HashMap<>();
        for (ModelKind<?> kind : ModelKind.ALL) {
            List<ModelInfo> models = new ArrayList<>(catalog.models(kind));
            models.removeIf(info -> !info.isBuiltIn());
            models.sort(Comparator.comparingInt(
                    info -> FAMILIAR.contains(info.id()) ? FAMILIAR.indexOf(info.id()) : FAMILIAR.size()));
            for (int i = 0; i < models.size(); i++) {
                indices.putIfAbsent(models.get(i).id(), i);
            }
        }
        return indices;
    }
}
