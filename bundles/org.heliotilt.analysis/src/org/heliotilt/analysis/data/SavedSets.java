package org.heliotilt.analysis.data;

import java.nio.file.Path;
import java.util.List;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.LoadedModel;

/** A study's coefficient files as diffuse models, each named after its file. */
public final class SavedSets {
    private SavedSets() {}

    /** The id under which a coefficient file appears: its name without the extension. */
    public static String idOf(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    }

    static List<LoadedModel<DiffuseModel>> of(Study study, Catalog catalog) {
        return List.of();
    }
}
