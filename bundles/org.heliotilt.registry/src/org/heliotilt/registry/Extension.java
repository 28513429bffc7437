package org.heliotilt.registry;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import org.heliotilt.core.InputException;
import org.heliotilt.registry.loading.PluginFault;

/**
 * What a plug-in declares about a contribution that is a class with a name, such as an analysis.
 *
 * @param summary a sentence on what it does; may be empty
 */
public record Extension(String kind, String id, String name, String summary, String bundle) {
    public static final String ANALYSIS = "analysis";

    /** The extension point of each kind. */
    public static final Map<String, String> POINTS =
            Collections.unmodifiableMap(new TreeMap<>(Map.of(ANALYSIS, "analyses")));

    /** Whether it comes with the product. */
    public boolean isBuiltIn() {
        return Declarations.isBuiltIn(bundle);
    }

    /** The error for anything that its code has thrown. */
    public InputException failed(Throwable thrown) {
        PluginFault fault = thrown instanceof PluginFault known ? known : PluginFault.of(thrown);
        return new InputException(
                "The " + kind + " '" + id + "' of the plug-in " + bundle + " failed: " + fault.phrase() + ".", thrown);
    }
}
