package org.heliotilt.report.refit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.refit.Cell;
import org.heliotilt.analysis.refit.Errors;
import org.heliotilt.analysis.refit.Improvement;
import org.heliotilt.analysis.refit.ModelRefit;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.analysis.refit.RowFit;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.analysis.refit.Scores;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.report.compare.ErrorFields;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;

/** The tables of a refit. */
public final class RefitTables {
    private static final String UNIT = Quantity.TILTED.unit();
    private static final String POOLED = "all";
    private static final String CALIBRATED = "-calibrated";
    private static final Field PLANE = Field.text("plane", "Plane");
    private static final Field DATA = Field.text("data", "Data");

    private RefitTables() {}

    /** All tables, ending with the verdict; for scripts only the scores, with the verdict as their notes. */
    public static List<Table> all(ScoredFit refit, boolean forScripts) {
        if (forScripts) {
            return List.of(withVerdict(scores(refit), refit));
        }
        List<Table> tables = new ArrayList<>(List.of(scores(refit)));
        if (refit instanceof Refit perez) {
            tables.add(CoefficientExport.table(
                    "Refitted coefficients",
                    perez.coefficients(),
                    List.of(refit.method() + ". The start is " + refit.startName() + ".")));
        }
        tables.addAll(estimates(refit));
        tables.add(withVerdict(improvements(refit), refit));
        return tables;
    }

    /** How well the fitted numbers are known. */
    public static List<Table> estimates(ScoredFit refit) {
        return switch (refit) {
            case Refit perez -> perez.gains().isEmpty() ? List.of(rows(perez)) : List.of(rows(perez), gains(perez));
            case ModelRefit model -> List.of(parameters(model));
        };
    }

    private static Table parameters(ModelRefit refit) {
        Table.Builder table = Table.of(
                "Fitted parameters",
                Field.text("parameter", "Parameter"),
                Field.number("published", "Default", "", 4),
                Field.number("refit", "Refit", "", 4),
                Field.number("se", "SE", "", 4),
                Field.text("status", "Status"));
        refit.estimates()
                .forEach(estimate -> table.row(
                        estimate.parameter().name(),
                        estimate.parameter().published(),
                        estimate.value(),
                        estimate.standardError(),
                        Settings.idOf(estimate.status()).replace('-', ' ')));
        return table.note(refit.method() + ". Standard errors need five days.").build();
    }

    private static Table withVerdict(Table table, ScoredFit refit) {
        return new Table(
                table.title(),
                table.fields(),
                table.rowCount(),
                table.rows(),
                Stream.concat(table.notes().stream(), refit.verdict().stream()).toList());
    }

    /** Every statistic of both sets, in each trial, pooled and for each plane. */
    public static Table scores(ScoredFit refit) {
        List<Field> fields =
                new ArrayList<>(List.of(PLANE, Field.text("coefficients", "Set"), DATA, Field.count("n", "n")));
        fields.addAll(ErrorFields.all(UNIT));
        Table.Builder table =
                Table.of("Errors of " + (refit.readings().isOfDiffuse() ? "DHI" : "global tilted irradiance"), fields);
        for (Scores scores : trials(refit)) {
            addScores(table, POOLED, scores, "", Errors::all);
            scores.bySensor()
                    .keySet()
                    .forEach(sensor -> addScores(table, sensor.name(), scores, "", errors -> errors.of(sensor)));
        }
        Scores calibrated = refit.calibrated();
        if (!calibrated.isEmpty()) {
            addScores(table, POOLED, calibrated, CALIBRATED, Errors::all);
            calibrated
                    .bySensor()
                    .keySet()
                    .forEach(sensor ->
                            addScores(table, sensor.name(), calibrated, CALIBRATED, errors -> errors.of(sensor)));
        }
        Scores stations = refit.scores(Scores.Kind.STATION_LEFT_OUT);
        if (!stations.isEmpty()) {
            addScores(table, POOLED, stations, "", Errors::all);
            stations.byStudy()
                    .keySet()
                    .forEach(study ->
                            addScores(table, station(refit, study), stations, "", errors -> errors.ofStudy(study)));
            stations.bySensor()
                    .keySet()
                    .forEach(sensor -> addScores(table, sensor.name(), stations, "", errors -> errors.of(sensor)));
        }
        table.notes(refit.readings().notes())
                .note("'published' is " + refit.startName() + ". Held out: " + refit.heldOutDays() + ".")
                .note("A calibrated set has "
                        + (refit.readings().isOfDiffuse()
                                ? "the gain of DHI"
                                : "the station's gains, angles, albedo, clock and angular loss")
                        + " fitted with it. The result is '"
                        + (refit.options().calibrate() ? "refit" + CALIBRATED : "refit") + "'.");
        if (refit.options().gains()) {
            table.note("Each set is scored with sensor gains fitted to it; a plane that is left out has none.");
        }
        return table.build();
    }

