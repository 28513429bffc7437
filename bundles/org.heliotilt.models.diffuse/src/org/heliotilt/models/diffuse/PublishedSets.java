package org.heliotilt.models.diffuse;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.StringTokenizer;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;

/**
 * The default Perez sets for plain Java, where there is no extension registry.
 *
 * <p>The numbers stand once, in this bundle's {@code plugin.xml}. The two sets are cut out of its text, since starting
 * an XML parser would add to the start of every command.
 */
final class PublishedSets {
    static final PerezCoefficients ALL_SITES_1990;
    static final PerezCoefficients DRIESSE_2024;

    private static final String OWN_MARK = PublishedSets.class.getPackageName() + ".PerezDriesse";

    static {
        String declarations = ownDeclarations();
        ALL_SITES_1990 = set(declarations, "allsitescomposite1990", PerezForm.BINS);
        DRIESSE_2024 = set(declarations, "driesse2024", PerezForm.SPLINE);
    }

    private PublishedSets() {}

    /** A plain class path holds the plugin.xml of every bundle under the same name, and the library's jar each in a folder. */
    private static String ownDeclarations() {
        ClassLoader loader = PublishedSets.class.getClassLoader();
        String inLibrary = "META-INF/heliotilt/" + PublishedSets.class.getPackageName() + "/plugin.xml";
        try {
            for (URL url : Collections.list(
                    loader.getResources(loader.getResource(inLibrary) == null ? "plugin.xml" : inLibrary))) {
                try (InputStream in = url.openStream()) {
                    String text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
                    if (text.contains(OWN_MARK)) {
                        return text;
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        throw new IllegalStateException("The plugin.xml of org.heliotilt.models.diffuse is not on the class path");
    }

    private static PerezCoefficients set(String declarations, String id, PerezForm form) {
        int start = declarations.indexOf("<set id=\"" + id + "\"");
        String set = declarations.substring(start, declarations.indexOf("</set>", start));
        StringTokenizer numbers = new StringTokenizer(set.substring(set.indexOf("<row>")), "</row> \t\r\n");
        double[] values = new double[numbers.countTokens()];
        for (int i = 0; i < values.length; i++) {
            values[i] = Double.parseDouble(numbers.nextToken());
        }
        return new PerezCoefficients(form, values);
    }
}
