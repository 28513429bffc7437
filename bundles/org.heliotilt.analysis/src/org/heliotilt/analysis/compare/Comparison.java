package org.heliotilt.analysis.compare;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.models.NotRun;
import org.heliotilt.station.models.Parallel;

/** A comparison that has been run: the errors of every candidate on every target, day by day. */
public final class Comparison {
    /** With more candidates, as in chains, only the pooled ranking gets intervals. */
    private static final int MOST_WITH_INTERVALS = 100;

    /** How long errors persist is judged by so many of the best candidates. */
    private static final int JUDGED = 32;

    private final ComparisonSetup setup;
    private final ComparisonOptions options;
    private final BlockSums sums;
    private final int[] finishers;
    private final List<NotRun> notRun;
    private final Indicators indicators;
    private final SeriesScores series;
    private final Map<String, Double> uncertainties;
    private final Optional<SensorDraws> draws;
    private final List<String> notes = new ArrayList<>();
    private final Map<String, Ranking> rankings = new HashMap<>();

    private Comparison(ComparisonSetup setup, Optional<LastRun> last, Progress progress) {
        this.setup = setup;
        options = ComparisonOptions.of(setup.data().settings(), setup);
        indicators = Indicators.of(setup.data(), setup.candidates());
        uncertainties = SensorUncertainty.of(setup);
        Runner runner = new Runner(setup, options.averaging(), progress);
        List<Candidate> candidates = setup.candidates();
        sums = new BlockSums(setup, options, runner);
        sums.run(last);
        finishers = IntStream.range(0, candidates.size())
                .filter(i -> runner.failure(candidates.get(i)).isEmpty())
                .toArray();
        notRun = Stream.concat(
                        setup.notRun().stream(),
                        candidates.stream().flatMap(candidate -> runner.failure(candidate).stream()))
                .distinct()
                .toList();
        if (finishers.length == 0) {
            throw NotRun.noneRan(notRun);
        }
        series = new SeriesScores(this, pairs(), this::independentBlocks, progress);
        series.failed()
                .forEach(failure ->
                        notes.add("The statistic " + failure.model() + " is left out: " + failure.reason() + "."));
        draws = drawSensors(progress);
        notes.addAll(SavedFits.calibrated(setup));
    }

    /** Runs a comparison as its study asks. */
    public static Comparison of(ComparisonSetup setup, Progress progress) {
        return new Comparison(SavedFits.marked(setup), Optional.empty(), progress);
    }

    /**
     * The same for the comparison of a study's own models, where their error on a record does not depend on which others are
     * compared. After a change of the filters, the models run only around the records that have come or gone.
     */
    public static Comparison resumed(ComparisonSetup setup, Progress progress) {
        return new Comparison(SavedFits.marked(setup), LastRun.of(setup.data()), progress);
    }

    public ComparisonSetup setup() {
        return setup;
    }

    public ComparisonOptions options() {
        return options;
    }

    /** The unit of the errors that are not in per cent. */
    public String unit() {
        return options.unitOf(setup);
    }

    /** The candidates that were scored. */
    public List<Candidate> candidates() {
        return Arrays.stream(finishers).mapToObj(setup.candidates()::get).toList();
    }

    public List<NotRun> notRun() {
        return notRun;
    }

    public Indicators indicators() {
        return indicators;
    }

    public Scoring scoring() {
        boolean byMonth = options.averaging() == Averaging.MONTH || setup.time().stepHours() > 24;
        return new Scoring(
                setup.quantity(),
                unit(),
                setup.unit(),
                byMonth,
                options,
                indicators,
                Collections.unmodifiableMap(uncertainties));
    }

    /** What could not be computed, in sentences. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The ranking on one of {@link ComparisonSetup#targetNames}. */
    public synchronized Ranking ranking(String target) {
        setup.indicesOf(target);
        String key = setup.targets().size() == 1 ? ComparisonSetup.POOLED : target;
        Ranking found = rankings.computeIfAbsent(key, name -> Ranker.rank(evidence(name), scoring()));
        return new Ranking(found.scoring(), target, found.blocks(), found.blockDays(), found.scores(), found.upset());
    }

    /** Ranks the pooled targets, and hands over the resamples, which a ranking does not keep. */
    synchronized Evidence pooledEvidence() {
        Evidence evidence = evidence(ComparisonSetup.POOLED);
        rankings.put(ComparisonSetup.POOLED, Ranker.rank(evidence, scoring()));
        return evidence;
    }

