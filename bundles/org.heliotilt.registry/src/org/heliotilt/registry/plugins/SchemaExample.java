package org.heliotilt.registry.plugins;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.registry.loading.PluginJar;
import org.osgi.framework.FrameworkUtil;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;

/**
 * The example in the schema of an extension point. New plug-ins start from it, which keeps it working.
 *
 * @param java empty where the point takes no class
 */
record SchemaExample(String extension, String java) {
    private static final Pattern LISTING = Pattern.compile("<pre>\\R(.*?)</pre>", Pattern.DOTALL);

    static SchemaExample of(String point) {
        try (InputStream in = FrameworkUtil.getBundle(SchemaExample.class)
                .getEntry("schema/" + point + ".exsd")
                .openStream()) {
            NodeList sections = PluginJar.parse(in.readAllBytes()).getElementsByTagName("meta.section");
            Element section = IntStream.range(0, sections.getLength())
                    .mapToObj(i -> (Element) sections.item(i))
                    .filter(found -> found.getAttribute("type").equals("examples"))
                    .findFirst()
                    .orElseThrow();
            List<String> listings = LISTING.matcher(
                            section.getParentNode().getParentNode().getTextContent())
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            return new SchemaExample(listings.getFirst(), listings.size() > 1 ? listings.get(1) : "");
        } catch (IOException | SAXException e) {
            throw new IllegalStateException("The schema of " + point + " is damaged", e);
        }
    }
}
