package org.heliotilt.station.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Edit;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.Station;
import org.heliotilt.station.screening.EditMark;
import org.heliotilt.station.screening.Flag;

/**
 * A station after a study's edits. Columns that no edit changes are shared with the raw station, which stays as it was.
 *
 * @param marks the flags that the edits leave
 * @param reached for each edit, the number of values that it has changed or marked
 */
public record EditedStation(Station station, List<EditMark> marks, List<Integer> reached) {
    public EditedStation {
        marks = List.copyOf(marks);
        reached = List.copyOf(reached);
    }

    /** Applies the edits that follow the {@link Corrections}, in their order; an {@link InputException} names one that cannot be applied. */
    public static EditedStation of(Station raw, Study study, Catalog catalog) {
        if (study.edits().isEmpty()) {
            return new EditedStation(raw, List.of(), List.of());
        }
        WorkingCopy copy = new WorkingCopy(AbsentRecords.addedTo(raw, study.edits()), study.settings());
        Treatments treatments = new Treatments(copy, new OtherStations(study, catalog));
        List<Integer> reached = new ArrayList<>();
        for (Edit edit : study.edits()) {
            try {
                reached.add(apply(edit, copy, treatments));
            } catch (InputException e) {
                throw new InputException(
                        "Edit " + (reached.size() + 1) + " (" + edit.kind() + ", from " + edit.from()
                                + ") cannot be applied. " + e.getMessage(),
                        e);
            }
        }
        return new EditedStation(copy.station(), copy.marks(), reached);
    }

    /** The column that an edit means by a name, or an {@link InputException} that lists the columns. */
    public static Column column(Measurements measurements, String name) {
        return measurements
                .column(name)
                .orElseThrow(() -> new InputException("There is no column '" + name + "'. Choose from: "
                        + measurements.columns().stream().map(Column::name).collect(Collectors.joining(", ")) + "."));
    }

    private static int apply(Edit edit, WorkingCopy copy, Treatments treatments) {
        TimeAxis time = copy.station().time();
        int from = time.firstFrom(edit.from().toInstant().toEpochMilli());
        int to = time.firstFrom(edit.to().toInstant().toEpochMilli());
        if (Corrections.includes(edit)) {
            return edit.columns().size() * (to - from);
        }
        Flag kind = EditKinds.withId(edit.kind());
        Settings arguments = new Settings(edit.arguments());
        EditKinds.check(kind, arguments);
        if (edit.columns().isEmpty()) {
            throw new InputException("It names no column. Choose at least one.");
        }
        List<String> names = edit.columns().stream()
                .map(name -> copy.column(name).name())
                .distinct()
                .toList();
        if (from == to || !kind.isIn(Flag.TREATMENTS)) {
            names.forEach(name -> copy.mark(name, kind, from, to));
            return names.size() * (to - from);
        }
        // All are computed before any is written, so the order of the columns plays no part.
        List<double[]> values = names.stream()
                .map(name -> treatments.values(kind, new Patch(copy.column(name), from, to, arguments)))
                .toList();
        return IntStream.range(0, names.size())
                .map(i -> copy.replace(names.get(i), kind, from, values.get(i)))
                .sum();
    }
}
