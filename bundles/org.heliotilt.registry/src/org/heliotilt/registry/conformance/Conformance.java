package org.heliotilt.registry.conformance;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.Extension;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelInfo;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.registry.ParameterInfo;
import org.heliotilt.registry.PerezSet;

/** Runs the checks. This runs the plug-in's code. Models take their default parameters. */
public final class Conformance {
    static final String CREATED = "can be created";

    private record Suite<M>(ModelKind<M> kind, Function<ModelInfo, List<CheckCase<M>>> trials) {
        List<CheckResult> run(Catalog catalog, ModelInfo info, Map<String, String> parameters, String subject) {
            try {
                M model = catalog.create(kind, info.id(), parameters).model();
                return Stream.concat(
                                Stream.of(new CheckResult(subject, CREATED, 1, "", "")),
                                new Examination<>(subject, model, trials.apply(info)).run().stream())
                        .toList();
            } catch (ModelException e) {
                return List.of(new CheckResult(subject, CREATED, 1, e.reason(), ""));
            }
        }
    }

    private static final List<Suite<?>> SUITES = List.of(
            new Suite<>(ModelKind.DIFFUSE, DiffuseSuite::trials),
            new Suite<>(ModelKind.DECOMPOSITION, HorizontalSuite::decomposition),
            new Suite<>(ModelKind.CLEAR_SKY, HorizontalSuite::clearSky),
            new Suite<>(ModelKind.SUNSHINE, DailySuite::sunshine),
            new Suite<>(ModelKind.DAILY_DIFFUSE, DailySuite::diffuse),
            new Suite<>(ModelKind.HOURLY_RATIO, info -> DailySuite.ratios()),
            new Suite<>(ModelKind.DAILY_TILT, DailySuite::tilts),
            new Suite<>(ModelKind.GROUND, GroundSuite::trials),
            new Suite<>(ModelKind.STATISTIC, info -> StatisticSuite.trials()));

    private Conformance() {}

    /**
     * Checks all that a plug-in adds.
     *
     * @throws InputException if it adds nothing
     */
    public static List<CheckResult> ofPlugin(String bundle, Catalog catalog) {
        List<CheckResult> verdicts = new ArrayList<>();
        ModelKind.DECLARED.stream()
                .flatMap(kind -> catalog.models(kind).stream())
                .filter(info -> info.bundle().equals(bundle))
                .forEach(info -> verdicts.addAll(ofModel(info, catalog)));
        catalog.perezSets().stream()
                .filter(set -> set.bundle().equals(bundle))
                .forEach(set -> verdicts.addAll(ofSet(set, catalog)));
        catalog.provided(bundle, Catalog.READER).forEach(id -> verdicts.addAll(ReaderSuite.check(catalog, id)));
        catalog.extensions(Extension.ANALYSIS).stream()
                .filter(entry -> entry.bundle().equals(bundle))
                .forEach(entry -> verdicts.add(created(entry, catalog)));
        if (verdicts.isEmpty()) {
            throw new InputException(
                    "The plug-in " + bundle + " adds nothing that could be checked. See its plugin.xml.");
        }
        return verdicts;
    }

    public static List<CheckResult> ofModel(ModelInfo info, Catalog catalog) {
        return suite(info).run(catalog, info, Map.of(), info.kind().id() + " " + info.id());
    }

    /** Checks a set in the first model that can take it. */
    static List<CheckResult> ofSet(PerezSet set, Catalog catalog) {
        for (ModelInfo info : catalog.models(ModelKind.DIFFUSE)) {
            for (ParameterInfo parameter : info.parameters()) {
                if (parameter.type() == ParameterInfo.Type.PEREZ_SET
                        && parameter.options().stream()
                                .anyMatch(option -> option.value().equals(set.id()))) {
                    return suite(info)
                            .run(catalog, info, Map.of(parameter.id(), set.id()), Catalog.PEREZ_SET + " " + set.id());
                }
            }
        }
        return List.of();
    }

    /** What an analysis computes is for its author to test. */
    private static CheckResult created(Extension entry, Catalog catalog) {
        String failure = "";
        try {
            catalog.create(entry, Object.class, same -> same);
        } catch (InputException e) {
            failure = String.valueOf(e.getMessage());
        }
        return new CheckResult(entry.kind() + " " + entry.id(), CREATED, 1, failure, "");
    }

    private static Suite<?> suite(ModelInfo info) {
        return SUITES.stream()
                .filter(suite -> suite.kind().equals(info.kind()))
                .findFirst()
                .orElseThrow();
    }
}
