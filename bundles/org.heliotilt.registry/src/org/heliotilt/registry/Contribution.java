package org.heliotilt.registry;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.registry.loading.UserBundles;
import org.heliotilt.registry.loading.Watchdog;

/** One element of an extension. It is looked up anew for each use, because plug-ins come and go. */
record Contribution(String point, String bundle, String id) {
    /** Code that hung is not run again until its plug-in is loaded anew, so nobody waits for it twice. */
    private static final Map<String, PluginFault> HANGS = new ConcurrentHashMap<>();

    static IConfigurationElement[] elements(String point) {
        return RegistryFactory.getRegistry().getConfigurationElementsFor("org.heliotilt.registry", point);
    }

    boolean isBuiltIn() {
        return Declarations.isBuiltIn(bundle);
    }

    /** Creates the class that it names, and passes it through a step that may run more of its code. */
    <T> T create(Class<T> type, Function<Object, @Nullable Object> step) throws PluginFault {
        PluginFault hang = HANGS.isEmpty() ? null : HANGS.get(key());
        if (hang != null) {
            throw hang;
        }
        IConfigurationElement element = Stream.of(elements(point))
                .filter(found -> Declarations.bundle(found).equals(bundle)
                        && Declarations.optional(found, "id").equals(id))
                .findFirst()
                .orElseThrow(() -> new PluginFault("it is no longer installed"));
        Object created;
        try {
            created = isBuiltIn()
                    ? step.apply(element.createExecutableExtension("class"))
                    : Watchdog.call(() -> step.apply(element.createExecutableExtension("class")));
        } catch (CoreException | RuntimeException e) {
            if (e instanceof java.util.concurrent.CancellationException cancelled) {
                throw cancelled;
            }
            throw PluginFault.of(e);
        } catch (PluginFault e) {
            remember(e);
            throw e;
        }
        if (!type.isInstance(created)) {
            throw new PluginFault(
                    created == null
                            ? "its method configured returned null"
                            : "its class does not implement " + type.getSimpleName());
        }
        return type.cast(created);
    }

    void remember(PluginFault fault) {
        if (fault.isHang()) {
            HANGS.put(key(), fault);
        }
    }

    private String key() {
        return UserBundles.serial(bundle) + "/" + point + "/" + id;
    }
}
