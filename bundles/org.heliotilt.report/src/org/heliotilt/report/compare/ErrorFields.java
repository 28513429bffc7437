package org.heliotilt.report.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Indicator;
import org.heliotilt.analysis.compare.Scoring;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.text.Cells;

/** The columns in which errors are shown. */
public final class ErrorFields {
    private ErrorFields() {}

    /** The column of a statistic, for errors in this unit. */
    public static Field of(Indicator statistic, String unit) {
        return Field.number(id(statistic), statistic.title(), unit(statistic, unit), decimals(statistic, unit));
    }

    /** A column for each statistic, in the order of {@link #values}. */
    public static List<Field> all(String unit) {
        return Arrays.stream(Statistic.values())
                .map(statistic -> of(statistic, unit))
                .toList();
    }

    public static List<Double> values(ErrorSums errors) {
        return Arrays.stream(Statistic.values()).map(errors::get).toList();
    }

    /** A statistic's column in CSV. */
    static String id(Indicator statistic) {
        return statistic.id().replace('-', '_');
    }

    static String unit(Indicator statistic, String unit) {
        return switch (statistic.unit()) {
            case MEASURED -> unit;
            case PERCENT -> "%";
            case NONE -> "";
        };
    }

    static int decimals(Indicator statistic, String unit) {
        String own = unit(statistic, unit);
        return own.equals("%")
                        || own.equals(Quantity.GHI.unit())
                        || statistic instanceof Indicator.Contributed test && test.growsWithCount()
                ? 2
                : 4;
    }

    /** A value of the statistic that ranks, with its unit. */
    static String words(Scoring scoring, double value) {
        return (number(scoring, value) + " " + unit(scoring.rankBy(), scoring.unit())).strip();
    }

    /** The same without the unit. */
    static String number(Scoring scoring, double value) {
        return Double.isFinite(value)
                ? Cells.fixed(value, decimals(scoring.rankBy(), scoring.unit()))
                : String.valueOf(value);
    }

    /** A candidate's name for people, marked if it was fitted to the data. Such a set goes by its file alone, to leave room for the mark. */
    static String label(Candidate candidate) {
        return (candidate.fit() == Candidate.Fit.TRAINING
                        ? candidate.source().map(first -> first.name() + " + ").orElse("")
                                + candidate.model().id()
                        : candidate.name())
                + mark(candidate);
    }

    /** The same mark for scripts. */
    static String fitted(Candidate candidate) {
        return candidate.fit() == Candidate.Fit.NONE ? "no" : Settings.idOf(candidate.fit());
    }

    static String mark(Candidate candidate) {
        return switch (candidate.fit()) {
            case NONE -> "";
            case HELD_OUT -> " (fitted, held out)";
            case TRAINING -> " (fitted to these data)";
        };
    }

    /** The columns that name a candidate. */
    static List<Field> naming(Candidate candidate) {
        Field model = Field.text("model", "Model");
        return candidate
                .source()
                .map(source -> List.of(
                        model,
                        Field.text(
                                source.info().kind().id().replace('-', '_'),
                                source.info().kind().title())))
                .orElse(List.of(model));
    }

    static List<Named> names(Candidate candidate) {
        return candidate.links().reversed().stream().map(Named::of).toList();
    }

    /** Joins single items and lists of items into one row. */
    static Object[] row(Object... parts) {
        return Arrays.stream(parts)
                .flatMap(part -> part instanceof List<?> list ? list.stream() : Stream.of(part))
                .toArray();
    }

    /** Joins single fields and lists of fields. */
    static List<Field> fields(Object... parts) {
        return Arrays.stream(row(parts)).map(Field.class::cast).toList();
    }
}
