package org.heliotilt.report.compare;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Averaging;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Ranking;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.station.models.NotRun;

/** The sentences that go with a ranking. */
public final class ComparisonNotes {
    private ComparisonNotes() {}

    /** Who won on a target, and who cannot be told from the winner. */
    public static String verdict(Comparison comparison, String target) {
        Ranking ranking = comparison.ranking(target);
        Statistic by = comparison.options().rankBy();
        Score best = ranking.scores().getFirst();
        if (best.standing() != Score.Standing.BEST) {
            return best.errors().count() == 0
                    ? "No record of " + target + " passes the filters."
                    : "The " + by.title() + " has no value here.";
        }
        String sentence = String.format(
                Locale.ROOT,
                "Best by %s: %s, %." + ErrorFields.decimals(by, comparison.unit()) + "f %s.",
                by.title(),
                best.candidate().id(),
                best.errors().get(by),
                ErrorFields.unit(by, comparison.unit()));
        List<String> tied = ranking.scores().stream()
                .skip(1)
                .filter(score -> score.standing() == Score.Standing.BEST || score.standing() == Score.Standing.TIED)
                .map(score -> score.candidate().id())
                .toList();
        if (ranking.scores().size() == 1
                || ranking.scores().stream().anyMatch(score -> score.standing() == Score.Standing.UNTESTED)) {
            return sentence;
        }
        if (tied.isEmpty()) {
            return sentence + " Every other model is measurably worse.";
        }
        return sentence + " The data cannot tell it from "
                + (tied.size() > 4 ? tied.size() + " others" : String.join(", ", tied)) + ".";
    }

    /** How the errors on a target came about. */
    public static List<String> method(Comparison comparison, String target) {
        Ranking ranking = comparison.ranking(target);
        ErrorSums errors = ranking.scores().getFirst().errors();
        Averaging averaging = comparison.options().averaging();
        String blocks = ranking.blocks()
                + (averaging == Averaging.MONTH || comparison.setup().time().stepHours() > 24 ? " months" : " days");
        List<String> notes = new ArrayList<>();
        notes.add("Error is model minus measurement. "
                + (ranking.blocks() < DayBootstrap.FEWEST_DAYS
                        ? "Only " + blocks + " have records: intervals and the test for ties need "
                                + DayBootstrap.FEWEST_DAYS + "."
                        : "The 95 % intervals and the paired test for ties come from " + DayBootstrap.RESAMPLES
                                + " resamples of " + blocks + "."));
        if (averaging != Averaging.NONE) {
            notes.add("Models run at the data's step; both sides are then averaged to " + averaging.title()
                    + " over the records that passed the filters.");
        }
        if (errors.relativeCount() < errors.count()) {
            notes.add("MPE and MAPE use the " + errors.relativeCount() + " of " + errors.count() + " values above "
                    + comparison.options().floor() + " " + comparison.setup().unit() + ".");
        }
        return notes;
    }

    /** What the comparison assumed, and which models it left out. */
    public static List<String> circumstances(Comparison comparison) {
        return Stream.concat(notRun(comparison).stream(), comparison.setup().notes().stream())
                .toList();
    }

    /** A sentence for each reason for which models were left out. */
    public static List<String> notRun(Comparison comparison) {
        return comparison.notRun().stream()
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
