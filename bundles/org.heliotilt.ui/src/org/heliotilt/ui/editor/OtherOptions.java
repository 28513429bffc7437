package org.heliotilt.ui.editor;

import java.util.Set;
import java.util.stream.Collectors;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.Study;
import org.heliotilt.ui.studies.StudyFields;

/** The reading options that have no field of their own, as one line of {@code name=value; name=value}. */
final class OtherOptions {
    static final StudyFields.Value VALUE = new StudyFields.Value(OtherOptions::get, OtherOptions::set);

    private static final Set<String> WITH_FIELDS = Set.of(
            ReadOptions.ZONE,
            ReadOptions.STAMP,
            ReadOptions.UNIT,
            ReadOptions.TIME,
            Quantity.GHI.id(),
            Quantity.DNI.id(),
            Quantity.DHI.id());

    private OtherOptions() {}

    private static String get(Study study) {
        return study.reading().values().entrySet().stream()
                .filter(option -> !WITH_FIELDS.contains(option.getKey()))
                .map(option -> option.getKey() + "=" + option.getValue())
                .collect(Collectors.joining("; "));
    }

    private static Study set(Study study, String line) {
        Study changed = study;
        for (String name : study.reading().values().keySet()) {
            changed = WITH_FIELDS.contains(name) ? changed : changed.withReading(name, "");
        }
        for (String option : line.split(";\\s+|;$")) {
            String[] sides = option.split("=", 2);
            changed = sides[0].isBlank()
                    ? changed
                    : changed.withReading(sides[0].strip(), sides.length < 2 ? "?" : sides[1].strip());
        }
        return changed;
    }
}
