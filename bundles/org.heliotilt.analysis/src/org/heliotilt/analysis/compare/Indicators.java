package org.heliotilt.analysis.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelException;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.NotRun;

/**
 * What a study wants a ranking to show and to be ordered by.
 *
 * @param further those that are shown beside every {@link Statistic}, with the one that ranks unless it is such a one
 * @param broken the further ones whose plug-ins could not create them
 */
public record Indicators(Indicator rankBy, List<Indicator> further, List<NotRun> broken) {

    /** The title of everything that can rank by its id, the default first. */
    public static Map<String, String> titles(Catalog catalog) {
        Map<String, String> titles = new LinkedHashMap<>();
        Stream.concat(Stream.of(Statistic.RMSE), Arrays.stream(Statistic.values()))
                .forEach(own -> titles.put(own.id(), own.title()));
        titles.put(Indicator.Skill.ID, new Indicator.Skill("").title());

        catalog.models(ModelKind.STATISTIC).forEach(info -> titles.putIfAbsent(info.id(), info.name()));
        return titles;
    }

    /** Refuses settings that name a statistic which there is not. Returns the ids, with the one that ranks first. */
    public static Set<String> named(Settings settings, Catalog catalog) {
        Set<String> known = titles(catalog).keySet();
        Set<String> ids = new LinkedHashSet<>(
                List.of(known(ComparisonOptions.RANK_BY.in(settings), known, ComparisonOptions.RANK_BY, settings)));
        for (String name : ComparisonOptions.STATISTICS.in(settings)) {
            if (name.equalsIgnoreCase(Catalog.ALL)) {
                known.stream().filter(id -> !id.equals(Indicator.Skill.ID)).forEach(ids::add);
            } else {
                ids.add(known(name, known, ComparisonOptions.STATISTICS, settings));
            }
        }
        if (ComparisonOptions.SKILL_AGAINST.isIn(settings)) {
            ids.add(Indicator.Skill.ID);
        }
        return ids;
    }

    /** Reads a study's settings, for a ranking of these candidates. */
    static Indicators of(Dataset data, List<Candidate> candidates) {
        List<Indicator> all = new ArrayList<>();
        List<NotRun> broken = new ArrayList<>();
        for (String id : named(data.settings(), data.catalog())) {
            try {
                all.add(create(id, data, candidates));
            } catch (ModelException e) {
                if (all.isEmpty()) {
                    throw cannotRank(id, e.reason());
                }
                broken.add(new NotRun(id, e.reason()));
            }
        }
        return new Indicators(
                all.getFirst(),
                all.stream().filter(each -> !(each instanceof Statistic)).toList(),
                broken);
    }

    static InputException cannotRank(String id, String reason) {
        return new InputException(
                "The statistic " + id + " cannot rank: " + reason + ". Choose another, or mend its plug-in.");
    }

    /** The skill, if it is among them. */
    public Optional<Indicator.Skill> skill() {
        return further.stream()
                .filter(Indicator.Skill.class::isInstance)
                .map(Indicator.Skill.class::cast)
                .findFirst();
    }

    /** Those from the extension point. */
    public List<Indicator.Contributed> contributed() {
        return further.stream()
                .filter(Indicator.Contributed.class::isInstance)
                .map(Indicator.Contributed.class::cast)
                .toList();
    }

    private static String known(String name, Set<String> known, Setting<?> setting, Settings settings) {
        return known.stream()
                .filter(name::equalsIgnoreCase)
                .findFirst()
                .orElseThrow(() -> setting.invalid(settings, "Choose from: " + String.join(", ", known) + "."));
    }

    private static Indicator create(String id, Dataset data, List<Candidate> candidates) {
        if (id.equals(Indicator.Skill.ID)) {
            return new Indicator.Skill(reference(data.settings(), candidates));
        }
        return Arrays.stream(Statistic.values())
                .filter(own -> own.id().equals(id))
                .<Indicator>map(own -> own)
                .findFirst()
                .orElseGet(() -> new Indicator.Contributed(
                        data.models(ModelKind.STATISTIC, List.of(id)).require(id)));
    }

    private static String reference(Settings settings, List<Candidate> candidates) {
        List<String> ids = candidates.stream().map(Candidate::id).toList();
        String wanted = ComparisonOptions.SKILL_AGAINST.in(settings);
        return ids.stream()
                .filter(id -> id.replace(" ", "").equals(wanted.replace(" ", "")))
                .findFirst()
                .orElseThrow(() -> new InputException("The skill is taken against " + wanted
                        + ", which is not among the ranked models. Name one of them with "
                        + ComparisonOptions.SKILL_AGAINST + ", such as "
                        + String.join(", ", ids.subList(0, Math.min(5, ids.size()))) + "."));
    }
}
