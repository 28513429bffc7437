package org.heliotilt.registry.plugins;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.registry.loading.PluginHost;
import org.heliotilt.registry.loading.PluginJar;
import org.heliotilt.registry.loading.PluginProblem;
import org.heliotilt.registry.loading.UserBundles;
import org.heliotilt.registry.loading.UserFolder;

/** Installs, lists and removes the user's plug-ins. Every change shows in the next {@link Catalog#load()}. */
public final class Plugins {
    /** What a user must know before installing. */
    public static final String RIGHTS =
            "A plug-in is a program that runs with your rights: it can read, change and send your files. Install only those that you trust.";

    private Plugins() {}

    /** Where they are kept. It may not exist yet. */
    public static Path folder() {
        return UserFolder.plugins();
    }

    public static List<InstalledPlugin> list() {
        Catalog catalog = Catalog.load();
        return jars().stream().map(file -> describe(file, catalog)).toList();
    }

    /**
     * Copies a jar into the user's folder, in place of any other version of it. None of its code is run.
     *
     * @throws InputException if it cannot be loaded or takes an id that is in use; nothing is changed then
     */
    public static InstalledPlugin install(Path file) {
        PluginJar jar = read(file);
        if (tryOut(file, (id, catalog) -> catalog.provided(id).isEmpty())
                && !jar.points().isEmpty()) {
            throw InputException.in(file, "It declares nothing that Heliotilt can use.", "Check its plugin.xml.");
        }
        Path target = folder().resolve(jar.id() + ".jar");
        synchronized (PluginHost.LOCK) {
            try {
                byte[] bytes = Files.readAllBytes(file);
                List<Path> older = named(jar.id());
                Files.createDirectories(folder());
                unload(older);
                AtomicFile.write(target, out -> out.write(bytes));
                for (Path old : older) {
                    if (!Files.isSameFile(old, target)) {
                        Files.delete(old);
                    }
                }
            } catch (IOException e) {
                throw unchangeable(e);
            }
            return describe(target, Catalog.load());
        }
    }

    /**
     * Deletes a plug-in from the user's folder, by the id that {@link #list()} shows.
     *
     * @throws InputException if there is none such
     */
    public static void remove(String id) {
        synchronized (PluginHost.LOCK) {
            List<Path> files = named(id);
            if (files.isEmpty()) {
                List<String> ids = jars().stream().map(Plugins::idOf).toList();
                throw new InputException("No plug-in '" + id + "' is installed. "
                        + (ids.isEmpty()
                                ? "There is none in " + folder() + "."
                                : "Choose from: " + String.join(", ", ids) + "."));
            }
            unload(files);
            try {
                for (Path file : files) {
                    Files.delete(file);
                }
            } catch (IOException e) {
                throw unchangeable(e);
            }
        }
    }

    /**
     * Loads a jar without installing it, and hands its id and the catalogue with it to some work.
     *
     * @throws InputException if it cannot be loaded or takes an id that is in use
     */
    public static <T> T tryOut(Path file, java.util.function.BiFunction<String, Catalog, T> work) {
        PluginJar jar = read(file);
        synchronized (PluginHost.LOCK) {
            List<Path> jars = new ArrayList<>(jars());
            jars.removeAll(named(jar.id()));
            try {
                List<PluginProblem> before = Catalog.of(jars).problems();
                jars.add(file.toAbsolutePath());
                Catalog catalog = Catalog.of(jars);
                List<String> faults = catalog.problems().stream()
                        .filter(problem -> !before.contains(problem))
                        .map(problem -> isOf(problem, file)
                                ? problem.message()
                                : "it clashes with the plug-in " + problem.bundle() + ", whose " + problem.message())
                        .toList();
                if (!faults.isEmpty()) {
                    throw unusable(file, String.join("; ", faults));
                }
                return work.apply(jar.id(), catalog);
            } finally {
                UserBundles.sync(jars());
            }
        }
    }

    private static PluginJar read(Path file) {
        if (!Files.isRegularFile(file)) {
            throw InputException.in(
                    file,
                    Files.isDirectory(file) ? "This is a folder." : "There is no such file.",
                    "Name the jar that 'heliotilt plugin build' writes.");
        }
        try {
            return PluginJar.read(file);
        } catch (PluginFault e) {
            throw unusable(file, e.phrase());
        }
    }

    private static InstalledPlugin describe(Path file, Catalog catalog) {
        List<String> problems = catalog.problems().stream()
                .filter(problem -> isOf(problem, file))
                .map(PluginProblem::message)
                .toList();
        try {
            PluginJar jar = PluginJar.read(file);
            return new InstalledPlugin(jar.id(), jar.version(), file, catalog.provided(jar.id()), problems);
        } catch (PluginFault e) {
            return new InstalledPlugin(idOf(file), "", file, List.of(), problems);
        }
    }

    private static boolean isOf(PluginProblem problem, Path file) {
        return problem.bundle().equals(String.valueOf(file.getFileName()))
                || problem.bundle().equals(idOf(file));
    }

    private static String idOf(Path file) {
        try {
            return PluginJar.read(file).id();
        } catch (PluginFault e) {
            return String.valueOf(file.getFileName());
        }
    }

    private static List<Path> named(String id) {
        return jars().stream().filter(file -> idOf(file).equals(id)).toList();
    }

    /** Windows neither replaces nor deletes a file that is open. */
    private static void unload(List<Path> files) {
        UserBundles.sync(jars().stream().filter(file -> !files.contains(file)).toList());
    }

    private static List<Path> jars() {
        try {
            return UserFolder.jars();
        } catch (IOException e) {
            throw InputException.in(folder(), "The folder cannot be read.", "Check its permissions.");
        }
    }

    private static InputException unusable(Path file, String phrase) {
        return InputException.in(
                file,
                "The plug-in cannot be used: " + phrase + ".",
                "Mend it and build it again, or ask its author for one that suits this Heliotilt.");
    }

    private static InputException unchangeable(IOException cause) {
        return new InputException(
                folder() + ": The folder cannot be changed (" + cause.getMessage()
                        + "). Close other Heliotilt windows, or set HELIOTILT_HOME to a folder that you may write to.",
                cause);
    }
}
