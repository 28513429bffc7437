package org.heliotilt.station.edits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.Progress;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.Station;
import org.heliotilt.station.screening.EditMark;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.KnmiClosure;
import org.heliotilt.station.screening.Screening;
import org.heliotilt.station.screening.Usage;

/** A station while it is being edited. A column is copied when it is first changed. */
final class WorkingCopy {
    private final Station raw;
    private final Settings settings;
    private final Map<String, double[]> changed = new HashMap<>();
    private final Map<String, Map<Flag, BitSet>> marks = new LinkedHashMap<>();
    private Station station;
    private @Nullable Screening screened;

    WorkingCopy(Station raw, Settings settings) {
        this.raw = raw;
        this.settings = settings;
        station = raw;
    }

    /** As the edits so far have left it. */
    Station station() {
        return station;
    }

    Column column(String name) {
        return EditedStation.column(station.measurements(), name);
    }

    void mark(String column, Flag flag, int from, int to) {
        records(column, flag).set(from, to);
    }

    /** Writes the values that are not NaN and returns their number. They lose earlier treatments and manual flags. */
    int replace(String name, Flag treatment, int from, double[] values) {
        double[] target = changed.computeIfAbsent(name, this::detach);
        BitSet own = records(name, treatment);
        List<BitSet> outdated = marksOf(name).entrySet().stream()
                .filter(mark -> mark.getKey() == Flag.MANUAL_FAULT
                        || EditKinds.fills(treatment) && mark.getKey().isIn(Flag.TREATMENTS))
                .map(Map.Entry::getValue)
                .toList();
        int count = 0;
        for (int i = 0; i < values.length; i++) {
            if (!Double.isNaN(values[i])) {
                target[from + i] = values[i];
                for (BitSet records : outdated) {
                    // Clearing a long set's highest bit makes it search for the next, so look first.
                    if (records.get(from + i)) {
                        records.clear(from + i);
                    }
                }
                own.set(from + i);
                count++;
            }
        }
        return count;
    }

    /** A value that may be copied: NaN if it is missing, or neither fit for sums nor mended. */
    double usable(Column column, int record) {
        long edits = edits(column, record);
        boolean usable = !Flag.MANUAL_FAULT.isIn(edits)
                && ((edits & Flag.TREATMENTS) != 0
                        || screened().rules().usage(screened().flags(column.name(), record)) != Usage.NONE);
        return usable ? column.get(record) : Double.NaN;
    }

    /** A value that may be learnt from: usable, measured and outside suspect periods; else NaN. */
    double sound(Column column, int record) {
        boolean doubtful = (edits(column, record) & Flag.TREATMENTS) != 0
                || Flag.SUSPECT_PERIOD.isIn(screened().flags(column.name(), record));
        return doubtful ? Double.NaN : usable(column, record);
    }

    List<EditMark> marks() {
        List<EditMark> all = new ArrayList<>();
        marks.forEach(
                (column, flags) -> flags.forEach((flag, records) -> all.add(new EditMark(column, flag, records))));
        return all;
    }

    private long edits(Column column, int record) {
        long set = 0;
        for (Map.Entry<Flag, BitSet> mark : marksOf(column.name()).entrySet()) {
            set |= mark.getValue().get(record) ? mark.getKey().bit() : 0;
        }
        return set;
    }

    /** Made even where screening is off, so that turning it off changes no mended value. */
    private Screening screened() {
        Screening known = screened;
        if (known == null) {
            known = new Screening(
                    raw, settings.with(Study.SCREENING, "").with(KnmiClosure.SETTING, ""), List.of(), Progress.NONE);
            screened = known;
        }
        return known;
    }

    private Map<Flag, BitSet> marksOf(String column) {
        return marks.computeIfAbsent(column, name -> new TreeMap<>());
    }

    private BitSet records(String column, Flag flag) {
        return marksOf(column).computeIfAbsent(flag, key -> new BitSet());
    }

    private double[] detach(String name) {
        double[] values = column(name).toArray();
        station = station.with(new Measurements(
                station.time(),
                station.measurements().columns().stream()
                        .map(column -> column.name().equals(name) ? column.withValues(values) : column)
                        .toList()));
        return values;
    }
}
