package org.heliotilt.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.Extension;

/**
 * The way into the engine for a program of your own. It needs no OSGi and no display.
 *
 * <pre>{@code
 * Table ranking = Heliotilt.start().open(Path.of("roof.study")).compare().table();
 * }</pre>
 */
public final class Heliotilt {
    /** The version of this API. What it offers keeps working for as long as the first number stays. */
    public static final String API_VERSION = "1.1";

    private final Catalog catalog;

    private Heliotilt(Catalog catalog) {
        this.catalog = catalog;
    }

    /** The built-in models and analyses, and those of some plug-in jars; an InputException if one of these cannot be used. */
    public static Heliotilt start(Path... plugins) {
        Catalog catalog = Catalog.of(List.of(plugins));
        if (!catalog.problems().isEmpty()) {
            throw new InputException(catalog.problems().stream()
                    .map(problem -> "The plug-in " + problem.bundle() + ": " + problem.message() + ".")
                    .collect(Collectors.joining(" ")));
        }
        return new Heliotilt(catalog);
    }

    /** One study, several, or a station's data files. They are read when an analysis needs them. */
    public Session open(Path... files) {
        return new Session(catalog, List.of(files), List.of(), new AtomicReference<>());
    }

    /** The ids that {@link Session#run} takes. */
    public List<String> analyses() {
        return catalog.extensions(Extension.ANALYSIS).stream()
                .map(Extension::id)
                .toList();
    }
}
