package org.heliotilt.station.screening;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.station.Fitness;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.Station;

/** What the tests and a study's edits say of every value of a station. Immutable, and safe on several threads. */
public final class Screening implements Fitness {

    private static final FlagRuns UNTESTED = FlagRuns.joined(List.of());

    /** How many values a test has judged, how many of those it flagged, and how many of these only for a small offset. */
    public record Count(Flag flag, int tested, int flagged, int offsets) {}

    private final Station station;
    private final ScreeningRules rules;
    private final List<Column> columns;
    private final Map<String, FlagRuns> runs;
    private final List<SuspectPeriod> periods;
    private final Map<String, BitSet> suspect = new HashMap<>();

    /** Screens a station, whose edits have left these marks. With screening off only the marks count. */
    public Screening(Station station, Settings settings, List<EditMark> marks, Progress progress) {
        this.station = station;
        rules = new ScreeningRules(settings, station.time().stepMillis());
        Set<String> named = new HashSet<>();
        marks.forEach(mark -> named.add(mark.column()));
        station.planes().forEach(plane -> named.add(plane.name()));
        columns = station.measurements().columns().stream()
                .filter(column ->
                        named.contains(column.name()) || !column.quantity().repeats() && hasValues(column))
                .toList();
        runs = rules.enabled() || rules.knmi() || !marks.isEmpty()
                ? new ScreeningPass(station, rules, columns, marks).run(progress)
                : Map.of();
        progress.checkCancelled();
        periods = rules.enabled() ? new PeriodFinder(station, rules, runs).find(columns) : List.of();
        for (SuspectPeriod period : periods) {
            for (String column : period.columns()) {
                suspect.computeIfAbsent(column, name -> new BitSet()).set(period.from(), period.to());
            }
        }
    }

    /** Whether records are short enough for the tests that need the sun. */
    public static boolean followsSun(TimeAxis time) {
        return time.stepMillis() <= Station.LONGEST_STEP_MILLIS;
    }

    /** Whether a column has any value. */
    public static boolean hasValues(Column column) {
        for (int record = 0; record < column.size(); record++) {
            if (!Double.isNaN(column.get(record))) {
                return true;
            }
        }
        return false;
    }

    /** Whether a column is GHI, DNI or DHI. */
    public static boolean isComponent(Column column) {
        return column.quantity() == Quantity.GHI
                || column.quantity() == Quantity.DNI
                || column.quantity() == Quantity.DHI;
    }

    /** Whether a column measures sunlight, and so has nothing to show at night. */
    public static boolean isShortwave(Column column) {
        return isComponent(column) || column.quantity() == Quantity.TILTED || column.quantity() == Quantity.REFLECTED;
    }

    public Station station() {
        return station;
    }

    public ScreeningRules rules() {
        return rules;
    }

    /** The columns that can carry flags: those of a known quantity, the planes, and any that was edited. */
    public List<Column> columns() {
        return columns;
    }

    /** In time order. */
    public List<SuspectPeriod> periods() {
        return periods;
    }

    /** Whether the sun is within 85 degrees of the zenith; always, for records too long to say. */
    public static boolean isDaylight(Station station, int record) {
        return !followsSun(station.time()) || station.sun().zenithDeg(record) < DaySheets.DAYLIGHT_ZENITH_DEG;
    }

    /** A value's flags, as a set for {@link Flag#in} and {@link ScreeningRules#usage}. */
    public long flags(String column, int record) {
        FlagRuns found = runsOf(column);
        BitSet doubted = suspect.get(column);
        return found.raised(found.runOf(record))
                | (doubted != null && doubted.get(record) ? Flag.SUSPECT_PERIOD.bit() : 0);
    }

    public Judgement judgement(String column, Flag flag, int record) {
        if (flag.isIn(flags(column, record))) {
            return Judgement.FLAG;
        }
        FlagRuns found = runsOf(column);
        return flag.isIn(tested(column, found.tested(found.runOf(record)))) ? Judgement.PASS : Judgement.NOT_TESTED;
    }

    public Usage usage(Column column, int record) {
        return Double.isNaN(column.get(record)) ? Usage.NONE : rules.usage(flags(column.name(), record));
    }

    /** The records at which a column carries any of a set of flags. */
    public BitSet flagged(String column, long set) {
        BitSet records = runsOf(column).where(station.time().size(), flags -> (flags & set & ~Flag.SMALL_OFFSET) != 0);
        if (Flag.SUSPECT_PERIOD.isIn(set)) {
            records.or(suspect.getOrDefault(column, new BitSet()));
        }
        return records;
    }

    @Override
    public BitSet unfit(String column, Purpose purpose) {
        BitSet records = runsOf(column)
                .where(station.time().size(), flags -> !rules.usage(flags).allows(purpose));
        if (!rules.usage(Flag.SUSPECT_PERIOD.bit()).allows(purpose)) {
            records.or(suspect.getOrDefault(column, new BitSet()));
        }
        return records;
    }

    /** The tests that judged a column from one record to before another, and the marks that it has there. */
    public List<Count> counts(String column, int from, int to) {
        int[] tested = new int[Long.SIZE];
        int[] raised = new int[Long.SIZE];
        int[] offsets = new int[Long.SIZE];
        FlagRuns found = runsOf(column);
        for (int run = found.runOf(from); run < found.count() && found.start(run) < to; run++) {
            int length = Math.min(to, found.end(run, to)) - Math.max(from, found.start(run));
            add(tested, tested(column, found.tested(run)), length);
            add(raised, found.raised(run), length);
            add(offsets, ScreeningRules.excused(found.raised(run)), length);
        }
        raised[Flag.SUSPECT_PERIOD.ordinal()] =
                flagged(column, Flag.SUSPECT_PERIOD.bit()).get(from, to).cardinality();
        return Arrays.stream(Flag.values())
                .filter(flag -> tested[flag.ordinal()] > 0)
                .map(flag -> new Count(flag, tested[flag.ordinal()], raised[flag.ordinal()], offsets[flag.ordinal()]))
                .toList();
    }

    /** Two tests judge every record, and are not written down unless they fail. */
    private long tested(String column, long written) {
        return rules.enabled() && runs.containsKey(column)
                ? written | Flag.MISSING.bit() | Flag.SUSPECT_PERIOD.bit()
                : written;
    }

    private static void add(int[] counts, long set, int length) {
        for (long rest = set; rest != 0; rest &= rest - 1) {
            counts[Long.numberOfTrailingZeros(rest)] += length;
        }
    }

    private FlagRuns runsOf(String column) {
        return runs.getOrDefault(column, UNTESTED);
    }
}
