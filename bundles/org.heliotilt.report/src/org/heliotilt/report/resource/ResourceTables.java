package org.heliotilt.report.resource;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.SkyClass;
import org.heliotilt.analysis.resource.Resource;
import org.heliotilt.analysis.resource.Total;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.report.figure.Axis;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;

/** The tables of a resource summary. */
public final class ResourceTables {
    private static final String SUM_UNIT = "kWh/m2";
    private static final String COVERAGE =
            "Coverage is the share of the whole period's extraterrestrial irradiation that falls on usable values.";

    private ResourceTables() {}

    /** A row for each period and one of the chosen series. */
    public static Table sums(Resource resource, Resource.Length length, List<Integer> chosen) {
        Table.Builder table = Table.of(
                title(length),
                Field.text("period", "Period"),
                Field.text("series", "Series"),
                Field.number("irradiation", "Irradiation", SUM_UNIT, decimals(length)),
                Field.number("coverage", "Coverage", "%", 1),
                Field.number("mended", "Mended", "%", 1),
                Field.text("state", "Sum"));
        boolean gaps = false;
        for (Resource.Sums sums : resource.sums(length)) {
            for (int index : chosen) {
                Total total = sums.totals().get(index);
                gaps |= !total.isComplete();
                table.row(
                        sums.period(),
                        new Named(
                                resource.series().get(index).id(),
                                resource.series().get(index).title()),
                        total.irradiation(),
                        total.coveragePercent(),
                        total.mendedPercent(),
                        state(total));
            }
        }
        return table.notes(notes(resource, gaps)).build();
    }

    /** A row for each period, with all series side by side. */
    public static Table overview(Resource resource, Resource.Length length) {
        List<Field> fields = new ArrayList<>(List.of(Field.text("period", "Period")));
        resource.series().forEach(series -> fields.add(Field.number(series.id(), series.id(), "", decimals(length))));
        fields.add(Field.number("coverage", "Least coverage", "%", 1));
        fields.add(Field.text("gaps", "Sums over gaps"));
        Table.Builder table = Table.of(title(length) + " in " + SUM_UNIT, fields);
        boolean gaps = false;
        for (Resource.Sums sums : resource.sums(length)) {
            List<Object> cells = new ArrayList<>(List.of(sums.period()));
            sums.totals().forEach(total -> cells.add(total.irradiation()));
            cells.add(sums.totals().stream()
                    .mapToDouble(Total::coveragePercent)
                    .min()
                    .orElseThrow());
            List<String> incomplete = IntStream.range(0, sums.totals().size())
                    .filter(index -> !sums.totals().get(index).isComplete())
                    .mapToObj(index -> resource.series().get(index).id())
                    .toList();
            cells.add(
                    incomplete.isEmpty()
                            ? "none"
                            : incomplete.size() == sums.totals().size() ? "all" : String.join(", ", incomplete));
            gaps |= !incomplete.isEmpty();
            table.row(cells.toArray());
        }
        return table.note("Sums are in " + SUM_UNIT + ".")
                .notes(notes(resource, gaps))
                .build();
    }

    /** Mean irradiance: a row for each of the chosen series and each hour, a column for each month. */
    public static Table monthByHour(Resource resource, List<Integer> chosen) {
        ResourceFigures.requireHours(resource);
        List<Field> fields = new ArrayList<>(List.of(Field.text("series", "Series"), Field.count("hour", "Hour")));
        Phrases.MONTHS.forEach(month -> fields.add(Field.number(month.toLowerCase(Locale.ROOT), month, "", 0)));
        Table.Builder table = Table.of("Mean irradiance by month and hour in W/m2", fields);
        for (int index : chosen) {
            double[][] means = resource.monthByHour(index);
            for (int hour = 0; hour < 24; hour++) {
                List<Object> cells =
                        new ArrayList<>(List.of(resource.series().get(index).id(), hour));
                for (double[] month : means) {
                    cells.add(month[hour]);
                }
                table.row(cells.toArray());
            }
        }
        return table.note("Means of the usable values of all years, in W/m2. An hour is named by its start, in "
                        + Axis.time(resource.offset()).unit() + ".")
                .notes(resource.notes())
                .build();
    }

    /** The same for one series, which then needs no column, and without the months and hours that have no value. */
    public static Table monthByHour(Resource resource, int index) {
        Table all = monthByHour(resource, List.of(index));
        double[][] means = resource.monthByHour(index);
        int[] months = IntStream.range(0, 12)
                .filter(month -> Arrays.stream(means[month]).anyMatch(Double::isFinite))
                .toArray();
        Table.Builder table = Table.of(
                resource.series().get(index).title() + ", mean in W/m2",
                Stream.concat(
                                Stream.of(all.fields().get(1)),
                                Arrays.stream(months)
                                        .mapToObj(month -> all.fields().get(month + 2)))
                        .toList());
        IntStream.range(0, 24)
                .filter(hour -> Arrays.stream(months).anyMatch(month -> Double.isFinite(means[month][hour])))
                .forEach(hour -> table.row(
                        Stream.concat(Stream.of(hour), Arrays.stream(months).mapToObj(month -> means[month][hour]))
                                .toArray()));
        return table.notes(all.notes()).build();
    }

    /** The sky, month by month. */
    public static Table sky(Resource resource) {
        List<Field> fields = new ArrayList<>(List.of(
                Field.text("period", "Month"),
                Field.number("clearness_index", "Clearness index", "", 3),
                Field.number("diffuse_fraction", "Diffuse fraction", "", 3)));
        Stream.of(SkyClass.values())
                .forEach(sky -> fields.add(Field.number(sky.name().toLowerCase(Locale.ROOT), sky.title(), "%", 1)));
        fields.add(Field.count("records", "Records"));
        Table.Builder table = Table.of("Sky by month", fields);
        for (Resource.Sums sums : resource.sums(Resource.Length.MONTH)) {
            List<Object> cells = new ArrayList<>(List.of(
                    sums.period(), sums.sky().clearnessIndex(), sums.sky().diffuseFraction()));
            Stream.of(SkyClass.values()).forEach(sky -> cells.add(sums.sky().percent(sky)));
            cells.add(sums.sky().records());
            table.row(cells.toArray());
        }
        return table.note(
                        "The two ratios are of sums over the usable values. The classes are shares of the daylight records, by their own clearness index: cloudy below 0.3, clear from 0.7.")
                .notes(resource.notes())
                .build();
    }

    static String title(Resource.Length length) {
        return switch (length) {
            case DAY -> "Daily sums";
            case MONTH -> "Monthly sums";
            case YEAR -> "Annual sums";
        };
    }

    private static int decimals(Resource.Length length) {
        return length == Resource.Length.DAY ? 2 : 1;
    }

    private static String state(Total total) {
        return total.isComplete() ? "complete" : Double.isNaN(total.irradiation()) ? "no data" : "over gaps";
    }

    private static List<String> notes(Resource resource, boolean gaps) {
        List<String> notes = new ArrayList<>();
        if (gaps) {
            notes.add(
                    "A sum over gaps is too low: nothing is added for values that are absent, missing or screened out. "
                            + COVERAGE);
        }
        notes.addAll(resource.notes());
        return notes;
    }
}
