package org.heliotilt.registry.plugins;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.osgi.util.ManifestElement;
import org.heliotilt.core.InputException;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.registry.loading.PluginJar;
import org.heliotilt.registry.loading.UserBundles;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleRevision;

/** Builds a plug-in project into a jar, with nothing but a JDK and the running product. */
public final class PluginBuilder {
    private final Path folder;
    private final Properties build = new Properties();
    private final SortedMap<String, byte[]> files = new TreeMap<>();

    private PluginBuilder(Path folder) {
        this.folder = folder;
    }

    /**
     * Compiles the sources and packs them with the files that {@code build.properties} includes.
     *
     * @return the jar, {@code ID_VERSION.jar} in the project's folder
     * @throws InputException if the project is faulty; an earlier jar is then left as it was
     */
    public static Path build(Path folder) {
        if (!Files.isRegularFile(folder.resolve(PluginJar.MANIFEST))) {
            throw InputException.in(
                    folder,
                    "It is no plug-in project: it has no " + PluginJar.MANIFEST + ".",
                    "Start one with 'heliotilt plugin new ID DIR'.");
        }
        try {
            return new PluginBuilder(folder).run();
        } catch (PluginFault e) {
            throw InputException.in(
                    folder, "The plug-in cannot be built: " + e.phrase() + ".", "Mend that and build again.");
        } catch (IOException | BundleException | IllegalArgumentException e) {
            throw new InputException(
                    folder + ": The project cannot be read (" + e.getMessage() + "). Check its files.", e);
        }
    }

    private Path run() throws IOException, PluginFault, BundleException {
        // The format of manifests ignores a last line that has no end.
        byte[] manifest = (text(PluginJar.MANIFEST).stripTrailing() + "\n").getBytes(StandardCharsets.UTF_8);
        Path extensions = folder.resolve(PluginJar.EXTENSIONS);
        PluginJar plugin = PluginJar.of(
                folder,
                manifest,
                Files.exists(extensions) ? Optional.of(Files.readAllBytes(extensions)) : Optional.empty());
        if (Files.exists(folder.resolve("build.properties"))) {
            build.load(new StringReader(text("build.properties")));
        }
        Path jar = folder.resolve(plugin.id() + "_" + plugin.version() + ".jar").normalize();
        for (Path included : listed("bin.includes", "")) {
            if (!Files.exists(included)) {
                throw new PluginFault("build.properties includes " + included + ", which does not exist");
            }
            add(folder, under(included));
        }
        add(folder, under(extensions));
        files.put(PluginJar.MANIFEST, manifest);
        List<Path> sources = new ArrayList<>();
        for (Path root : listed("source..", "src")) {
            Map<Boolean, List<Path>> byKind = under(root).stream()
                    .collect(Collectors.partitioningBy(file -> file.toString().endsWith(".java")));
            sources.addAll(byKind.get(true));
            add(root, byKind.get(false));
        }
        if (!sources.isEmpty()) {
            compile(sources, classPath(new Manifest(new ByteArrayInputStream(manifest)).getMainAttributes()));
        }
        PluginFiles.writeJar(files, jar);
        return jar;
    }

    private void compile(List<Path> sources, List<Path> classPath) throws IOException {
        Path classes = Files.createTempDirectory("heliotilt-build");
        try {
            Javac.compile(sources, classPath, classes);
            add(classes, under(classes));
        } finally {
            try (Stream<Path> left = Files.walk(classes)) {
                left.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
            }
        }
    }

    /** The project's own libraries, and the bundles that its manifest asks for. */
    private List<Path> classPath(Attributes headers) throws BundleException {
        List<String> packages = values(headers, Constants.IMPORT_PACKAGE);
        List<String> bundles = values(headers, Constants.REQUIRE_BUNDLE);
        List<Path> path = new ArrayList<>();
        values(headers, Constants.BUNDLE_CLASSPATH).stream()
                .filter(entry -> !entry.equals("."))
                .forEach(entry -> path.add(folder.resolve(entry)));
        Catalog.load(); // A plug-in may build on an installed one.
        for (Bundle bundle : UserBundles.context().getBundles()) {
            boolean wanted = bundles.contains(bundle.getSymbolicName())
                    || bundle
                            .adapt(BundleRevision.class)
                            .getDeclaredCapabilities(BundleRevision.PACKAGE_NAMESPACE)
                            .stream()
                            .anyMatch(offer ->
                                    packages.contains(offer.getAttributes().get(BundleRevision.PACKAGE_NAMESPACE)));
            if (wanted) {
                FileLocator.getBundleFileLocation(bundle).map(File::toPath).ifPresent(file -> {
                    Path inCheckout = file.resolve("target/classes");
                    path.add(Files.isDirectory(inCheckout) ? inCheckout : file);
                });
            }
        }
        return path;
    }

    private static List<String> values(Attributes headers, String name) throws BundleException {
        ManifestElement[] elements = ManifestElement.parseHeader(name, headers.getValue(name));
        return elements == null
                ? List.of()
                : Stream.of(elements)
                        .flatMap(element -> Stream.of(element.getValueComponents()))
                        .toList();
    }

    private List<Path> listed(String key, String otherwise) {
        return Stream.of(build.getProperty(key, otherwise).split(","))
                .map(String::strip)
                .filter(entry -> !entry.isEmpty() && !entry.equals("."))
                .map(folder::resolve)
                .toList();
    }

    private String text(String name) throws IOException {
        return Files.readString(folder.resolve(name)).replaceFirst("^\uFEFF", "");
    }

    private void add(Path root, List<Path> found) throws IOException {
        for (Path file : found) {
            files.put(root.relativize(file).toString().replace(File.separatorChar, '/'), Files.readAllBytes(file));
        }
    }

    private static List<Path> under(Path root) throws IOException {
        if (!Files.exists(root)) {
            return List.of();
        }
        try (Stream<Path> all = Files.walk(root)) {
            return all.filter(Files::isRegularFile).sorted().toList();
        }
    }
}
