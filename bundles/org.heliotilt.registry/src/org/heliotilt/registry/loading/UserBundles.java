package org.heliotilt.registry.loading;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.RegistryFactory;
import org.heliotilt.core.InputException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * Keeps the running framework in step with a list of jars. They are installed by reference and taken out again before
 * the framework stops, so its configuration area holds nothing of them. What a killed process leaves there goes at the
 * next start.
 */
public final class UserBundles {

    /** By location, which changes when the file does. */
    private static final Map<String, Loaded> LOADED = new HashMap<>();

    private static boolean started;

    private record Loaded(PluginJar jar, Bundle bundle) {}

    private UserBundles() {}

    /** Loads these jars and unloads all others. Returns what is wrong with them, by id or else by file name. */
    public static List<PluginProblem> sync(List<Path> jars) {
        synchronized (PluginHost.LOCK) {
            if (!started) {
                started = true;
                unloadAll();
                context().addBundleListener((SynchronousBundleListener) event -> {
                    if (event.getType() == BundleEvent.STOPPING
                            && event.getBundle().getBundleId() == 0) {
                        unloadAll();
                    }
                });
            }
            Map<String, Path> wanted = new LinkedHashMap<>();
            jars.forEach(jar -> wanted.put(PluginJar.location(jar), jar));
            for (String location : List.copyOf(LOADED.keySet())) {
                if (!wanted.containsKey(location)) {
                    uninstall(LOADED.remove(location).bundle());
                }
            }
            List<PluginProblem> problems = new ArrayList<>();
            wanted.forEach((location, file) -> {
                try {
                    if (!LOADED.containsKey(location)) {
                        LOADED.put(location, install(location, PluginJar.read(file)));
                    }
                } catch (PluginFault e) {
                    problems.add(new PluginProblem(String.valueOf(file.getFileName()), e.phrase()));
                }
            });
            wanted.keySet().stream()
                    .filter(LOADED::containsKey)
                    .map(LOADED::get)
                    .forEach(loaded -> resolve(loaded, problems));
            return problems;
        }
    }

    /** A number that differs for every loading of a plug-in, or -1 if none of this id is loaded. */
    public static long serial(String id) {
        return Stream.of(context().getBundles())
                .filter(bundle -> id.equals(bundle.getSymbolicName()))
                .mapToLong(Bundle::getBundleId)
                .findFirst()
                .orElse(-1);
    }

    /** The context of the framework itself. */
    public static BundleContext context() {
        return FrameworkUtil.getBundle(RegistryFactory.class)
                .getBundleContext()
                .getBundle(0)
                .getBundleContext();
    }

    private static Loaded install(String location, PluginJar jar) throws PluginFault {
        if (serial(jar.id()) >= 0) {
            throw new PluginFault("a bundle called " + jar.id() + " is loaded already");
        }
        try (InputStream reference = URI.create(
                        "reference:" + jar.file().toAbsolutePath().toFile().toURI())
                .toURL()
                .openStream()) {
            return new Loaded(jar, context().installBundle(location, reference));
        } catch (IOException | BundleException e) {
            throw new PluginFault("the framework refuses it (" + e.getMessage() + ")");
        }
    }

    private static void resolve(Loaded loaded, List<PluginProblem> problems) {
        Bundle bundle = loaded.bundle();
        String id = loaded.jar().id();
        FrameworkWiring wiring = context().getBundle().adapt(FrameworkWiring.class);
        if (bundle.getState() == Bundle.INSTALLED && !wiring.resolveBundles(List.of(bundle))) {
            problems.add(new PluginProblem(id, Unresolved.reason(bundle, wiring)));
            return;
        }
        for (String point : loaded.jar().points()) {
            if (RegistryFactory.getRegistry().getExtensionPoint(point) == null) {
                problems.add(
                        new PluginProblem(id, "it extends " + point + ", which is misspelt or belongs to a newer API"));
            }
        }
        for (String name : loaded.jar().classes()) {
            if (!name.contains("/")
                    && bundle.getResource(name.replaceFirst(":.*", "").replace('.', '/') + ".class") == null) {
                problems.add(new PluginProblem(id, "it lacks the class " + name));
            }
        }
    }

    private static void unloadAll() {
        Stream.of(context().getBundles())
                .filter(bundle -> bundle.getLocation().startsWith(PluginJar.LOCATION))
                .forEach(UserBundles::uninstall);
    }

    private static void uninstall(Bundle bundle) {
        try {
            bundle.uninstall();
        } catch (BundleException e) {
            throw new InputException(
                    "The plug-in " + bundle.getSymbolicName() + " cannot be unloaded (" + e.getMessage()
                            + "). Restart Heliotilt.",
                    e);
        }
    }
}
