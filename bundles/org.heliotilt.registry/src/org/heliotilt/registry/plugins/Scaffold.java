package org.heliotilt.registry.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.heliotilt.core.InputException;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.Extension;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.loading.PluginJar;
import org.heliotilt.registry.loading.UserBundles;
import org.osgi.framework.Bundle;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleRevision;

/** Writes a working plug-in, laid out as an Eclipse plug-in project. */
public final class Scaffold {
    private static final String PROJECT = """
            <?xml version="1.0" encoding="UTF-8"?>
            <projectDescription>
              <name>@ID@</name>
              <buildSpec>
                <buildCommand><name>org.eclipse.jdt.core.javabuilder</name></buildCommand>
                <buildCommand><name>org.eclipse.pde.ManifestBuilder</name></buildCommand>
              </buildSpec>
              <natures>
                <nature>org.eclipse.pde.PluginNature</nature>
                <nature>org.eclipse.jdt.core.javanature</nature>
              </natures>
            </projectDescription>
            """;
    private static final String CLASSPATH = """
            <?xml version="1.0" encoding="UTF-8"?>
            <classpath>
              <classpathentry kind="con" path="org.eclipse.jdt.launching.JRE_CONTAINER"/>
              <classpathentry kind="con" path="org.eclipse.pde.core.requiredPlugins"/>
              <classpathentry kind="src" path="src"/>
              <classpathentry kind="output" path="bin"/>
            </classpath>
            """;
    private static final String README = """
            # @ID@

            A Heliotilt plug-in. `plugin.xml` declares what it adds, and `META-INF/MANIFEST.MF` holds its version.
            @CODE@
            In this folder:

                heliotilt plugin build .
                heliotilt plugin check @ID@_1.0.0.jar
                heliotilt plugin install @ID@_1.0.0.jar

            After a change, run the three again. To share the plug-in, hand on the jar.
            It runs with the rights of whoever installs it.
            """;

    /** Of their packages, those with a version are API. */
    private static final List<String> API_BUNDLES =
            List.of("org.heliotilt.core", "org.heliotilt.report", "org.heliotilt.engine");

    private Scaffold() {}

    /** What a plug-in can be: the ids of the kinds of model, {@code perez-set} and {@code reader}. */
    public static List<String> kinds() {
        return List.copyOf(points().keySet());
    }

    /**
     * Writes the project into a folder that is new or empty.
     *
     * @param id of the plug-in and of what it adds
     * @return the file to edit first
     * @throws InputException if the id, the kind or the folder cannot be used
     */
    public static Path write(String id, String kind, Path folder) {
        PluginFiles.requireId(id);
        if (!kinds().contains(kind)) {
            throw new InputException(
                    "There is no kind '" + kind + "'. Choose one of: " + String.join(", ", kinds()) + ".");
        }
        Catalog.load()
                .bundleOf(kind.equals(ModelInfo.RADIANCE) ? ModelKind.DIFFUSE.id() : kind, id)
                .filter(bundle -> !bundle.equals(id))
                .ifPresent(bundle -> {
                    throw new InputException("The id '" + id + "' is taken by " + bundle + ". Choose another.");
                });
        SchemaExample example = SchemaExample.of(points().get(kind));
        String name = Stream.of(id.substring(id.lastIndexOf('.') + 1).split("[-_]+"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
        String pack = javaPackage(id);
        String type = javaClass(name.replace(" ", ""), example.java());
        String source = "src/" + pack.replace('.', '/') + "/" + type + ".java";
        String title = name.isEmpty() ? id : name;
        Map<String, String> files = new LinkedHashMap<>();
        files.put(
                PluginJar.MANIFEST,
                PluginFiles.manifest(id, title, "Bundle-RequiredExecutionEnvironment: JavaSE-21\n" + imports()));
        files.put(
                PluginJar.EXTENSIONS,
                PluginFiles.pluginXml(example.extension()
                        .replace("class=\"org.example.Example\"", "class=\"" + pack + "." + type + "\"")
                        .replace("id=\"example\"", "id=\"" + id + "\"")
                        .replace("name=\"Example\"", "name=\"" + title + "\"")));
        files.put("build.properties", "source.. = src/\noutput.. = bin/\nbin.includes = META-INF/, ., plugin.xml\n");
        files.put(
                "README.md",
                README.replace("@ID@", id)
                        .replace("@CODE@", example.java().isEmpty() ? "" : "The code is in `" + source + "`.\n"));
        files.put(".project", PROJECT.replace("@ID@", id));
        files.put(".classpath", CLASSPATH);
        if (!example.java().isEmpty()) {
            files.put(
                    source,
                    example.java()
                            .replaceAll("\\bExample\\b", type)
                            .replace("\"example.", "\"" + id + ".")
                            .replace("package org.example;", "package " + pack + ";"));
        }
        save(files, folder);
        return folder.resolve(example.java().isEmpty() ? PluginJar.EXTENSIONS : source);
    }

    private static Map<String, String> points() {
        Map<String, String> points = new LinkedHashMap<>();
        ModelKind.DECLARED.forEach(kind -> points.put(kind.id(), kind.point()));
        points.put(ModelInfo.RADIANCE, ModelKind.RADIANCE_POINT);
        points.put(Catalog.PEREZ_SET, "perezCoefficients");
        points.put(Catalog.READER, "readers");
        points.putAll(Extension.POINTS);
        return points;
    }

    /** The whole API, so that no author meets a class that compiles and then cannot be found. */
    private static String imports() {
        return Stream.of(UserBundles.context().getBundles())
                .filter(bundle -> API_BUNDLES.contains(bundle.getSymbolicName()))
                .sorted(Comparator.comparing(Bundle::getSymbolicName))
                .flatMap(bundle ->
                        bundle
                                .adapt(BundleRevision.class)
                                .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                                .stream())
                .filter(offer -> !offer.getAttributes().get("version").equals(Version.emptyVersion))
                .map(offer -> {
                    Version version = (Version) offer.getAttributes().get("version");
                    return offer.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE) + ";version=\"["
                            + version.getMajor() + "." + version.getMinor() + "," + (version.getMajor() + 1) + ")\"";
                })
                .collect(Collectors.joining(",\n ", "Import-Package: ", "\n"));
    }

    private static String javaPackage(String id) {
        String name = Stream.of(id.toLowerCase(Locale.ROOT).replace("-", "").split("\\.", -1))
                .map(part -> SourceVersion.isName(part) ? part : "p" + part)
                .collect(Collectors.joining("."));
        return (name + ".").startsWith("java.") ? "p" + name : name;
    }

    /** A name that is legal, and hides no class that the example uses. */
    private static String javaClass(String name, String code) {
        return SourceVersion.isName(name) && !code.matches("(?s).*\\b" + name + "\\b.*") ? name : "Custom" + name;
    }

    private static void save(Map<String, String> files, Path folder) {
        try {
            if (Files.exists(folder) && !Files.isDirectory(folder)) {
                throw InputException.in(folder, "This is a file.", "Name a new or empty folder.");
            }
            try (Stream<Path> present = Files.list(Files.createDirectories(folder))) {
                if (present.anyMatch(file -> !file.endsWith(".git"))) {
                    throw InputException.in(
                            folder,
                            "The folder is not empty, and nothing is overwritten.",
                            "Name a new or empty folder.");
                }
            }
            for (Map.Entry<String, String> file : files.entrySet()) {
                Files.createDirectories(folder.resolve(file.getKey()).getParent());
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
        } catch (IOException e) {
            throw new InputException(
                    folder + ": The project cannot be written (" + e.getMessage() + "). Choose another folder.", e);
        }
    }
}
