package org.heliotilt.registry;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.registry.loading.Element;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.registry.loading.PluginHost;
import org.heliotilt.registry.loading.Watchdog;

/** One element of an extension. It is looked up anew for each use, because plug-ins come and go. */
record Contribution(PluginHost host, String point, String bundle, String id) {
    /** Code that hung is not run again until its plug-in is loaded anew, so nobody waits for it twice. */
    private static final Map<String, PluginFault> HANGS = new ConcurrentHashMap<>();

    boolean isBuiltIn() {
        return Declarations.isBuiltIn(bundle);
    }

    /** Creates the class that it names, and passes it through a step that may run more of its code. */
    <T> T create(Class<T> type, Function<Object, @Nullable Object> step) throws PluginFault {
        PluginFault hang = HANGS.isEmpty() ? null : HANGS.get(key());
        if (hang != null) {
            throw hang;
        }
        Element element = host.elements(point).stream()
                .filter(found ->
                        found.bundle().equals(bundle) && found.attribute("id").equals(id))
                .findFirst()
                .orElseThrow(() -> new PluginFault("it is no longer installed"));
        Object created;
        try {
            created = isBuiltIn()
                    ? step.apply(element.instantiate())
                    : Watchdog.call(() -> step.apply(element.instantiate()));
        } catch (PluginFault e) {
            remember(e);
            throw e;
        } catch (CancellationException e) {
            throw e;
        } catch (Exception e) {
            throw PluginFault.of(e);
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
        return host.serial(bundle) + "/" + point + "/" + id;
    }
}