    private static String station(ScoredFit refit, int study) {
        return refit.readings().sources().get(study).name() + "/" + POOLED;
    }

    private static void addScores(
            Table.Builder table, String plane, Scores scores, String suffix, Function<Errors, ErrorSums> part) {
        for (Errors errors : List.of(scores.before(), scores.after())) {
            ErrorSums sums = part.apply(errors);
            table.row(Stream.concat(
                            Stream.of(
                                    plane,
                                    (errors == scores.before() ? "published" : "refit") + suffix,
                                    Settings.idOf(scores.kind()),
                                    sums.count()),
                            ErrorFields.values(sums).stream())
                    .toArray());
        }
    }

    /** The fall in RMSE on unseen days and planes, with its interval. */
    public static Table improvements(ScoredFit refit) {
        Table.Builder table = Table.of(
                "Improvement on unseen data",
                DATA,
                PLANE,
                Field.number("gain", "Improvement", "%", 1),
                Field.number("gain_low", "From", "%", 1),
                Field.number("gain_high", "To", "%", 1),
                Field.text("verdict", "Verdict"),
                rmse("before", "Start"),
                rmse("after", "Refit"));
        List<Scores> shown = Stream.concat(trials(refit).stream(), Stream.of(refit.calibrated()))
                .filter(scores -> scores.kind() != Scores.Kind.TRAINING && !scores.isEmpty())
                .toList();
        for (Scores scores : shown) {
            String data = scores == refit.calibrated() ? "held-out, sky's share" : Settings.idOf(scores.kind());
            addImprovement(table, data, POOLED, scores, Errors::all, scores.pooled(), refit.isBetter());
            scores.bySensor()
                    .forEach((sensor, improvement) -> addImprovement(
                            table,
                            data,
                            sensor.name(),
                            scores,
                            errors -> errors.of(sensor),
                            improvement,
                            refit.isBetter(sensor)));
        }
        Scores stations = refit.scores(Scores.Kind.STATION_LEFT_OUT);
        stations.byStudy()
                .forEach((study, gain) -> addImprovement(
                        table,
                        Settings.idOf(stations.kind()),
                        station(refit, study),
                        stations,
                        errors -> errors.ofStudy(study),
                        gain,
                        true));
        return table.note(
                        "The improvement is the fall in RMSE; its 95 % interval comes from resampling whole days, in blocks where their errors persist."
                                + " The sky's share is the improvement that is left when both sets have station terms; it counts from 2 %.")
                .build();
    }

    private static void addImprovement(
            Table.Builder table,
            String data,
            String plane,
            Scores scores,
            Function<Errors, ErrorSums> part,
            Improvement improvement,
            boolean bySky) {
        String verdict = improvement.isBetter()
                ? bySky ? "better" : "not shown for the sky"
                : improvement.isWorse() ? "worse" : improvement.interval().isKnown() ? "no better" : "too few days";
        table.row(
                data,
                plane,
                improvement.percent(),
                improvement.interval().low(),
                improvement.interval().high(),
                verdict,
                part.apply(scores.before()).get(Statistic.RMSE),
                part.apply(scores.after()).get(Statistic.RMSE));
    }

