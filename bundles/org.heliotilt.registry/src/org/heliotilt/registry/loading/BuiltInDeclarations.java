package org.heliotilt.registry.loading;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.ZipFile;
import org.xml.sax.SAXException;

/** The {@code plugin.xml} files of Heliotilt's own bundles, where there is no framework to find them. */
final class BuiltInDeclarations {
    /** Each is a jar of the product, or has its {@code plugin.xml} in the library's {@code META-INF/heliotilt}. */
    static final List<String> BUNDLES = List.of(
            "org.heliotilt.engine",
            "org.heliotilt.io",
            "org.heliotilt.models.diffuse",
            "org.heliotilt.models.decomposition",
            "org.heliotilt.models.clearsky",
            "org.heliotilt.models.daily",
            "org.heliotilt.models.statistics");

    /** The system property by which the start script names the file of a {@link DeclarationCache}. */
    private static final String CACHE = "heliotilt.declarations";

    private BuiltInDeclarations() {}

    /** The root element of each of the {@link #BUNDLES}. */
    static List<XmlElement> read() throws IOException, SAXException {
        List<File> jars = productJars();
        String kept = System.getProperty(CACHE);
        if (kept == null || jars.isEmpty()) {
            return parse(jars);
        }
        DeclarationCache cache = new DeclarationCache(new File(kept), jars);
        Optional<List<XmlElement>> cached = cache.read();
        if (cached.isPresent()) {
            return cached.get();
        }
        List<XmlElement> roots = parse(jars);
        cache.write(roots);
        return roots;
    }

    private static List<XmlElement> parse(List<File> jars) throws IOException, SAXException {
        List<XmlElement> roots = new ArrayList<>();
        for (int i = 0; i < BUNDLES.size(); i++) {
            byte[] xml = jars.isEmpty() ? inLibrary(BUNDLES.get(i)) : inJar(jars.get(i));
            roots.add(XmlElement.of(PluginJar.parse(xml).getDocumentElement()));
        }
        return roots;
    }

    private static byte[] inJar(File file) throws IOException {
        try (ZipFile jar = new ZipFile(file)) {
            return jar.getInputStream(jar.getEntry(PluginJar.EXTENSIONS)).readAllBytes();
        }
    }

    private static byte[] inLibrary(String bundle) throws IOException {
        try (InputStream xml = BuiltInDeclarations.class.getResourceAsStream(
                "/META-INF/heliotilt/" + bundle + "/" + PluginJar.EXTENSIONS)) {
            if (xml == null) {
                throw new IOException(bundle + " is missing");
            }
            return xml.readAllBytes();
        }
    }

    /** The jar of each bundle, which in the product lie beside this one; none in the library. */
    private static List<File> productJars() throws IOException {
        File own = ownJar();
        if (!own.getName().startsWith(ClassPathPlugins.OWN_BUNDLE + "_")) {
            return List.of();
        }
        String[] names = Objects.requireNonNullElse(own.getParentFile().list(), new String[0]);
        List<File> jars = new ArrayList<>();
        for (String bundle : BUNDLES) {
            jars.add(new File(own.getParentFile(), jarOf(bundle, names)));
        }
        return jars;
    }

    private static String jarOf(String bundle, String[] names) throws IOException {
        String start = bundle + "_";
        for (String name : names) {
            if (name.startsWith(start)) {
                return name;
            }
        }
        throw new IOException(bundle + " is missing");
    }

    /** A file without a name where the classes come from no file, as within another program's jar. */
    private static File ownJar() {
        CodeSource source = BuiltInDeclarations.class.getProtectionDomain().getCodeSource();
        try {
            return source == null ? new File("") : new File(source.getLocation().toURI());
        } catch (URISyntaxException | IllegalArgumentException e) {
            return new File("");
        }
    }
}
