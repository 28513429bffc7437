package org.heliotilt.registry.loading;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipFile;
import org.w3c.dom.Document;
import org.w3c.dom.Node;
import org.w3c.dom.Text;
import org.xml.sax.SAXException;

/** Plug-ins without OSGi. The user's jars share one class loader, and their manifests' version ranges are not checked. */
final class ClassPathPlugins implements PluginHost {
    private static final String OWN_BUNDLE = "org.heliotilt.registry";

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

            for (String name : BUILT_IN) {
                String bundle = "org.heliotilt." + name;
                add(bundle, PluginJar.parse(declarations(bundle, own)), own);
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
        return byPoint.getOrDefault(OWN_BUNDLE + "." + point, List.of());
    }

    @Override
    public long serial(String bundle) {
        return hashCode();
    }

    /** The product's jars lie side by side. To search the whole class path would take a tenth of a short command's time. */
    private static byte[] declarations(String bundle, ClassLoader loader) throws IOException {
        File own = ownJar();
        if (own.getName().startsWith(OWN_BUNDLE + "_")) {
            for (String name : Objects.requireNonNullElse(own.getParentFile().list(), new String[0])) {
                if (name.startsWith(bundle + "_")) {
                    try (ZipFile jar = new ZipFile(new File(own.getParentFile(), name))) {
                        return jar.getInputStream(jar.getEntry(PluginJar.EXTENSIONS))
                                .readAllBytes();
                    }
                }
            }
        }
        try (InputStream xml =
                loader.getResourceAsStream("META-INF/heliotilt/" + bundle + "/" + PluginJar.EXTENSIONS)) {
            if (xml == null) {
                throw new IOException(bundle + " is missing");
            }
            return xml.readAllBytes();
        }
    }

    /** A file without a name where the classes come from no file, as within another program's jar. */
    private static File ownJar() {
        CodeSource source = ClassPathPlugins.class.getProtectionDomain().getCodeSource();
        try {
            return source == null ? new File("") : new File(source.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException e) {
            return new File("");
        }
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
            StringBuilder content = new StringBuilder();
            for (int i = 0; i < node.getAttributes().getLength(); i++) {
                Node attribute = node.getAttributes().item(i);
                String value = attribute.getNodeValue().strip();
                attributes.put(attribute.getNodeName(), value.startsWith("%%") ? value.substring(1) : value);
            }
            for (Node child = node.getFirstChild(); child != null; child = child.getNextSibling()) {
                if (child.getNodeType() == Node.ELEMENT_NODE) {
                    children.add(new Parsed(bundle, child, loader));
                } else if (child instanceof Text part) {
                    content.append(part.getData());
                }
            }
            text = content.toString();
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
            List<Element> found = new ArrayList<>();
            for (Parsed child : children) {
                if (child.name.equals(wanted)) {
                    found.add(child);
                }
            }
            return found;
        }

        @Override
        public Object instantiate() throws ReflectiveOperationException {
            return loader.loadClass(attribute("class")).getConstructor().newInstance();
        }
    }
}
