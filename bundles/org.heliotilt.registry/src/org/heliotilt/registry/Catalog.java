package org.heliotilt.registry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.InputException;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.statistic.ErrorStatistic;
import org.heliotilt.registry.loading.Element;
import org.heliotilt.registry.loading.Patience;
import org.heliotilt.registry.loading.PluginFault;
import org.heliotilt.registry.loading.PluginHost;
import org.heliotilt.registry.loading.PluginJar;
import org.heliotilt.registry.loading.PluginProblem;
import org.heliotilt.registry.loading.UserFolder;

/** The models, Perez sets and readers of all plug-ins at one moment. A model's code is loaded only when asked for. */
public final class Catalog {
    /** Selects every model of a kind. */
    public static final String ALL = "all";

    /** Selects every model of a kind that is not opt-in. */
    public static final String DEFAULT = "default";

    /** The name of a Perez set among the kinds of contribution. */
    public static final String PEREZ_SET = "perez-set";

    /** The name of a file reader among the kinds of contribution. */
    public static final String READER = "reader";

    /** What a ranking's table has without any plug-in. A statistic's id is the name of its column. */
    private static final Pattern RANKING_COLUMNS = Pattern.compile(
            "(?i)(n?mbe|mae|n?rmse|ma?pe|skill|rank)([-_](low|high))?|n|plane|model|name|station|standing|unit|behind|fitted|ranks|interval"
                    + "|decomposition|clear.sky|n.percent|mean.(measured|rank)|best.set(.p)?|first.(chance|percent)");

    private record Reader(Contribution source, double priority) {}

    private final List<PluginProblem> problems = new CopyOnWriteArrayList<>();
    private final Map<String, PerezSet> perezSets;
    private final Map<String, Reader> readers;
    private final Map<ModelKind<?>, Map<String, ModelInfo>> entries = new LinkedHashMap<>();

    /** By kind and id, the bundle that each contribution comes from. */
    private final Map<String, Map<String, String>> bundles = new LinkedHashMap<>();

    private final List<String> locations;
    private final PluginHost host = PluginHost.create();
    private final Map<String, Map<String, Extension>> extensions = new LinkedHashMap<>();

    private Catalog(List<Path> jars) {
        locations = jars.stream().map(PluginJar::location).toList();
        problems.addAll(host.load(jars));
        perezSets = read(PEREZ_SET, "perezCoefficients", Declarations::perezSet);
        for (ModelKind<?> kind : ModelKind.DECLARED) {
            List<Element> radiances = kind == ModelKind.DIFFUSE ? host.elements(ModelKind.RADIANCE_POINT) : List.of();
            entries.put(
                    kind,
                    read(
                            kind.id(),
                            Stream.concat(host.elements(kind.point()).stream(), radiances.stream()),
                            element -> Declarations.model(
                                    kind, element, perezSets.values(), radiances.contains(element))));
        }
        readers = read(
                READER,
                "readers",
                element -> new Reader(
                        new Contribution(host, "readers", element.bundle(), Declarations.id(element)),
                        Declarations.number(element, "priority", 0)));
        Extension.POINTS.forEach((kind, point) ->
                extensions.put(kind, read(kind, point, element -> Declarations.extension(kind, element))));
    }

    /** Loads the plug-ins that are in the user's folder now, and reads the extension registry. */
    public static Catalog load() {
        synchronized (PluginHost.LOCK) {
            try {
                return of(UserFolder.jars());
            } catch (IOException e) {
                Catalog builtIn = of(List.of());
                builtIn.problems.add(new PluginProblem("folder", UserFolder.plugins() + " cannot be read"));
                return builtIn;
            }
        }
    }

    /** The same with these jars in place of the user's. They stay loaded until the next catalogue is made. */
    public static Catalog of(List<Path> jars) {
        synchronized (PluginHost.LOCK) {
            return new Catalog(jars);
        }
    }

    /** Whether both were made from the same versions of the same jars. */
    public boolean hasPluginsOf(Catalog other) {
        return locations.equals(other.locations);
    }

