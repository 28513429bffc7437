package org.heliotilt.report.compare;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.report.table.Field;

/** The columns in which errors are shown. */
public final class ErrorFields {
    private ErrorFields() {}

    /** The column of a statistic, for errors in this unit. */
    public static Field of(Statistic statistic, String unit) {
        return Field.number(statistic.id(), statistic.title(), unit(statistic, unit), decimals(statistic, unit));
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

    static String unit(Statistic statistic, String unit) {
        return statistic.isPercent() ? "%" : unit;
    }

    static int decimals(Statistic statistic, String unit) {
        return statistic.isPercent() || unit.equals(Quantity.GHI.unit()) ? 2 : 4;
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

    static List<String> names(Candidate candidate) {
        return candidate.source().isEmpty()
                ? List.of(candidate.model().id())
                : List.of(candidate.model().id(), candidate.sourceId());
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
