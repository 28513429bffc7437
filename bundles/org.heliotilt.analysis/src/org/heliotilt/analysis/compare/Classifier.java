package org.heliotilt.analysis.compare;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.Components;

/** Finds the class of each pair of a series. An averaged pair has the sun of its middle record and the mean of its light. */
final class Classifier {
    private final Series series;
    private final ComparisonSetup setup;
    private final Dataset data;
    private final Lazy<IntFunction<Irradiance>> light;
    private final Lazy<IntFunction<Irradiance>> global;
    private final double[] dailyClearness;

    Classifier(Series series) {
        this.series = series;
        this.setup = series.comparison().setup();
        this.data = setup.data();
        this.light = new Lazy<>(() -> data.components().at());
        this.global = new Lazy<>(() -> Components.global(data.station()).at());

        this.dailyClearness = new double[data.days().count()];
        Arrays.fill(dailyClearness, Double.NaN);
    }

    /** The class of every pair; -1 where the light that decides it is missing. */
    int[] classes(Breakdown breakdown) {
        return IntStream.range(0, series.size())
                .map(pair -> Math.min(breakdown.classes().size() - 1, classOf(breakdown, pair)))
                .toArray();
    }

    private int classOf(Breakdown breakdown, int pair) {
        int middle = (series.firstRecords()[pair] + series.lastRecords()[pair]) >>> 1;
        Days days = setup.days();
        return switch (breakdown) {
            case MONTH -> days.date(days.dayOf(middle)).getMonthValue() - 1;
            case HOUR -> (int) days.hourOf(middle);
            case CLEARNESS -> tenth(clearness(records(pair)));
            case DAILY_CLEARNESS -> tenth(clearnessOfDay(days.dayOf(middle)));
            case SKY_CLASS -> skyClass(clearness(records(pair)));
            case PEREZ_BIN -> perezBin(records(pair), middle);
            case DECLINATION ->
                (int) ((data.sun().ephemeris().declinationDeg(setup.time().middleMillis(middle)) + 24) / 4);
            case SUN_AZIMUTH -> (int) (data.sun().azimuthDeg(middle) / 20);
            case INCIDENCE ->
                (int) (Math.toDegrees(new Surface(target(pair).plane().apply(middle))
                                .under(sky(middle, Irradiance.MISSING))
                                .incidenceRad())
                        / 10);
        };
    }

    private Target target(int pair) {
        return setup.targets().get(series.targets()[pair]);
    }

    private int[] records(int pair) {
        return target(pair).records().between(series.firstRecords()[pair], series.lastRecords()[pair] + 1);
    }

    private double clearnessOfDay(int day) {
        if (Double.isNaN(dailyClearness[day])) {
            dailyClearness[day] = clearness(
                    IntStream.range(data.days().from(day), data.days().to(day)).toArray());
        }
        return dailyClearness[day];
    }

    /** A ratio of sums, over the records that have a GHI. */
    private double clearness(int[] records) {
        if (setup.clearness().isPresent()) {
            return setup.clearness().get().applyAsDouble(records);
        }
        SunTrack sun = data.sun();
        double ground = 0;
        double above = 0;
        for (int record : records) {
            double ghi = global.get().apply(record).ghi();
            if (!Double.isNaN(ghi) && sun.zenithDeg(record) < 90) {
                ground += Math.max(0, ghi);
                above += sun.extraterrestrial(record) * sun.sun(record).cosZenith() * sun.sunlitFraction(record);
            }
        }
        return ground / above;
    }

    private int perezBin(int[] records, int middle) {
        double dni = 0;
        double dhi = 0;
        for (int record : records) {
            Irradiance irradiance = light.get().apply(record);
            dni += irradiance.dni();
            dhi += irradiance.dhi();
        }
        return dhi > 0 && !Double.isNaN(dni)
                ? PerezForm.bin(sky(middle, new Irradiance(0, dni, dhi)).perezClearness())
                : -1;
    }

    private Sky sky(int record, Irradiance irradiance) {
        return new Sky(data.sun().sun(record), irradiance, 0);
    }

    private static int tenth(double clearness) {
        return Double.isNaN(clearness) ? -1 : (int) (clearness * 10);
    }

    private static int skyClass(double clearness) {
        return Double.isNaN(clearness) ? -1 : SkyClass.of(clearness).ordinal();
    }
}
