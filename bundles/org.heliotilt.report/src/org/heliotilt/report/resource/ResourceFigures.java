package org.heliotilt.report.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.SkyClass;
import org.heliotilt.analysis.resource.Resource;
import org.heliotilt.analysis.resource.SkyTally;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.figure.Ink;
import org.heliotilt.report.figure.Layer;

/** The figures of a resource summary. */
public final class ResourceFigures {

    /** More bars than this stand on a time axis, since their names would not fit. */
    private static final int MOST_NAMED_BARS = 24;

    private ResourceFigures() {}

    /** A series' mean by month and hour, from the first month with values to the last. */
    public static Figure heatMap(Resource resource, int index) {
        requireHours(resource);
        double[][] year = resource.monthByHour(index);
        int[] filled = IntStream.range(0, year.length)
                .filter(month -> Arrays.stream(year[month]).anyMatch(Double::isFinite))
                .toArray();
        int from = filled.length == 0 ? 0 : filled[0];
        int to = filled.length == 0 ? year.length : filled[filled.length - 1] + 1;
        double[][] means = Arrays.copyOfRange(year, from, to);
        double[][] rows = new double[24][];
        Arrays.setAll(
                rows,
                hour -> Arrays.stream(means).mapToDouble(month -> month[hour]).toArray());
        return new Figure(
                resource.series().get(index).title(),
                Axis.categories("Month", Phrases.MONTHS.subList(from, to)),
                Axis.number("Hour", Axis.time(resource.offset()).unit()).over(0, 24),
                List.of(new Layer.Raster(
                        "Mean irradiance (W/m2)",
                        Layer.Ramp.SEQUENTIAL,
                        -0.5,
                        means.length - 0.5,
                        0,
                        24,
                        rows,
                        List.of())));
    }

    /** A series' sums as bars; those over gaps have a colour of their own. */
    public static Figure sums(Resource resource, Resource.Length length, int index) {
        List<Resource.Sums> sums = resource.sums(length);
        Places places = Places.of(resource, length, sums);
        List<Layer> layers = new ArrayList<>();
        for (boolean complete : new boolean[] {true, false}) {
            double[] heights = sums.stream()
                    .map(one -> one.totals().get(index))
                    .mapToDouble(total -> total.isComplete() == complete ? total.irradiation() : Double.NaN)
                    .toArray();
            if (Arrays.stream(heights).anyMatch(Double::isFinite)) {
                layers.add(new Layer.Bars(
                        complete ? "Complete" : "Over gaps",
                        new Ink.Series(complete ? 0 : 4),
                        places.x,
                        heights,
                        0.8 * places.width));
            }
        }
        return new Figure(
                ResourceTables.title(length) + ": "
                        + resource.series().get(index).title(),
                places.axis,
                Axis.number("Irradiation", "kWh/m2"),
                layers);
    }

    /** The monthly clearness index and diffuse fraction, and the shares of the sky classes. */
    public static List<Figure> sky(Resource resource) {
        List<Resource.Sums> months = resource.sums(Resource.Length.MONTH);
        Places places = Places.of(resource, Resource.Length.MONTH, months);
        Function<ToDoubleFunction<SkyTally>, double[]> each = value ->
                months.stream().map(Resource.Sums::sky).mapToDouble(value).toArray();
        List<Layer> stack = new ArrayList<>();
        double[] top = each.apply(sky -> sky.records() == 0 ? Double.NaN : 100);
        // Bars start at 0, so each class is drawn over the lower part of the one before.
        for (SkyClass sky : SkyClass.values()) {
            stack.add(new Layer.Bars(
                    sky.title(),
                    sky == SkyClass.CLOUDY ? Ink.FAINT : new Ink.Series(sky == SkyClass.CLEAR ? 4 : 5),
                    places.x,
                    top.clone(),
                    0.8 * places.width));
            Arrays.setAll(top, i -> top[i] - months.get(i).sky().percent(sky));
        }
        return List.of(
                new Figure(
                        "Clearness and diffuse fraction",
                        places.axis,
                        Axis.number("Ratio", "").over(0, 1),
                        List.of(
                                new Layer.Line(
                                        "Clearness index",
                                        new Ink.Series(0),
                                        Layer.Stroke.MARKED,
                                        places.x,
                                        each.apply(SkyTally::clearnessIndex)),
                                new Layer.Line(
                                        "Diffuse fraction",
                                        new Ink.Series(1),
                                        Layer.Stroke.MARKED,
                                        places.x,
                                        each.apply(SkyTally::diffuseFraction)))),
                new Figure(
                        "Sky classes",
                        places.axis,
                        Axis.number("Daylight records", "%").over(0, 100),
                        stack));
    }

    static void requireHours(Resource resource) {
        if (!resource.hasHours()) {
            throw new InputException(
                    "The records are longer than an hour, so there is no table by hour. Ask for sums instead.");
        }
    }

    /** Where periods stand along x, and how wide one is. */
    private record Places(Axis axis, double[] x, double width) {
        static Places of(Resource resource, Resource.Length length, List<Resource.Sums> sums) {
            if (sums.size() <= MOST_NAMED_BARS) {
                boolean oneYear = sums.getFirst().firstDay().getYear()
                        == sums.getLast().firstDay().getYear();
                boolean months = length == Resource.Length.MONTH && oneYear;
                return new Places(
                        Axis.categories(
                                months
                                        ? "Month of "
                                                + sums.getFirst().firstDay().getYear()
                                        : "Period",
                                sums.stream()
                                        .map(one -> months
                                                ? Phrases.shortMonth(
                                                        one.firstDay().getMonth())
                                                : one.period())
                                        .toList()),
                        IntStream.range(0, sums.size()).asDoubleStream().toArray(),
                        1);
            }
            double width = (double) TimeAxis.DAY_MILLIS
                    * switch (length) {
                        case DAY -> 1;
                        case MONTH -> 30.4;
                        case YEAR -> 365.25;
                    };
            return new Places(
                    Axis.time(resource.offset()),
                    sums.stream()
                            .mapToDouble(one -> one.firstDay()
                                            .atStartOfDay()
                                            .toInstant(resource.offset())
                                            .toEpochMilli()
                                    + width / 2)
                            .toArray(),
                    width);
        }
    }
}
