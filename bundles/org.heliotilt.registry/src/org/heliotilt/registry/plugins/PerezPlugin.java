package org.heliotilt.registry.plugins;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.SortedMap;
import java.util.TreeMap;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.loading.PluginJar;

/** Writes a set of Perez coefficients as a plug-in, so that it can be handed on as one file. It holds no code. */
public final class PerezPlugin {
    private static final int LONGEST_HEADER = 100;

    private PerezPlugin() {}

    /**
     * Writes the jar whole or not at all. Once it is installed, the parameter {@code perez.set} chooses the set.
     *
     * @param id of the set and of the plug-in
     * @param reference where the set comes from; may be empty
     * @param caveat what its users must be told; may be empty
     * @throws InputException if the id cannot be used or the file cannot be written
     */
    public static void write(
            String id, String name, String reference, String caveat, PerezCoefficients coefficients, Path jar) {
        PluginFiles.requireId(id);
        if (Catalog.load().perezSets().stream()
                .anyMatch(set -> set.id().equals(id) && !set.bundle().equals(id))) {
            throw new InputException("There is already a Perez set '" + id + "'. Choose another id.");
        }
        String title = oneLine(name).isEmpty() ? id : oneLine(name);
        StringBuilder xml = new StringBuilder("<extension point=\"org.heliotilt.registry.perezCoefficients\">\n");
        xml.append("  <set id=\"" + id + "\" name=\"" + escaped(title) + "\" form=\""
                + coefficients.form().id() + "\" reference=\"" + escaped(reference) + "\">\n");
        if (!caveat.isBlank()) {
            xml.append("    <caveat>" + escaped(caveat) + "</caveat>\n");
        }
        for (int row = 0; row < coefficients.form().rows(); row++) {
            xml.append("    <row>");
            for (int column = 0; column < PerezCoefficients.NAMES.size(); column++) {
                xml.append(column == 0 ? "" : " ").append(coefficients.get(row, column));
            }
            xml.append("</row>\n");
        }
        xml.append("  </set>\n</extension>");
        SortedMap<String, byte[]> files = new TreeMap<>();
        String manifest = PluginFiles.manifest(
                id,
                title.length() > LONGEST_HEADER ? id : title,
                "Require-Bundle: org.heliotilt.registry;bundle-version=\"[1.0.0,2.0.0)\"\n");
        files.put(PluginJar.MANIFEST, manifest.getBytes(StandardCharsets.UTF_8));
        files.put(PluginJar.EXTENSIONS, PluginFiles.pluginXml(xml.toString()).getBytes(StandardCharsets.UTF_8));
        PluginFiles.writeJar(files, jar);
    }

    private static String oneLine(String text) {
        return text.replaceAll("\\p{Cc}+", " ").strip();
    }

    /** The registry takes a leading percent sign for a key to translate, unless it is doubled. */
    private static String escaped(String text) {
        return oneLine(text)
                .replaceFirst("^%", "%%")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
