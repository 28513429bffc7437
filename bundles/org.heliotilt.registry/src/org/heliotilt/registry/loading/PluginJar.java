package org.heliotilt.registry.loading;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * What a plug-in says of itself. Reading it runs none of its code.
 *
 */
public record PluginJar(Path file, String id, String version, Optional<Document> extensions) {
    /** How the location of each of the user's plug-ins begins. */
    static final String LOCATION = "heliotilt-plugin:";

    public static final String MANIFEST = "META-INF/MANIFEST.MF";
    public static final String EXTENSIONS = "plugin.xml";

    /** Reads a jar, and says why if the framework would refuse or ignore it. */
    public static PluginJar read(Path file) throws PluginFault {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] manifest = entry(zip, MANIFEST)
                    .orElseThrow(() -> new PluginFault("it is not a bundle: it has no " + MANIFEST));
            return of(file, manifest, entry(zip, EXTENSIONS));
        } catch (IOException e) {
            throw new PluginFault("it is not a bundle: it cannot be read as a jar (" + e.getMessage() + ")");
        }
    }

    /** The same from the bytes of its manifest and its {@code plugin.xml}. */
    public static PluginJar of(Path file, byte[] manifest, Optional<byte[]> extensions) throws PluginFault {
        try {
            Attributes headers = new Manifest(new ByteArrayInputStream(manifest)).getMainAttributes();
            String header = headers.getValue("Bundle-SymbolicName");
            if (header == null) {
                throw new PluginFault("it is not a bundle: its manifest has no Bundle-SymbolicName");
            }
            String id = header.split(";", -1)[0].strip();
            if (!id.matches("[\\w-]+(\\.[\\w-]+)*")) {
                throw new PluginFault("its Bundle-SymbolicName '" + id
                        + "' may hold only letters, digits, hyphens, underscores and single dots");
            }
            if (id.startsWith("org.heliotilt.") || headers.getValue("Fragment-Host") != null) {
                throw new PluginFault(
                        "it poses as a part of Heliotilt: a plug-in may be no fragment, and its name may not begin with org.heliotilt");
            }
            String version = version(Objects.requireNonNullElse(headers.getValue("Bundle-Version"), "0")
                    .strip());
            if (extensions.isEmpty()) {
                return new PluginJar(file, id, version, Optional.empty());
            }
            if (!header.matches(".*;\\s*singleton\\s*:=\\s*\"?true\\b.*")) {
                throw new PluginFault("its Bundle-SymbolicName must end with ;singleton:=true");
            }
            return new PluginJar(file, id, version, Optional.of(parse(extensions.get())));
        } catch (SAXException e) {
            throw new PluginFault("its " + EXTENSIONS + " is not well-formed"
                    + (e instanceof SAXParseException at ? " on line " + at.getLineNumber() : "") + " ("
                    + e.getMessage() + ")");
        } catch (IOException | IllegalArgumentException e) {
            throw new PluginFault("its manifest is faulty (" + e.getMessage() + ")");
        }
    }

    /** The extension points that it contributes to. */
    public List<String> points() {
        return extensions.map(xml -> attributes(xml, "point")).orElse(List.of());
    }

    /** The classes that it names there. */
    public List<String> classes() {
        return extensions.map(xml -> attributes(xml, "class")).orElse(List.of());
    }

    /** With all three numbers, as OSGi writes it. */
    private static String version(String text) {
        if (!text.matches("\\d+(\\.\\d+(\\.\\d+(\\.[\\w-]+)?)?)?")) {
            throw new IllegalArgumentException("invalid version \"" + text + "\"");
        }
        return text + ".0".repeat(Math.max(0, 3 - text.split("\\.").length));
    }

    /** Parses without reading anything that the document points to. */
    public static Document parse(byte[] xml) throws SAXException, IOException {
        try {
            DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
            factory.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
            factory.setFeature("http://apache.org/xml/features/dom/defer-node-expansion", false);
            DocumentBuilder builder = factory.newDocumentBuilder();
            builder.setErrorHandler(new DefaultHandler());
            return builder.parse(new ByteArrayInputStream(xml));
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Optional<byte[]> entry(ZipFile zip, String name) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            return Optional.empty();
        }
        try (InputStream in = zip.getInputStream(entry)) {
            return Optional.of(in.readAllBytes());
        }
    }

    private static List<String> attributes(Document xml, String name) {
        NodeList elements = xml.getElementsByTagName("*");
        return IntStream.range(0, elements.getLength())
                .mapToObj(i -> ((org.w3c.dom.Element) elements.item(i))
                        .getAttribute(name)
                        .strip())
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    /** Differs for every file, and for every version of it. */
    public static String location(Path jar) {
        try {
            BasicFileAttributes file = Files.readAttributes(jar, BasicFileAttributes.class);
            return LOCATION + jar.toUri() + "#" + file.size() + "," + file.lastModifiedTime() + "," + file.fileKey();
        } catch (IOException e) {
            return LOCATION + jar.toUri(); // Reading the jar will name the cause.
        }
    }
}
