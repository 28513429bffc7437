package org.heliotilt.registry.loading;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.xml.sax.SAXException;

/** Plug-ins without OSGi. The user's jars share one class loader, and their manifests' version ranges are not checked. */
final class ClassPathPlugins implements PluginHost {
    static final String OWN_BUNDLE = "org.heliotilt.registry";

    private final Map<String, List<Element>> byPoint = new HashMap<>();

    @Override
    // The loader stays open. The models that a catalogue has made may outlive it.
    public List<PluginProblem> load(List<Path> jars) {
        ClassLoader own = Objects.requireNonNull(ClassPathPlugins.class.getClassLoader());
        List<PluginProblem> problems = new ArrayList<>();
        try {

            List<XmlElement> builtIn = BuiltInDeclarations.read();
            for (int i = 0; i < builtIn.size(); i++) {
                add(BuiltInDeclarations.BUNDLES.get(i), builtIn.get(i), own);
            }
            URL[] urls = new URL[jars.size()];
            for (int i = 0; i < urls.length; i++) {
                urls[i] = jars.get(i).toUri().toURL();
            }
            ClassLoader users = new URLClassLoader(urls, own);
            for (Path file : jars) {
                try {
                    PluginJar jar = PluginJar.read(file);
                    jar.extensions().ifPresent(xml -> add(jar.id(), XmlElement.of(xml.getDocumentElement()), users));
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

    private void add(String bundle, XmlElement root, ClassLoader loader) {
        for (XmlElement extension : root.children()) {
            List<Element> elements = byPoint.computeIfAbsent(extension.attribute("point"), point -> new ArrayList<>());
            for (XmlElement child : extension.children()) {
                elements.add(new Declared(bundle, child, loader));
            }
        }
    }

    private static final class Declared implements Element {
        private final String bundle;
        private final XmlElement xml;
        private final ClassLoader loader;

        Declared(String bundle, XmlElement xml, ClassLoader loader) {
            this.bundle = bundle;
            this.xml = xml;
            this.loader = loader;
        }

        @Override
        public String bundle() {
            return bundle;
        }

        @Override
        public String name() {
            return xml.name();
        }

        @Override
        public String attribute(String wanted) {
            return xml.attribute(wanted);
        }

        @Override
        public String text() {
            return xml.text();
        }

        @Override
        public List<Element> children(String wanted) {
            List<Element> found = new ArrayList<>();
            for (XmlElement child : xml.children()) {
                if (child.name().equals(wanted)) {
                    found.add(new Declared(bundle, child, loader));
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
