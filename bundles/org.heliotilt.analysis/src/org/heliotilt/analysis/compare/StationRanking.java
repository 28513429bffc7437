package org.heliotilt.analysis.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.models.NotRun;

/**
 * Several studies in one ranking, in which each station counts the same. The stations are loaded one after another, and only
 * their scores are kept.
 *
 * @param failed the stations that took no part
 * @param pooled the candidates that were scored at every station
 * @param meanRanks by id, the mean over the stations of the rank among those candidates
 */
public record StationRanking(
        List<Station> stations, List<Failure> failed, Ranking pooled, Map<String, Double> meanRanks) {

    /** What must be the same at every station, and is therefore taken from the first study. */
    private static final List<Setting<?>> SHARED = List.of(
            ComparisonOptions.KIND,
            ComparisonOptions.QUANTITY,
            ComparisonOptions.AVERAGE,
            ComparisonOptions.UNIT,
            ComparisonOptions.RANK_BY,
            ComparisonOptions.STATISTICS,
            ComparisonOptions.SKILL_AGAINST,
            ComparisonOptions.FLOOR,
            ComparisonOptions.FOLDING);

    /**
     * One station's results.
     *
     * @param rankings in the order of {@link ComparisonSetup#targetNames}
     * @param notes what its comparison assumed
     */
    public record Station(String name, Site site, List<Ranking> rankings, List<NotRun> notRun, List<String> notes) {}

    /** A station that took no part, and a sentence on why. */
    public record Failure(String station, String reason) {}

    /** Runs one station's comparison. */
    @FunctionalInterface
    public interface Comparer {
        Comparison compare(String station, Study study, Progress progress);
    }

    /** Compares the studies of some files, as {@code open} gives them. An InputException if none can be compared. */
    public static StationRanking of(
            List<Path> files, Function<Path, Study> open, Comparer comparer, Progress progress) {
        List<String> names = names(files);
        List<String> turns = names.stream().sorted().toList();
        List<Station> stations = new ArrayList<>();
        List<Failure> failed = new ArrayList<>();
        List<Study> opened = new ArrayList<>();
        StationPool pool = new StationPool();
        for (int i = 0; i < files.size(); i++) {
            String name = names.get(i);
            Progress own = part(progress, name, i, files.size());
            own.checkCancelled();
            own.report("", 0);
            try {
                if (names.indexOf(name) < i) {
                    throw new InputException("It is listed twice, and counts once.");
                }
                opened.add(open.apply(files.get(i)));
                stations.add(add(
                        name,
                        comparer.compare(name, like(opened.getFirst(), opened.getLast()), own),
                        turns.indexOf(name),
                        pool));
            } catch (InputException e) {
                failed.add(new Failure(name, String.valueOf(e.getMessage())));
            }
        }
        if (stations.isEmpty()) {
            throw new InputException("No station could be compared. "
                    + failed.stream()
                            .map(failure -> failure.station() + ": " + failure.reason())
                            .collect(Collectors.joining(" ")));
        }
        Evidence evidence = pool.pooled();
        if (evidence.entries().isEmpty()) {
            throw new InputException("No model could be run at every station. Compare each station alone to see why.");
        }
        Ranking pooled = Ranker.rank(evidence, scoring(stations));
        return new StationRanking(List.copyOf(stations), List.copyOf(failed), pooled, meanRanks(pooled, stations));
    }

    /** The ids of the candidates that some station scored and another did not. */
    public List<String> incomplete() {
        return stations.stream()
                .flatMap(station -> station.rankings().getFirst().scores().stream())
                .map(score -> score.candidate().id())
                .distinct()
                .filter(id -> pooled.of(id).isEmpty())
                .toList();
    }

    private static Station add(String name, Comparison comparison, int turn, StationPool pool) {
        Evidence evidence = comparison.pooledEvidence();
        List<Ranking> rankings = comparison.setup().targetNames().stream()
                .map(comparison::ranking)
                .toList();
        pool.add(name, turn, evidence, comparison.indicators().rankBy());
        return new Station(
                name,
                comparison.setup().data().site(),
                rankings,
                comparison.notRun(),
                Stream.concat(comparison.notes().stream(), comparison.setup().notes().stream())
                        .toList());
    }

    /** Each file's name without its extension. Its folder goes before it where that alone would be ambiguous. */
    private static List<String> names(List<Path> files) {
        List<Path> paths =
                files.stream().map(file -> file.toAbsolutePath().normalize()).toList();
        return paths.stream()
                .map(path -> IntStream.rangeClosed(1, path.getNameCount())
                        .mapToObj(depth -> tail(path, depth))
                        .filter(name -> !name.equals(ComparisonSetup.POOLED)
                                && paths.stream()
                                        .allMatch(other -> other.equals(path)
                                                || !tail(other, name.split("/").length)
                                                        .equals(name)))
                        .findFirst()
                        .orElse(path.toString()))
                .toList();
    }

    private static String tail(Path path, int depth) {
        return IntStream.range(Math.max(0, path.getNameCount() - depth), path.getNameCount())
                .mapToObj(i -> path.getName(i).toString())
                .collect(Collectors.joining("/"))
                .replaceFirst("\\.[^./]*$", "");
    }

    /** A study that ranks the same models in the same way as the first. */
    private static Study like(Study first, Study study) {
        Study same = study;
        for (Setting<?> setting : SHARED) {
            same = same.withSetting(setting, setting.textIn(first.settings()));
        }
        for (ModelKind<?> kind : ModelKind.ALL) {
            // The ground belongs to each station.
            if (kind != ModelKind.GROUND) {
                same = same.withSetting(
                        Study.models(kind.id()), Study.models(kind.id()).textIn(first.settings()));
            }
        }
        return same;
    }

    private static Scoring scoring(List<Station> stations) {
        Scoring first = stations.getFirst().rankings().getFirst().scoring();
        Map<String, Double> uncertainties = new LinkedHashMap<>();
        stations.forEach(station -> station.rankings()
                .getFirst()
                .scoring()
                .uncertainties()
                .forEach((sensor, percent) -> uncertainties.put(sensor + " at " + station.name(), percent)));
        return new Scoring(
                first.quantity(),
                first.unit(),
                first.measuredUnit(),
                first.byMonth(),
                first.options(),
                first.indicators(),
                uncertainties);
    }

    private static Map<String, Double> meanRanks(Ranking pooled, List<Station> stations) {
        Indicator by = pooled.scoring().rankBy();
        List<String> ids = pooled.scores().stream()
                .filter(score -> score.rank() > 0)
                .map(score -> score.candidate().id())
                .toList();
        Map<String, Double> means = new HashMap<>();
        for (Station station : stations) {
            Map<String, Score> scores = station.rankings().getFirst().byId();
            int[] ranks = Ranker.ranks(ids.stream()
                    .mapToDouble(id -> by.loss(scores.get(id).value(by)))
                    .toArray());
            IntStream.range(0, ranks.length).forEach(i -> means.merge(ids.get(i), (double) ranks[i], Double::sum));
        }
        means.replaceAll((id, sum) -> sum / stations.size());
        return Map.copyOf(means);
    }

    private static Progress part(Progress whole, String station, int index, int count) {
        return new Progress() {
            @Override
            public void report(String task, double done) {
                whole.report("Station " + (index + 1) + " of " + count + ", " + station, (double) index / count);
            }

            @Override
            public boolean isCancelled() {
                return whole.isCancelled();
            }
        };
    }
}