    /** For each bin: its data, its standard errors and what became of it. */
    public static Table rows(Refit refit) {
        List<Field> fields = new ArrayList<>(List.of(
                CoefficientExport.rowField(refit.start().form()),
                Field.count("n", "Readings"),
                Field.count("days", "Days"),
                Field.number("condition", "Condition", "", 0)));
        PerezCoefficients.NAMES.forEach(name -> fields.add(Field.number("se_" + name, "SE " + name, "", 3)));
        fields.add(Field.text("status", "Status"));
        Table.Builder table = Table.of("Support and standard errors", fields);
        for (int row = 0; row < refit.rows().size(); row++) {
            RowFit fit = refit.rows().get(row);
            List<Object> cells = new ArrayList<>(List.of(row + 1, fit.readings(), fit.days(), fit.condition()));
            for (int column = 0; column < Cell.COLUMNS; column++) {
                cells.add(refit.standardError(new Cell(row, column)));
            }
            cells.add(
                    refit.options().calibrate() && fit.status() != RowFit.Status.LOCKED
                            ? "fitted with the station terms"
                            : fit.status().title());
            table.row(cells.toArray());
        }
        return table.note("A reading is one record of one plane. Standard errors need five days.")
                .build();
    }

    /** Each sensor's fitted gain. */
    public static Table gains(Refit refit) {
        Table.Builder table = Table.of(
                "Sensor gains",
                PLANE,
                Field.number("sensor_gain", "Reading / model", "", 4),
                Field.number("se", "SE", "", 4));
        refit.gains().forEach(gain -> table.row(gain.sensor().name(), gain.value(), gain.standardError()));
        return table.note("The gains belong to the sensors, and are no part of the saved model.")
                .build();
    }

    /** Two sets side by side in each class of a grouping. */
    public static Table beforeAndAfter(
            String title, Grouping grouping, Readings readings, Errors before, Errors after) {
        Table.Builder table = Table.of(
                title,
                Field.text(Settings.idOf(grouping), grouping.title()),
                Field.count("n", "n"),
                rmse("before", "RMSE start"),
                rmse("after", "RMSE set"),
                Field.number("gain", "Improvement", "%", 1),
                Field.number("mbe_before", "MBE start", UNIT, 2),
                Field.number("mbe_after", "MBE set", UNIT, 2));
        List<Grouping.Group> groups = new ArrayList<>(List.of(new Grouping.Group(POOLED, before.all(), after.all())));
        groups.addAll(grouping.groups(readings, before, after));
        for (Grouping.Group group : groups) {
            table.row(
                    group.name(),
                    group.after().count(),
                    group.before().get(Statistic.RMSE),
                    group.after().get(Statistic.RMSE),
                    Improvement.percent(group.before(), group.after()),
                    group.before().get(Statistic.MBE),
                    group.after().get(Statistic.MBE));
        }
        return table.build();
    }

    /** Two sets' pooled errors in a sentence that says what they are not. */
    public static String summary(Errors before, Errors after) {
        return "RMSE " + Cells.fixed(after.all().get(Statistic.RMSE), 2) + " " + UNIT + ", from "
                + Cells.fixed(before.all().get(Statistic.RMSE), 2) + " at the start, on "
                + after.all().count() + " readings, training days included.";
    }

    private static Field rmse(String when, String title) {
        return Field.number("rmse_" + when, title, UNIT, 2);
    }

    private static List<Scores> trials(ScoredFit refit) {
        return Stream.of(Scores.Kind.TRAINING, Scores.Kind.HELD_OUT, Scores.Kind.PLANE_LEFT_OUT)
                .map(refit::scores)
                .filter(scores -> !scores.isEmpty())
                .toList();
    }
}
