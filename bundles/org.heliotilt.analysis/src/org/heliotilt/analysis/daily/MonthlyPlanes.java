package org.heliotilt.analysis.daily;

import java.time.Month;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.Progress;
import org.heliotilt.core.daily.Daily;
import org.heliotilt.core.daily.HourlyRatioModel;
import org.heliotilt.core.daily.SolarDay;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.Ground;

/** The way from monthly means of radiation, or of sunshine or weather, to the irradiation on a study's planes. */
public record MonthlyPlanes(Dataset data, List<OfMonth> months, List<String> notes) {
    public static final Setting<String> DIFFUSE = Setting.text("monthly.diffuse", "Diffuse", "erbs-monthly")
            .naming(ModelKind.DAILY_DIFFUSE.id())
            .option("diffuse-model")
            .otherwise("measured, else erbs-monthly")
            .help("The monthly diffuse fraction. Once named, it goes before a measured one.");

    public static final Setting<String> TILT = Setting.text("monthly.tilt", "Tilt", "tilt-klein-theilacker")
            .naming(ModelKind.DAILY_TILT.id())
            .option("tilt-model")
            .help("The tilt factor.");

    public static final Setting<String> RATIO = Setting.text("monthly.ratio", "Hourly ratio", "ratio-gueymard")
            .naming(ModelKind.HOURLY_RATIO.id())
            .option("ratio-model")
            .help("What spreads GHI over the hours.");

    private static final String DIFFUSE_RATIO = "ratio-liu-jordan";

    /**
     * A calendar month's mean day. Irradiation is in kWh/m2 a day.
     *
     * @param records how many days or monthly means it rests on
     * @param estimated whether H comes from sunshine or weather
     * @param factors R for each of the study's planes
     * @param outside for each plane, the ids of the models that are used outside their valid range
     */
    public record OfMonth(
            Month month,
            SolarDay sun,
            int records,
            boolean estimated,
            double clearness,
            double globalKwh,
            double diffuseFraction,
            double[] factors,
            List<List<String>> outside) {
        /** The days of the month in a common year. */
        public int length() {
            return month.length(false);
        }

        public double tiltedKwh(int plane) {
            return globalKwh * factors[plane];
        }
    }

    /** Mean irradiance in W/m2 in each hour of solar time, from midnight on. */
    public record Hours(Month month, double[] ghi, double[] dhi) {}

    /** From the means that the study gives, else from its data. */
    public static MonthlyPlanes of(Dataset station, Progress progress) {
        return ofData(
                GivenMeans.areIn(station.settings())
                        ? GivenMeans.dataset(station.study(), station.site(), station.catalog())
                        : station,
                progress);
    }

    private static MonthlyPlanes ofData(Dataset data, Progress progress) {

        MonthlyChain chain =
                new MonthlyChain(DailyRecords.of(data, Purpose.SUMS, DailyRecords.Scale.DAILY, true), progress);
        List<OfMonth> months = Arrays.stream(Month.values())
                .flatMap(month -> chain.of(month).stream())
                .toList();
        if (months.isEmpty()) {
            throw new InputException(
                    "No day has a complete record of GHI, sunshine or temperature. Name their columns, or give twelve means ("
                            + GivenMeans.RADIATION + " or " + GivenMeans.SUNSHINE + ").");
        }
        return new MonthlyPlanes(data, months, chain.notes());
    }

    /** The study's planes, or a level one if it has none. */
    public List<StudyPlane> planes() {
        return planesOf(data).planes();
    }

    static DailyPlanes planesOf(Dataset data) {
        Ground.requireIsotropic(data.settings());
        return DailyPlanes.of(
                data.study().planes().isEmpty()
                        ? List.of(new StudyPlane("", new Plane(0, 180)))
                        : data.study().planes(),
                false);
    }

    /** The sum of a daily value over the months; NaN unless all twelve are there. */
    public double year(ToDoubleFunction<OfMonth> daily) {
        return months.size() < 12
                ? Double.NaN
                : months.stream()
                        .mapToDouble(month -> month.length() * daily.applyAsDouble(month))
                        .sum();
    }

    /** Each month's mean day, hour by hour. DHI is never above GHI. */
    public List<Hours> hours(Progress progress) {
        LoadedModel<HourlyRatioModel> global =
                MonthlyChain.model(data, ModelKind.HOURLY_RATIO, RATIO.in(data.settings()));
        HourlyRatioModel diffuse =
                MonthlyChain.model(data, ModelKind.HOURLY_RATIO, DIFFUSE_RATIO).model();
        Hours[] hours = new Hours[months.size()];
        Parallel.withModel(
                global,
                "Spreading the days",
                hours.length,
                i -> {
                    OfMonth month = months.get(i);
                    double[] ghi = Arrays.stream(Daily.shares(global.model(), month.sun, 24))
                            .map(share -> 1000 * month.globalKwh * share)
                            .toArray();
                    double[] shares = Daily.shares(diffuse, month.sun, 24);
                    hours[i] = new Hours(
                            month.month,
                            ghi,
                            IntStream.range(0, 24)
                                    .mapToDouble(hour -> Math.min(
                                            ghi[hour], 1000 * month.globalKwh * month.diffuseFraction * shares[hour]))
                                    .toArray());
                },
                progress);
        return List.of(hours);
    }

    /** A sentence on the ratios behind {@link #hours}. */
    public String describeRatios() {
        return "GHI is spread over the hours by " + RATIO.in(data.settings()) + ", and DHI by " + DIFFUSE_RATIO + ".";
    }
}