    private Evidence evidence(String target) {
        int place = setup.targetNames().indexOf(target);
        int[] targets = setup.indicesOf(target);
        int[] blocks = blocks(targets);
        List<List<ErrorSums>> all = days(targets, blocks);
        boolean thorough = place == 0 || finishers.length <= MOST_WITH_INTERVALS;
        DayBootstrap bootstrap = new DayBootstrap(thorough ? blocks.length : 0, thorough ? blockDays(all) : 1);
        DayBootstrap stretches = indicators.rankBy() instanceof Indicator.Contributed
                ? new DayBootstrap(thorough ? series.pseudoValues(place, 0).length : 0)
                : bootstrap;
        Evidence.Entry[] entries = new Evidence.Entry[finishers.length];
        new Parallel(Progress.NONE).forEach("Ranking", entries.length, (candidate, guard) -> {
            List<ErrorSums> days = all.get(candidate);
            ErrorSums errors = total(days);
            Map<Indicator, Double> values = new HashMap<>();
            Arrays.stream(Statistic.values()).forEach(statistic -> values.put(statistic, errors.get(statistic)));
            series.addTo(values, place, candidate);
            Map<Indicator, double[]> resampled =
                    new HashMap<>(bootstrap.spread().isKnown() ? bootstrap.resample(days::get) : Map.of());
            if (stretches != bootstrap && stretches.spread().isKnown()) {
                double[] pseudo = series.pseudoValues(place, candidate);
                resampled.put(
                        indicators.rankBy(),
                        Arrays.stream(stretches.sums(pseudo))
                                .map(sum -> sum / pseudo.length)
                                .toArray());
            }
            double[] misread = draws.filter(own -> thorough && own.covers(targets, errors.count()))
                    .map(own -> own.of(candidate, targets, errors, values.getOrDefault(drawn(), Double.NaN), guard))
                    .orElse(new double[0]);
            entries[candidate] = new Evidence.Entry(
                    setup.candidates().get(finishers[candidate]), errors, values, resampled, misread);
        });
        indicators.skill().ifPresent(skill -> addSkill(skill, entries));
        Map<String, double[]> gains = new LinkedHashMap<>();
        draws.ifPresent(own -> uncertainties.keySet().forEach(sensor -> gains.put(sensor, own.gains(gains.size()))));
        return new Evidence(
                target,
                blocks.length,
                bootstrap.blockDays(),
                bootstrap.spread(),
                stretches.spread(),
                List.of(entries),
                gains);
    }

    private void addSkill(Indicator.Skill skill, Evidence.Entry[] entries) {
        Optional<Evidence.Entry> found = Arrays.stream(entries)
                .filter(entry -> entry.candidate().id().equals(skill.against()))
                .findFirst();
        Evidence.Entry reference = found.orElseThrow(
                () -> new InputException("There is no skill against " + skill.against() + ", which could not be run."));
        double[] misread = reference.misread().clone();
        for (Evidence.Entry entry : entries) {
            entry.values().put(skill, Indicator.Skill.of(entry.value(Statistic.RMSE), reference.value(Statistic.RMSE)));
            double[] own = entry.resampled().get(Statistic.RMSE);
            double[] others = reference.resampled().get(Statistic.RMSE);
            if (own != null && others != null) {
                entry.resampled()
                        .put(
                                skill,
                                IntStream.range(0, own.length)
                                        .mapToDouble(i -> Indicator.Skill.of(own[i], others[i]))
                                        .toArray());
            }
            if (skill.equals(indicators.rankBy())) {
                Arrays.setAll(entry.misread(), i -> Indicator.Skill.of(entry.misread()[i], misread[i]));
            }
        }
    }

    /** What is drawn under the sensors' errors. The skill follows from it afterwards. */
    private Indicator drawn() {
        return indicators.rankBy() instanceof Indicator.Skill ? Statistic.RMSE : indicators.rankBy();
    }

    private Optional<SensorDraws> drawSensors(Progress progress) {
        double[] deviations = uncertainties.values().stream()
                .mapToDouble(percent -> percent / 200)
                .toArray();
        try {
            return Optional.of(new SensorDraws(
                    new SensorSample(setup, options, finishers, deviations, progress),
                    List.copyOf(uncertainties.keySet()),
                    deviations,
                    drawn(),
                    options.floor() * options.scaleOf(setup)));
        } catch (ModelException e) {
            notes.add("The sensors' errors were not drawn: " + e.modelId() + " fails when its input is a little off ("
                    + e.reason() + ").");
            return Optional.empty();
        }
    }

    private long pairs() {
        int[] targets = setup.indicesOf(ComparisonSetup.POOLED);
        return IntStream.range(0, sums.blockCount())
                .mapToLong(block -> sums.of(finishers[0], targets, block).count())
                .sum();
    }

    private double independentBlocks(String target) {
        int[] targets = setup.indicesOf(target);
        return (double) blocks(targets).length / blockDays(days(targets, blocks(targets)));
    }

    /** The length that the study gives, else what the errors of the best candidates need. */
    private int blockDays(List<List<ErrorSums>> all) {
        int given = ComparisonOptions.BLOCK_DAYS.in(setup.data().settings());
        if (given > 0) {
            return given;
        }
        double[] errors = all.stream()
                .mapToDouble(days -> total(days).get(Statistic.RMSE))
                .toArray();
        return Persistence.ofRanking(IntStream.range(0, errors.length)
                .boxed()
                .sorted(Comparator.comparingDouble(candidate -> errors[candidate]))
                .limit(JUDGED)
                .map(all::get)
                .toList());
    }

    /** The days, or months, on which some targets have pairs. */
    private int[] blocks(int[] targets) {
        return IntStream.range(0, sums.blockCount())
                .filter(block -> sums.of(finishers[0], targets, block).count() > 0)
                .toArray();
    }

    /** By candidate and day. Those of many chains over many years are summed when asked for, and not kept. */
    private List<List<ErrorSums>> days(int[] targets, int[] blocks) {
        List<List<ErrorSums>> lazy = new AbstractList<>() {
            @Override
            public List<ErrorSums> get(int finisher) {
                ErrorSums[] days = new ErrorSums[blocks.length];
                for (int day = 0; day < days.length; day++) {
                    days[day] = sums.of(finishers[finisher], targets, blocks[day]);
                }
                return Arrays.asList(days);
            }

            @Override
            public int size() {
                return finishers.length;
            }
        };
        return finishers.length <= MOST_WITH_INTERVALS ? List.copyOf(lazy) : lazy;
    }

    private static ErrorSums total(List<ErrorSums> days) {
        ErrorSums total = new ErrorSums();
        days.forEach(total::add);
        return total;
    }
}
