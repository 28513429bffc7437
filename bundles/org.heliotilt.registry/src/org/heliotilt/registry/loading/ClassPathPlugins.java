package org.heliotilt.registry.loading;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** Plug-ins without OSGi. The user's jars share one class loader, and their manifests' version ranges are not checked. */
final class ClassPathPlugins implements PluginHost {
    private static final String PREFIX = "org.heliotilt.registry.";

    /** Each is a jar of the product, or has its {@code plugin.xml} in the library's {@code META-INF/heliotilt}. */
    private static final List<String> BUILT_IN = List.of(
            "engine",
            "io",
            "models.diffuse",
            "models.decomposition",
            "models.clearsky",
            "models.daily",
            "models.statistics");

    private final Map<String, List<Element>> byPoint = new HashMap<>();

    @Override
    // The loader stays open. The models that a catalogue has made may outlive it.
    public List<PluginProblem> load(List<Path> jars) {
        ClassLoader own = Objects.requireNonNull(ClassPathPlugins.class.getClassLoader());
        List<PluginProblem> problems = new ArrayList<>();
        try {
            List<URL> found = Collections.list(own.getResources(PluginJar.EXTENSIONS));
            for (String name : BUILT_IN) {
                String bundle = "org.heliotilt." + name;
                URL source = Optional.ofNullable(
                                own.getResource("META-INF/heliotilt/" + bundle + "/" + PluginJar.EXTENSIONS))
                        .or(() -> found.stream()
                                .filter(url -> url.getPath().matches(".*/" + bundle + "_[^/]*\\.jar!/[^/]*"))
                                .findFirst())
                        .orElseThrow(() -> new IOException(bundle + " is missing"));
                try (InputStream xml = source.openStream()) {
                    add(bundle, PluginJar.parse(xml.readAllBytes()), own);
                }
            }
            URL[] urls = new URL[jars.size()];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = jars.get(i).toUri().toURL();
            }
            ClassLoader users = new URLClassLoader(urls, own);
            for (Path file : jars) {
                try {
                    PluginJar jar = PluginJar.read(file);
                    jar.extensions().ifPresent(xml -> add(jar.id(), xml, users));
                } catch (PluginFault e) {
                    problems.add(new PluginProblem(String.valueOf(file.getFileName()), e.phrase()));
                }
            }
        } catch (IOException | SAXException e) {
            throw new IllegalStateException("The library's jar is damaged", e);
        }
        return problems;
    }

    @Override
    public List<Element> elements(String point) {
        return byPoint.getOrDefault(PREFIX + point, List.of());
    }

    @Override
    public long serial(String bundle) {
        return hashCode();
    }

    private void add(String bundle, Document xml, ClassLoader loader) {
        for (Parsed extension : new Parsed(bundle, xml.getDocumentElement(), loader).children) {
            byPoint.computeIfAbsent(extension.attribute("point"), point -> new ArrayList<>())
                    .addAll(extension.children);
        }
    }

    /** A copy, since a document cannot be read from several threads. */
    private static final class Parsed implements Element {
        private final String bundle;
        private final String name;
        private final String text;
        private final ClassLoader loader;
        private final Map<String, String> attributes = new HashMap<>();
        private final List<Parsed> children = new ArrayList<>();

        Parsed(String bundle, Node node, ClassLoader loader) {
            this.bundle = bundle;
            this.loader = loader;
            name = node.getNodeName();
            text = node.getTextContent();
            for (int i = 0; i < node.getAttributes().getLength(); i++) {
                Node attribute = node.getAttributes().item(i);
                attributes.put(
                        attribute.getNodeName(),
                        attribute.getNodeValue().strip().replaceFirst("^%%", "%"));
            }
            for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
                if (child.getNodeType() == Node.ELEMENT_NODE) {
                    children.add(new Parsed(bundle, child, loader));
                }
            }
        }

        @Override
        public String bundle() {
            return bundle;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public String attribute(String wanted) {
            return attributes.getOrDefault(wanted, "");
        }

        @Override
        public String text() {
            return text;
        }

        @Override
        public List<Element> children(String wanted) {
            return List.copyOf(
                    children.stream().filter(child -> child.name.equals(wanted)).toList());
        }

        @Override
        public Object instantiate() throws ReflectiveOperationException {
            return loader.loadClass(attribute("class")).getConstructor().newInstance();
        }
    }
}
