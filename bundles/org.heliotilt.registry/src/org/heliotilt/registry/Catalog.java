package org.heliotilt.registry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.RegistryFactory;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.read.StationReader;

/** The models, Perez sets and readers of all plug-ins at one moment. A model's code is loaded only when asked for. */
public final class Catalog {
    /** Selects every model of a kind. */
    public static final String ALL = "all";

    /** Selects every model of a kind that is not opt-in. */
    public static final String DEFAULT = "default";

    private static final String NAMESPACE = "org.heliotilt.registry";

    private record Entry(ModelInfo info, IConfigurationElement element) {}

    private final List<PluginProblem> problems = new ArrayList<>();
    private final Map<String, PerezSet> perezSets;
    private final Map<ModelKind<?>, Map<String, Entry>> entries = new LinkedHashMap<>();

    private Catalog() {
        perezSets = read("perezCoefficients", Declarations::perezSet);
        for (ModelKind<?> kind : ModelKind.ALL) {
            entries.put(
                    kind,
                    read(
                            kind.point(),
                            element -> new Entry(Declarations.model(kind, element, perezSets.values()), element)));
        }
    }

    /** Reads the extension registry as it is now. */
    public static Catalog load() {
        return new Catalog();
    }

    /** The contributions that were left out. */
    public List<PluginProblem> problems() {
        return List.copyOf(problems);
    }

    /** The models of a kind: the built-in ones, then those of other plug-ins. */
    public List<ModelInfo> models(ModelKind<?> kind) {
        return entries.get(kind).values().stream().map(Entry::info).toList();
    }

    public Optional<ModelInfo> find(ModelKind<?> kind, String id) {
        return Optional.ofNullable(entries.get(kind).get(id)).map(Entry::info);
    }

    /** The models that ids, group names, {@link #ALL} or {@link #DEFAULT} stand for, each once. */
    public List<ModelInfo> select(ModelKind<?> kind, List<String> names) {
        Set<ModelInfo> selected = new LinkedHashSet<>();
        for (String name : names) {
            List<ModelInfo> found = find(kind, name).map(List::of).orElseGet(() -> group(kind, name));
            if (found.isEmpty()) {
                throw unknown(kind, name);
            }
            selected.addAll(found);
        }
        return List.copyOf(selected);
    }

    /** The names that select several models of a kind. */
    public List<String> groups(ModelKind<?> kind) {
        List<String> groups = new ArrayList<>(List.of(DEFAULT, ALL));
        models(kind).stream()
                .flatMap(info -> info.groups().stream())
                .distinct()
                .sorted()
                .forEach(groups::add);
        return groups;
    }

    /**
     * Creates a model.
     *
     * @param typed parameter values by id, as the user typed them; the others take their defaults
     * @throws ModelException if the plug-in is broken
     * @throws InputException if the id or a parameter is wrong
     */
    public <M> LoadedModel<M> create(ModelKind<M> kind, String id, Map<String, String> typed) {
        Entry entry = entries.get(kind).get(id);
        if (entry == null) {
            throw unknown(kind, id);
        }
        ParameterValues values = ParameterValues.parse(entry.info(), typed, this::perezSet);
        try {
            Object created = entry.element().createExecutableExtension("class");
            Object model = created instanceof Configurable<?> configurable
                    ? configurable.configured(values.parameters())
                    : created;
            return new LoadedModel<>(
                    id, entry.info().name(), entry.info(), kind.type().cast(model), values.warnings());
        } catch (CoreException | RuntimeException | LinkageError e) {
            throw new ModelException(
                    id, "the plug-in " + entry.info().bundle() + " could not create it: " + e.getMessage());
        }
    }

    public List<PerezSet> perezSets() {
        return List.copyOf(perezSets.values());
    }

    public PerezSet perezSet(String id) {
        PerezSet set = perezSets.get(id);
        if (set == null) {
            throw new InputException("There is no Perez set '" + id + "'. Choose one of: "
                    + String.join(", ", perezSets.keySet()) + ".");
        }
        return set;
    }

    /** The file readers by id, in the order in which they are to be asked: highest priority first. */
    public Map<String, StationReader> readers() {
        Map<String, StationReader> readers = new LinkedHashMap<>();
        List<IConfigurationElement> elements =
                new ArrayList<>(read("readers", element -> element).values());
        elements.sort(Comparator.comparingDouble(element -> -Declarations.number(element, "priority", 0)));
        for (IConfigurationElement element : elements) {
            try {
                readers.put(Declarations.id(element), (StationReader) element.createExecutableExtension("class"));
            } catch (CoreException | RuntimeException | LinkageError e) {
                report(element, String.valueOf(e.getMessage()));
            }
        }
        return readers;
    }

    private List<ModelInfo> group(ModelKind<?> kind, String name) {
        return models(kind).stream()
                .filter(info -> name.equals(ALL)
                        || name.equals(DEFAULT) && !info.has(ModelInfo.OPT_IN)
                        || info.groups().contains(name))
                .toList();
    }

    private InputException unknown(ModelKind<?> kind, String name) {
        return new InputException("There is no " + kind.id() + " model '" + name + "'. Choose from the groups "
                + String.join(", ", groups(kind)) + " or the ids "
                + String.join(", ", entries.get(kind).keySet()) + ".");
    }

    /** Built-in bundles come first, so that no plug-in can take one of their ids. */
    private <T> Map<String, T> read(String point, Function<IConfigurationElement, T> parser) {
        IConfigurationElement[] elements = RegistryFactory.getRegistry().getConfigurationElementsFor(NAMESPACE, point);
        Arrays.sort(
                elements,
                Comparator.comparing((IConfigurationElement element) -> !isBuiltIn(element))
                        .thenComparing(Declarations::bundle));
        Map<String, T> found = new LinkedHashMap<>();
        for (IConfigurationElement element : elements) {
            try {
                if (found.putIfAbsent(Declarations.id(element), parser.apply(element)) != null) {
                    report(element, "its id is already taken");
                }
            } catch (IllegalArgumentException e) {
                report(element, String.valueOf(e.getMessage()));
            }
        }
        return found;
    }

    private static boolean isBuiltIn(IConfigurationElement element) {
        String bundle = Declarations.bundle(element);
        return bundle.startsWith("org.heliotilt.models.") || bundle.equals("org.heliotilt.io");
    }

    private synchronized void report(IConfigurationElement element, String cause) {
        PluginProblem problem = new PluginProblem(
                Declarations.bundle(element), "'" + Declarations.optional(element, "id") + "' is left out: " + cause);
        if (!problems.contains(problem)) {
            problems.add(problem);
        }
    }
}
