package org.heliotilt.analysis.resource;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;

/** A station's solar resource, from the values of the study's period that are fit for sums. */
public final class Resource {
    /** The periods that are summed. Each is a whole one of the calendar, however little of it the data cover. */
    public enum Length {
        DAY(10),
        MONTH(7),
        YEAR(4);

        private final int isoLength;

        Length(int isoLength) {
            this.isoLength = isoLength;
        }

        /** Such as 2024-06. */
        String nameOf(LocalDate date) {
            return date.toString().substring(0, isoLength);
        }
    }

    /** What a series is called by scripts and by people. */
    public record Name(String id, String title) {}

    /** A period that has records, with a total for each series. */
    public record Sums(String period, LocalDate firstDay, List<Total> totals, SkyTally sky) {}

    private final List<Name> series;
    private final List<String> notes = new ArrayList<>();
    private final List<ResourceDay> days;
    private final ZoneOffset offset;
    private final boolean hasHours;

    public Resource(Dataset data, Progress progress) {
        if (data.time().stepHours() > 24) {
            throw new InputException(
                    "The records are more than a day apart. A summary needs daily values or finer ones.");
        }
        BitSet period = Selection.period(data).toBitSet();
        if (period.isEmpty()) {
            throw Selection.emptyPeriod();
        }
        List<ResourceSeries> sources = ResourceSeries.of(data, notes, progress);
        series = sources.stream()
                .map(source -> new Name(source.id(), source.title()))
                .toList();
        offset = data.days().offset();
        hasHours = data.time().stepHours() <= 1;
        int first = period.nextSetBit(0);
        int end = period.length();
        days = IntStream.rangeClosed(data.days().dayOf(first), data.days().dayOf(end - 1))
                .map(day -> data.days().date(day).getYear())
                .distinct()
                .boxed()
                .flatMap(year -> LocalDate.of(year, 1, 1).datesUntil(LocalDate.of(year + 1, 1, 1)))
                .toList()
                .parallelStream()
                .map(date -> {
                    progress.checkCancelled();
                    return ResourceDay.of(data.station(), date, first, end, sources);
                })
                .toList();
        if (!data.screening().rules().enabled()) {
            notes.add("Screening is off, so faulty values may be in the sums.");
        }
    }

    public List<Name> series() {
        return series;
    }

    /** The place of a series, or an {@link InputException} that lists them. */
    public int indexOf(String id) {
        List<String> ids = series.stream().map(Name::id).toList();
        if (!ids.contains(id)) {
            throw new InputException("There is no series '" + id + "'. Choose from: " + String.join(", ", ids) + ".");
        }
        return ids.indexOf(id);
    }

    /** What was derived or modelled. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    /** The clock by which hours and days are counted. */
    public ZoneOffset offset() {
        return offset;
    }

    /** Whether the records are short enough for a table by hour. */
    public boolean hasHours() {
        return hasHours;
    }

    /** In time order. */
    public List<Sums> sums(Length length) {
        return days.stream()
                .collect(Collectors.groupingBy(
                        day -> length.nameOf(day.date()), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .filter(group -> group.getValue().stream().anyMatch(ResourceDay::hasRecords))
                .map(group -> sums(group.getKey(), group.getValue()))
                .toList();
    }

    /** A series' mean in W/m2 by month, from January, and hour of the day, over all years; NaN without values. */
    public double[][] monthByHour(int index) {
        double[][] means = new double[12][24];
        long[][] counts = new long[12][24];
        for (ResourceDay day : days) {
            int month = day.date().getMonthValue() - 1;
            for (int hour = 0; hour < 24; hour++) {
                means[month][hour] += day.hourSums()[index][hour];
                counts[month][hour] += day.hourCounts()[index][hour];
            }
        }
        for (int month = 0; month < 12; month++) {
            for (int hour = 0; hour < 24; hour++) {
                means[month][hour] /= counts[month][hour];
            }
        }
        return means;
    }

    private Sums sums(String period, List<ResourceDay> group) {
        SkyTally sky = new SkyTally();
        group.forEach(day -> sky.add(day.sky()));
        List<Total> totals = IntStream.range(0, series.size())
                .mapToObj(index ->
                        group.stream().map(day -> day.totals().get(index)).reduce(Total.NOTHING, Total::plus))
                .toList();
        return new Sums(period, group.getFirst().date(), totals, sky);
    }
}
