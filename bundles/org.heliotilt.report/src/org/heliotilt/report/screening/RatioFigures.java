package org.heliotilt.report.screening;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;
import org.heliotilt.station.Station;
import org.heliotilt.station.StationWeather;
import org.heliotilt.station.screening.Limit;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.ScreeningRules;

/** The ratios of the three components in daylight, with the limits that screening applies to them. */
public final class RatioFigures {
    /** More points change nothing in a density. */
    private static final int MOST_POINTS = 500_000;

    private static final double LOW_SUN_DEG = 75;
    private static final double DUSK_DEG = 85;
    private static final Ink LIMITS = new Ink.Series(1);

    /** The x axis of the figures that are not drawn against Kt. */
    public static final Axis ZENITH = Axis.number("Zenith angle", "deg").over(0, DUSK_DEG);

    private final Station station;
    private final ScreeningRules rules;
    private final int[] records;
    private final double[] zenith;

    private RatioFigures(Screening screening, Stretch stretch) {
        station = screening.station();
        rules = screening.rules();
        int stride = Math.ceilDiv(stretch.size(), 2 * MOST_POINTS) | 1;
        IntToDoubleFunction ghi = values(Quantity.GHI);
        records = stretch.records()
                .filter(record -> record % stride == 0
                        && Screening.isDaylight(station, record)
                        && ghi.applyAsDouble(record) > rules.get(Limit.RATIO_FLOOR))
                .toArray();
        zenith = each(station.sun()::zenithDeg);
    }

    /** As many as the station's sensors allow; none without GHI, or for records too long to have one sun. */
    public static List<Figure> of(Screening screening, Stretch stretch) {
        return Screening.followsSun(screening.station().time())
                ? new RatioFigures(screening, stretch).figures()
                : List.of();
    }

    private List<Figure> figures() {
        SunTrack sun = station.sun();
        IntToDoubleFunction ghi = values(Quantity.GHI);
        IntToDoubleFunction dni = values(Quantity.DNI);
        IntToDoubleFunction dhi = values(Quantity.DHI);
        double[] kt = each(i ->
                ghi.applyAsDouble(i) / (sun.extraterrestrial(i) * sun.sun(i).cosZenith()));
        double[] kn = each(i -> dni.applyAsDouble(i) / sun.extraterrestrial(i));
        double[] k = each(i -> dhi.applyAsDouble(i) / ghi.applyAsDouble(i));
        double[] closure = each(i -> ghi.applyAsDouble(i)
                / (dhi.applyAsDouble(i) + dni.applyAsDouble(i) * sun.sun(i).cosZenith()));

        Axis clearness = Axis.number("Kt", "").over(0, 1.3);
        Axis fraction = Axis.number("DHI / GHI", "").over(0, 1.4);
        double[] bands = {0, LOW_SUN_DEG, LOW_SUN_DEG, DUSK_DEG};
        double high = rules.get(Limit.CLOSURE);
        double low = rules.get(Limit.CLOSURE_LOW_SUN);
        double ktHigh = rules.get(Limit.KT_HIGH);
        double knHigh = rules.get(Limit.KN_HIGH);
        double overKt = rules.get(Limit.KN_OVER_KT);
        double trackerKt = rules.get(Limit.TRACKER_KT);
        double trackerK = rules.get(Limit.TRACKER_K);
        return Stream.of(
                        scatter(
                                "Closure",
                                ZENITH,
                                zenith,
                                Axis.number("GHI / sum", "").over(0.6, 1.4),
                                closure,
                                limit(bands, steps(1 + high, 1 + low)),
                                limit(bands, steps(1 - high, 1 - low))),
                        scatter(
                                "Diffuse ratio",
                                ZENITH,
                                zenith,
                                fraction,
                                k,
                                limit(
                                        bands,
                                        steps(rules.get(Limit.DIFFUSE_RATIO), rules.get(Limit.DIFFUSE_RATIO_LOW_SUN)))),
                        scatter(
                                "Tracker",
                                clearness,
                                kt,
                                fraction,
                                k,
                                limit(new double[] {trackerKt, trackerKt, 1.3}, new double[] {1.4, trackerK, trackerK
                                })),
                        Arrays.stream(kn).anyMatch(Double::isFinite)
                                ? scatter(
                                        "Beam and global",
                                        clearness,
                                        kt,
                                        Axis.number("Kn", "").over(0, 1),
                                        kn,
                                        limit(
                                                new double[] {0, knHigh - overKt, ktHigh, ktHigh},
                                                new double[] {overKt, knHigh, knHigh, 0}))
                                : scatter(
                                        "Clearness",
                                        ZENITH,
                                        zenith,
                                        clearness,
                                        kt,
                                        limit(bands, steps(ktHigh, ktHigh))))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Figure> scatter(
            String title, Axis across, double[] x, Axis up, double[] y, Layer... limits) {
        List<Layer> layers = new ArrayList<>(List.of(new Layer.Points("", Standing.FIT.ink(), x, y)));
        layers.addAll(List.of(limits));
        return Arrays.stream(y).anyMatch(Double::isFinite)
                ? Optional.of(new Figure(title, across, up, layers))
                : Optional.empty();
    }

    private static Layer limit(double[] x, double[] y) {
        return new Layer.Line("", LIMITS, Layer.Stroke.DASHED, x, y);
    }

    private static double[] steps(double highSun, double lowSun) {
        return new double[] {highSun, highSun, lowSun, lowSun};
    }

    private double[] each(IntToDoubleFunction value) {
        return Arrays.stream(records).mapToDouble(value).toArray();
    }

    private IntToDoubleFunction values(Quantity quantity) {
        return StationWeather.within(station.measurements(), quantity, -Double.MAX_VALUE, Double.MAX_VALUE);
    }
}
