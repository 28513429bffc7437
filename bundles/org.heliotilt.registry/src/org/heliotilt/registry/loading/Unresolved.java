package org.heliotilt.registry.loading;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;

/** Says in plain words why a bundle does not resolve. */
final class Unresolved {
    private static final Pattern NAME = Pattern.compile("\\(osgi\\.wiring\\.(package|bundle)=([^)]+)\\)");
    private static final Pattern LOWEST = Pattern.compile("version>?=([^)]+)\\)");

    private Unresolved() {}

    static String reason(Bundle bundle, FrameworkWiring wiring) {
        for (BundleRequirement need : bundle.adapt(BundleRevision.class).getDeclaredRequirements(null)) {
            Map<String, String> directives = need.getDirectives();
            boolean mandatory =
                    directives.getOrDefault("resolution", "mandatory").equals("mandatory");
            if (mandatory && wiring.findProviders(need).isEmpty()) {
                return describe(need.getNamespace(), directives.getOrDefault("filter", ""));
            }
        }
        return "it needs another plug-in that cannot be loaded";
    }

    private static String describe(String namespace, String filter) {
        Matcher name = NAME.matcher(filter);
        Matcher lowest = LOWEST.matcher(filter);
        String version = lowest.find() ? " " + lowest.group(1) : "";
        if (namespace.equals("osgi.ee")) {
            return "it needs Java" + version + ", and this is Java "
                    + Runtime.version().feature();
        }
        if (!name.find()) {
            return "it needs " + filter + ", which nothing here provides";
        }
        String wanted = "the " + name.group(1) + " " + name.group(2) + version;
        Optional<BundleCapability> present = Stream.of(UserBundles.context().getBundles())
                .flatMap(other -> other.adapt(BundleRevision.class).getDeclaredCapabilities(namespace).stream())
                .filter(offer -> name.group(2).equals(offer.getAttributes().get(namespace)))
                .findFirst();
        String has = present.map(offer -> "of which this Heliotilt has version "
                        + offer.getAttributes()
                                .getOrDefault("version", offer.getRevision().getVersion()))
                .orElse("which this Heliotilt lacks");
        return "it needs " + (name.group(2).startsWith("org.heliotilt.") ? "a newer or other API: " : "") + wanted
                + ", " + has;
    }
}
