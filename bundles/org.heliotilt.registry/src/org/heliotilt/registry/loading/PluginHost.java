package org.heliotilt.registry.loading;

import java.nio.file.Path;
import java.util.List;

/** What loads plug-ins: the OSGi framework inside the product, and a class loader on a plain class path. */
public interface PluginHost {
    /** Held while the plug-ins change, and by whoever needs them to stay as they are. */
    Object LOCK = new Object();

    /** The host that this program has. */
    static PluginHost create() {
        ClassLoader loader = PluginHost.class.getClassLoader();
        boolean inFramework = loader != null && loader.getClass().getName().startsWith("org.eclipse.osgi.");
        return inFramework ? new FrameworkPlugins() : new ClassPathPlugins();
    }

    /** Loads these jars beside the built-in plug-ins. Returns what is wrong with them, by id or else by file name. */
    List<PluginProblem> load(List<Path> jars);

    /** The contributions to one of the registry's extension points, by its simple id. */
    List<Element> elements(String point);

    /** A number that differs for every loading of a plug-in. */
    long serial(String bundle);
}
