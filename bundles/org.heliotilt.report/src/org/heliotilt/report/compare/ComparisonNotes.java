package org.heliotilt.report.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Averaging;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Indicator;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Scoring;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.models.NotRun;

/** The sentences that go with a ranking. */
public final class ComparisonNotes {
    /** How each of the {@link #warnings} starts. */
    public static final String WARNING = "Warning: ";

    private static final int MOST_NAMED = 9;

    private ComparisonNotes() {}

    /** Who won on a target, by how much, and who cannot be told from the winner. */
    public static String verdict(Comparison comparison, String target) {
        return verdict(comparison.ranking(target));
    }

    /** The same for any ranking. */
    public static String verdict(Ranking ranking) {
        Indicator by = ranking.scoring().rankBy();
        Score best = ranking.scores().getFirst();
        if (best.standing() != Score.Standing.BEST) {
            return best.errors().count() == 0
                    ? "No record of " + ranking.target() + " passes the filters."
                    : best.standing() == Score.Standing.FITTED
                            ? "No model takes a rank."
                            : "The " + by.title() + " has no value here.";
        }
        String sentence = "Best by " + by.title() + ": " + ErrorFields.label(best.candidate()) + ", "
                + ErrorFields.words(ranking.scoring(), best.value(by)) + ".";
        Optional<Score> next =
                ranking.scores().stream().filter(score -> score.rank() > 1).findFirst();
        double behind =
                next.map(score -> RankingTables.behindPercent(ranking, score)).orElse(Double.NaN);
        if (!Double.isNaN(behind)) {
            sentence +=
                    " The next trails by " + (behind < 0.05 ? "under 0.1" : Phrases.tenths(behind)) + " % of the mean.";
        }
        List<String> tied = ranking.scores().stream()
                .skip(1)
                .filter(Score::isInBestSet)
                .map(score -> score.candidate().name())
                .toList();
        if (!ranking.isTested() || tied.isEmpty()) {
            return sentence + (ranking.isTested() && next.isPresent() ? " No other model ties with it." : "");
        }
        return sentence + " The data cannot tell it from "
                + (tied.size() > 2 ? tied.size() + " others" : Phrases.list(tied)) + ".";
    }

    /** What makes the verdict doubtful: a winner that the sensors' errors can change, and a model fitted to these days. */
    public static List<String> warnings(Ranking ranking) {
        List<String> warnings = new ArrayList<>();
        ranking.upset().ifPresent(upset -> warnings.add(upset(ranking, upset)));
        ranking.scores().stream()
                .filter(score -> score.standing() == Score.Standing.FITTED)
                .map(score -> score.candidate().model().id())
                .distinct()
                .forEach(
                        id -> warnings.add(
                                WARNING + id
                                        + " was fitted to these data, which flatters it, so it takes no rank. Its refit gives the held-out errors."));
        return warnings;
    }

    /** Only checks that need no sky model are offered: one that used a ranked model would favour it. */
    private static String upset(Ranking ranking, Ranking.Upset upset) {
        Score best = ranking.scores().getFirst();
        Score rival = ranking.scores().stream()
                .filter(score -> score.rank() > 1)
                .max(Comparator.comparingDouble(ComparisonNotes::chance))
                .orElse(best);
        double first = ranking.scores().stream()
                .filter(score -> score.rank() == 1)
                .mapToDouble(ComparisonNotes::chance)
                .sum();
        String remedy =
                switch (upset.sensor().split(" at ")[0]) {
                    case "dhi" -> "Check DHI against GHI under overcast skies.";
                    case "ghi", "dni" -> "Check it against the other components.";
                    default -> "Check it beside the GHI sensor, never by a ranked model.";
                };
        return WARNING + "the winner changes within the sensors' uncertainty. "
                + best.candidate().name() + " is first in " + Math.round(100 * first)
                + " % of the draws and " + rival.candidate().name() + " in " + Math.round(100 * chance(rival))
                + " %, above all if " + upset.sensor()
                + " were to read " + (upset.high() ? "higher" : "lower") + ". " + remedy;
    }

    private static double chance(Score score) {
        return score.survival().map(Score.Survival::firstChance).orElse(0.0);
    }

