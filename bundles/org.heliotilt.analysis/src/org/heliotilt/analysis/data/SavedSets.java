package org.heliotilt.analysis.data;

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
