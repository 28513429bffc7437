package org.heliotilt.analysis.daily;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.analysis.fit.CurveFit;
import org.heliotilt.core.InputException;
import org.heliotilt.core.daily.Coefficient;
import org.heliotilt.core.daily.Daily;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;

/**
 * A sunshine or weather model with values for its coefficients.
 *
 * @param values empty for the published ones, which may depend on the day
 * @param training the records that it was fitted to, if it was
 */
public record SunshineFit(LoadedModel<SunshineModel> model, Origin origin, double[] values, List<DayTotals> training) {
    /** Where the values come from. */
    public enum Origin {
        FITTED,
        PUBLISHED,
        GIVEN
    }

    /** A fit needs so many records for each coefficient. */
    private static final int RECORDS_PER_COEFFICIENT = 2;

    /** Least squares on KT; a ModelException if the records do not determine the coefficients. */
    static SunshineFit fitted(LoadedModel<SunshineModel> loaded, List<DayTotals> days) {
        SunshineModel model = loaded.model();
        int count = model.coefficients().size();
        if (days.size() <= RECORDS_PER_COEFFICIENT * count) {
            throw new ModelException(
                    loaded.id(),
                    "its " + count + " coefficients cannot be fitted to " + days.size()
                            + " records with measured radiation");
        }
        CurveFit.Residual residual = (row, values) -> {
            DayTotals day = days.get(row);
            return (model.clearnessIndex(day.weather(), values) - day.clearness()) * model.residualScale(day.weather());
        };
        try {
            return new SunshineFit(
                    loaded,
                    Origin.FITTED,
                    model.isLinear()
                            ? CurveFit.solve(count, days.size(), residual)
                            : CurveFit.iterate(model.coefficients(), days.size(), residual),
                    days);
        } catch (InputException e) {
            throw new ModelException(loaded.id(), "it cannot be fitted. " + e.getMessage());
        }
    }

    /** With its published values, if it has any for a day like this. */
    static Optional<SunshineFit> published(LoadedModel<SunshineModel> model, DayTotals example) {
        return model.model()
                .published(example.weather())
                .map(values -> new SunshineFit(model, Origin.PUBLISHED, new double[0], List.of()));
    }

    /** The values that it uses on a day. */
    private double[] valuesOn(DayTotals day) {
        return origin == Origin.PUBLISHED
                ? model.model().published(day.weather()).orElseThrow()
                : values;
    }

    /** The values that it uses on all of some records; NaN for one that changes from day to day. */
    public double[] steadyValues(DailyRecords records) {
        return records.days().stream()
                .filter(day -> day.suits(model.info()))
                .map(this::valuesOn)
                .reduce((one, other) -> IntStream.range(0, one.length)
                        .mapToDouble(i -> one[i] == other[i] ? one[i] : Double.NaN)
                        .toArray())
                .orElse(values);
    }

    /** H in kWh/m2 a day; NaN where an input is missing. */
    public double estimateKwh(DayTotals day) {
        return day.suits(model.info())
                ? day.aboveKwh() * Daily.clearnessIndex(model.model(), day.weather(), valuesOn(day))
                : Double.NaN;
    }

    /** Tells the days whose inputs lie outside the model's valid range, or outside those of the fit. */
    public Predicate<DayTotals> outOfRange() {
        Map<String, DoubleSummaryStatistics> seen = model.info().inputs().stream()
                .filter(input -> !training.isEmpty())
                .distinct()
                .collect(Collectors.toMap(
                        input -> input,
                        input -> training.stream()
                                .mapToDouble(day -> day.input(input))
                                .summaryStatistics()));
        return day -> day.suits(model.info())
                && (!model.model().covers(day.weather())
                        || seen.entrySet().stream()
                                .anyMatch(range -> day.input(range.getKey())
                                                < range.getValue().getMin()
                                        || day.input(range.getKey())
                                                > range.getValue().getMax()));
    }

    /** A sentence for each coefficient that the fit has driven to the end of its range. */
    List<String> warnings() {
        List<Coefficient> all = model.model().coefficients();
        return IntStream.range(0, values.length)
                .filter(i ->
                        values[i] == all.get(i).min() || values[i] == all.get(i).max())
                .mapToObj(i -> "In " + model.id() + ", " + all.get(i).name() + " has stopped at its bound of "
                        + values[i] + ": the form suits these data poorly.")
                .toList();
    }

    /** The model and its values, as a phrase. */
    public String describe() {
        List<Coefficient> names = model.model().coefficients();
        return model.id() + " with " + Settings.idOf(origin) + " coefficients"
                + IntStream.range(0, values.length)
                        .mapToObj(i -> String.format(
                                Locale.ROOT, ", %s = %.4f", names.get(i).name(), values[i]))
                        .collect(Collectors.joining());
    }
}