    private static String resampling(Ranking ranking) {
        String unit = ranking.scoring().byMonth() ? "month" : "day";
        String all = Phrases.count(ranking.blocks(), unit)
                + (ranking.blockDays() > 1 ? ", in blocks of up to " + ranking.blockDays() : "");
        if (ranking.scores().stream()
                .noneMatch(score -> score.interval(Statistic.RMSE).isKnown())) {
            return ranking.blocks() >= DayBootstrap.FEWEST_DAYS * ranking.blockDays()
                    ? "These data give no intervals and no test for ties: they need " + DayBootstrap.FEWEST_DAYS + " "
                            + unit + "s at every station, and of many chains only the pooled planes get them."
                    : "Only " + all + " have records: intervals and the test for ties need " + DayBootstrap.FEWEST_DAYS
                            + (ranking.blockDays() > 1 ? " blocks." : ".");
        }
        return "The 95 % intervals come from " + DayBootstrap.RESAMPLES + " resamples of " + all
                + (ranking.scoring().rankBy() instanceof Indicator.Contributed
                        ? ", and those of " + ranking.scoring().rankBy().title()
                                + " from a jackknife over stretches of them"
                        : "")
                + ". The best and the tied models are the 95 % model confidence set (Hansen, Lunde and Nason 2011).";
    }

    private static String sensors(Ranking ranking) {
        if (ranking.scores().getFirst().survival().isEmpty()) {
            return "The sensors' errors are not drawn for this ranking.";
        }
        Map<Double, List<String>> byPercent = new LinkedHashMap<>();
        ranking.scoring()
                .uncertainties()
                .forEach((sensor, percent) -> byPercent
                        .computeIfAbsent(percent, key -> new ArrayList<>())
                        .add(sensor));
        return "First is the chance of being first, and Ranks the middle 95 % of the ranks, under seeded draws of the sensors' gains. Taken as good, with 95 % confidence: "
                + byPercent.entrySet().stream()
                        .map(same -> (same.getValue().size() > MOST_NAMED
                                        ? same.getValue().size() + " sensors"
                                        : Phrases.list(same.getValue()))
                                + " to " + Phrases.plain(same.getKey()) + " %")
                        .collect(Collectors.joining("; "))
                + ".";
    }

    /** How the errors of a ranking came about. */
    public static List<String> method(Ranking ranking) {
        Scoring scoring = ranking.scoring();
        ErrorSums errors = ranking.scores().getFirst().errors();
        Averaging averaging = scoring.options().averaging();
        List<String> notes =
                new ArrayList<>(List.of("Error is model minus measurement. " + resampling(ranking), sensors(ranking)));
        scoring.indicators()
                .skill()
                .ifPresent(skill -> notes.add(
                        "Skill is the per cent by which the RMSE lies below that of " + skill.against() + "."));
        Map<String, List<String>> caveats = new LinkedHashMap<>();
        scoring.indicators()
                .contributed()
                .forEach(own -> own.code()
                        .info()
                        .caveats()
                        .forEach(caveat -> caveats.computeIfAbsent(caveat, key -> new ArrayList<>())
                                .add(own.title())));
        caveats.forEach((caveat, titles) -> notes.add(Phrases.list(titles) + ": " + caveat));
        if (averaging != Averaging.NONE) {
            notes.add("Models run at the data's step; both sides are then averaged to " + averaging.title()
                    + " over the records that passed the filters.");
        }
        if (errors.relativeCount() < errors.count()) {
            notes.add("MPE and MAPE use the " + errors.relativeCount() + " of " + errors.count() + " values above "
                    + scoring.options().floor() + " " + scoring.measuredUnit() + ".");
        }
        return notes;
    }

    /** What the comparison assumed, and which models it left out. */
    public static List<String> circumstances(Comparison comparison) {
        return Stream.concat(notRun(comparison).stream(), comparison.setup().notes().stream())
                .toList();
    }

    /** A sentence for each reason for which models or statistics were left out. */
    public static List<String> notRun(Comparison comparison) {
        return Stream.concat(notRun(comparison.notRun()).stream(), comparison.notes().stream())
                .toList();
    }

    static List<String> notRun(List<NotRun> absent) {
        return absent.stream()
                .collect(Collectors.groupingBy(
                        NotRun::reason,
                        LinkedHashMap::new,
                        Collectors.mapping(NotRun::model, Collectors.joining(", "))))
                .entrySet()
                .stream()
                .map(reason -> new NotRun(reason.getValue(), reason.getKey()).sentence())
                .toList();
    }
}
