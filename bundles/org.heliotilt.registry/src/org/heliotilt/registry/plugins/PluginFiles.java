package org.heliotilt.registry.plugins;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.loading.PluginJar;

/** The texts and the jar that every plug-in is made of. */
final class PluginFiles {
    /** Valid both as a bundle's symbolic name and as a model's id. */
    private static final Pattern ID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9_-]*(\\.[A-Za-z0-9_-]+)*");

    private static final int LONGEST_ID = 100;

    private PluginFiles() {}

    static void requireId(String id) {
        if (id.length() > LONGEST_ID || !ID.matcher(id).matches()) {
            throw new InputException(
                    "'" + id + "' cannot be the id of a plug-in. Use up to " + LONGEST_ID
                            + " letters, digits, hyphens and underscores, with single dots between them, such as org.example.my-sky.");
        }
        if (id.startsWith("org.heliotilt.") || id.equals(Catalog.ALL) || id.equals(Catalog.DEFAULT)) {
            throw new InputException(
                    "The id '" + id + "' is kept for Heliotilt itself. Choose another, such as org.example.my-sky.");
        }
    }

    /** A manifest of version 1.0.0, with further headers that each end in a line feed. */
    static String manifest(String id, String name, String headers) {
        return "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-Name: " + name + "\nBundle-SymbolicName: " + id
                + ";singleton:=true\nBundle-Version: 1.0.0\n" + headers;
    }

    static String pluginXml(String extension) {
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<?eclipse version=\"3.4\"?>\n<plugin>\n"
                + extension.indent(2) + "</plugin>\n";
    }

    /** Writes the manifest first, as readers of jars expect, and no dates, so the same files give the same jar. */
    static void writeJar(SortedMap<String, byte[]> files, Path jar) {
        List<String> names = new ArrayList<>(files.keySet());
        names.sort(Comparator.comparing(name -> !name.equals(PluginJar.MANIFEST)));
        AtomicFile.write(jar, out -> {
            try (ZipOutputStream zip = new ZipOutputStream(out)) {
                for (String name : names) {
                    ZipEntry entry = new ZipEntry(name);
                    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                    zip.putNextEntry(entry);
                    zip.write(files.get(name));
                }
            }
        });
    }
}
