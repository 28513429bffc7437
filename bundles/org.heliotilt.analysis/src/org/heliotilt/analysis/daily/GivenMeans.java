package org.heliotilt.analysis.daily;

import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.Site;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.Ground;

/** Twelve monthly means that the user types in, as the data of a station with one mean day for each month. */
public final class GivenMeans {
    public static final Setting<List<Double>> RADIATION = ReadingSettings.MONTHLY_MEANS;

    public static final Setting<List<Double>> SUNSHINE = Setting.number(
                    "monthly.sunshine", "Sunshine", "h/day", Double.NaN)
            .list()
            .option("sunshine-hours")
            .written("H")
            .otherwise("from the data")
            .help("Twelve means of sunshine, from January.");

    /** Any year without a leap day would do. */
    static final int YEAR = 2021;

    private GivenMeans() {}

    /** Whether a study has such means. */
    public static boolean areIn(Settings settings) {
        return RADIATION.isIn(settings) || SUNSHINE.isIn(settings);
    }

    /** The means of a study in place of its files. */
    public static Dataset dataset(Study study, Site site, Catalog catalog) {
        Settings settings = study.settings();
        Ephemeris sun = new Ephemeris(site, Study.GEOMETRY.in(settings));
        List<Column> columns = new ArrayList<>();
        means(settings, RADIATION, "kWh/m2 a day", month -> MeanDays.aboveKwh(sun, month))
                .ifPresent(kwh -> columns.add(new Column(
                        "radiation",
                        Quantity.GHI,
                        Arrays.stream(kwh).map(value -> value * 1000 / 24).toArray())));
        means(
                        settings,
                        SUNSHINE,
                        "hours a day",
                        month -> SolarDay.of(sun, MeanDays.of(month)).lengthHours())
                .ifPresent(hours -> columns.add(new Column("sunshine", Quantity.SUNSHINE, hours)));
        TimeAxis time = TimeAxis.ofIntervals(
                IntStream.rangeClosed(1, 12)
                        .mapToLong(
                                month -> MeanDays.of(YearMonth.of(YEAR, month)).toEpochDay() * TimeAxis.DAY_MILLIS)
                        .toArray(),
                TimeAxis.DAY_MILLIS,
                ZoneOffset.UTC);
        Ground.requireIsotropic(study.settings());
        Study plain = Study.EMPTY
                .withPlanes(study.planes().stream()
                        .map(plane -> new StudyPlane("", DailyPlanes.required(plane)))
                        .toList())
                .withSettings(none ->
                        settings.with(Selection.FROM, "").with(Selection.TO, "").with(Study.SCREENING, "false"));
        return Dataset.of(
                plain,
                new StationFile(new Measurements(time, columns), "", Optional.of(site), "", List.of(), List.of()),
                catalog);
    }

    private static Optional<double[]> means(
            Settings settings, Setting<List<Double>> setting, String unit, ToDoubleFunction<YearMonth> most) {
        if (!setting.isIn(settings)) {
            return Optional.empty();
        }
        double[] values =
                setting.in(settings).stream().mapToDouble(Double::doubleValue).toArray();
        if (values.length != 12) {
            throw setting.invalid(settings, "Give twelve means in " + unit + ", from January on, between commas.");
        }
        for (int i = 0; i < values.length; i++) {
            YearMonth month = YearMonth.of(YEAR, i + 1);
            double limit = most.applyAsDouble(month);
            if (values[i] < 0 || values[i] > limit) {
                throw setting.invalid(
                        settings,
                        String.format(
                                Locale.ROOT,
                                "At this latitude %s can have 0 to %.2f %s. Check the unit, and the sign of the latitude.",
                                Phrases.month(month.getMonth()),
                                limit,
                                unit));
            }
        }
        return Optional.of(values);
    }
}