    /** What a bundle adds, each as its kind and id. */
    public List<String> provided(String bundle) {
        return bundles.keySet().stream()
                .flatMap(kind -> provided(bundle, kind).stream()
                        .map(id -> (isRadiance(kind, id) ? ModelInfo.RADIANCE : kind) + " " + id))
                .toList();
    }

    private boolean isRadiance(String kind, String id) {
        return kind.equals(ModelKind.DIFFUSE.id())
                && find(ModelKind.DIFFUSE, id).orElseThrow().has(ModelInfo.RADIANCE);
    }

    /** The ids of one kind that a bundle adds. The kind is that of a model, {@link #PEREZ_SET} or {@link #READER}. */
    public List<String> provided(String bundle, String kind) {
        return bundles.get(kind).entrySet().stream()
                .filter(entry -> entry.getValue().equals(bundle))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** The bundle that holds an id of a kind. */
    public Optional<String> bundleOf(String kind, String id) {
        return Optional.ofNullable(bundles.get(kind).get(id));
    }

    /** The contributions that were left out. */
    public List<PluginProblem> problems() {
        return List.copyOf(problems);
    }

    /** The models of a kind: the built-in ones, then those of other plug-ins. */
    public List<ModelInfo> models(ModelKind<?> kind) {
        return List.copyOf(entries.get(kind).values());
    }

    public Optional<ModelInfo> find(ModelKind<?> kind, String id) {
        return Optional.ofNullable(entries.get(kind).get(id));
    }

    /** The models that ids, group names, {@link #ALL} or {@link #DEFAULT} stand for, each once. */
    public List<ModelInfo> select(ModelKind<?> kind, List<String> names) {
        Map<String, ModelInfo> selected = new LinkedHashMap<>();
        for (String name : names) {
            List<ModelInfo> found = find(kind, name)
                    .or(() -> models(kind).stream()
                            .filter(info -> info.id().equalsIgnoreCase(name))
                            .findFirst())
                    .map(List::of)
                    .orElseGet(() -> group(kind, name.toLowerCase(Locale.ROOT)));
            if (found.isEmpty()) {
                throw unknown(kind, name);
            }
            found.forEach(info -> selected.putIfAbsent(info.id(), info));
        }
        return List.copyOf(selected.values());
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
        ModelInfo info = find(kind, id).orElseThrow(() -> unknown(kind, id));
        String prefix = "the plug-in " + info.bundle() + " could not create it: ";
        try {
            ParameterValues.parse(info, Map.of(), this::perezSet);
        } catch (InputException e) {
            throw new ModelException(id, prefix + "its default " + e.getMessage());
        }
        ParameterValues values = ParameterValues.parse(info, typed, this::perezSet);
        try {
            M model = new Contribution(host, info.point(), info.bundle(), id)
                    .create(
                            kind.type(),
                            created -> questioned(
                                    created instanceof Configurable<?> configurable
                                            ? configurable.configured(values.parameters())
                                            : withoutParameters(info, created)));
            return new LoadedModel<>(
                    id,
                    info.name(),
                    info,
                    info.isBuiltIn() ? model : Patience.watched(kind.type(), model),
                    values.warnings());
        } catch (PluginFault e) {
            throw new ModelException(id, prefix + e.phrase());
        }
    }

    /** Analyses ask a model about itself without a guard, so a fault in those methods must show here. */
    private static @Nullable Object questioned(@Nullable Object model) {
        switch (model) {
            case DiffuseModel diffuse -> {
                Objects.requireNonNull(diffuse.shape(), "shape() returned null");
                Objects.requireNonNull(diffuse.ground(), "ground() returned null");
                diffuse.includesGround();
                diffuse.isRemainder();
            }
            case ErrorStatistic statistic -> {
                Objects.requireNonNull(statistic.best(), "best() returned null");
                Objects.requireNonNull(statistic.unit(), "unit() returned null");
                statistic.growsWithCount();
            }
            case ClearSkyModel clearSky -> clearSky.givesComponents();
            case SunshineModel sunshine -> {
                Objects.requireNonNull(sunshine.coefficients(), "coefficients() returned null");
                sunshine.isLinear();
            }
            case null, default -> {}
        }
        return model;
    }

    /** A value that the user sets must never be ignored. */
    private static Object withoutParameters(ModelInfo info, Object model) {
        if (!info.parameters().isEmpty()) {
            throw new IllegalStateException(
                    "plugin.xml declares parameters, but the class does not implement Configurable");
        }
        return model;
    }

    /** The contributions of one of the kinds in {@link Extension#POINTS}: the built-in ones, then those of other plug-ins. */
    public List<Extension> extensions(String kind) {
        return List.copyOf(extensions.get(kind).values());
    }

    /** Creates the class of such a contribution and passes it through a step, both guarded; an InputException if the plug-in is broken. */
    public <T> T create(Extension extension, Class<T> type, Function<Object, @Nullable Object> step) {
        try {
            return new Contribution(host, Extension.POINTS.get(extension.kind()), extension.bundle(), extension.id())
                    .create(type, step);
        } catch (PluginFault e) {
            throw extension.failed(e);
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
        Map<String, StationReader> created = new LinkedHashMap<>();
        for (Reader reader : readers.values().stream()
                .sorted(Comparator.comparingDouble(one -> -one.priority()))
                .toList()) {
            Contribution source = reader.source();
            Consumer<PluginFault> faults = fault -> {
                source.remember(fault);
                report(source.bundle(), source.id(), fault.phrase());
            };
            try {
                StationReader own = source.create(StationReader.class, same -> same);
                created.put(
                        source.id(),
                        source.isBuiltIn()
                                ? own
                                : new GuardedReader(
                                        "'" + source.id() + "' of the plug-in " + source.bundle(), own, faults));
            } catch (PluginFault e) {
                faults.accept(e);
            }
        }
        return created;
    }

    private List<ModelInfo> group(ModelKind<?> kind, String name) {
        return models(kind).stream()
                .filter(info -> name.equals(ALL)
                        || name.equals(DEFAULT) && !info.has(ModelInfo.OPT_IN)
                        || info.groups().stream().anyMatch(name::equalsIgnoreCase))
                .toList();
    }

    private InputException unknown(ModelKind<?> kind, String name) {
        return new InputException("There is no " + kind.id() + " model '" + name + "'. Choose from the groups "
                + String.join(", ", groups(kind)) + " or the ids "
                + String.join(", ", entries.get(kind).keySet()) + ".");
    }

    private <T> Map<String, T> read(String kind, String point, Function<Element, T> parser) {
        return read(kind, host.elements(point).stream(), parser);
    }

    /** Built-in bundles come first, so that no plug-in can take one of their ids. */
    private <T> Map<String, T> read(String kind, Stream<Element> declared, Function<Element, T> parser) {
        List<Element> elements = declared.sorted(
                        Comparator.comparing((Element element) -> !Declarations.isBuiltIn(element.bundle()))
                                .thenComparing(Element::bundle))
                .toList();
        Map<String, T> found = new LinkedHashMap<>();
        Map<String, String> owners = new LinkedHashMap<>();
        bundles.put(kind, owners);
        for (Element element : elements) {
            String bundle = element.bundle();
            String id = element.attribute("id");
            try {
                if (owners.containsKey(id)
                        || id.equals(ALL)
                        || id.equals(DEFAULT)
                        || kind.equals(ModelKind.STATISTIC.id())
                                && RANKING_COLUMNS.matcher(id).matches()) {
                    report(
                            bundle,
                            id,
                            "its id is already taken by "
                                    + owners.getOrDefault(
                                            id,
                                            kind.equals(ModelKind.STATISTIC.id())
                                                    ? "a column of the ranking"
                                                    : "a group of models"));
                } else {
                    found.put(id, parser.apply(element));
                    owners.put(id, bundle);
                }
            } catch (IllegalArgumentException e) {
                report(bundle, id, String.valueOf(e.getMessage()));
            }
        }
        return found;
    }

    private synchronized void report(String bundle, String id, String cause) {
        PluginProblem problem = new PluginProblem(bundle, "'" + id + "' is left out: " + cause);
        if (!problems.contains(problem)) {
            problems.add(problem);
        }
    }
}
