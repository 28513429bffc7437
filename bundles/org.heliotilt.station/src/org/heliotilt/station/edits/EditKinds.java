package org.heliotilt.station.edits;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Edit;
import org.heliotilt.station.screening.Flag;

/** The kinds of edit, each of which is the flag that it leaves, and the arguments that they take. */
public final class EditKinds {
    /** An argument of every treatment: {@code true} to keep the values that exist. */
    public static final String ONLY_GAPS = "only-gaps";

    public static final String DAY = "day";
    public static final String DAYS = "days";
    public static final String COLUMN = "column";
    public static final String FILE = "file";
    public static final String FACTOR = "factor";
    public static final String END_FACTOR = "end-factor";
    public static final String VALUES = "values";
    public static final String LINKE = "linke";

    /** Treatments, then marks, the manual flag and the comment. */
    public static final List<Flag> ALL = Stream.concat(
                    Flag.in(Flag.TREATMENTS).stream(),
                    Stream.of(
                            Flag.SENSOR_WET,
                            Flag.LOADED_MANUALLY,
                            Flag.QUALITY_UNCLEAR,
                            Flag.MANUAL_FAULT,
                            Flag.COMMENT))
            .toList();

    /** What an edit may be told. The hint says what happens without it, or what to write. */
    public record Argument(String id, String label, String hint) {}

    private EditKinds() {}

    /** The kind with this id, or an {@link InputException} that lists them. */
    public static Flag withId(String id) {
        return Flag.withId(id)
                .filter(ALL::contains)
                .orElseThrow(() -> new InputException("There is no edit '" + id + "'. Choose one of: "
                        + ALL.stream().map(Flag::id).collect(Collectors.joining(", ")) + "."));
    }

    /** Whether a kind gives values to records that have none. */
    public static boolean fills(Flag kind) {
        return kind.isIn(Flag.TREATMENTS) && kind != Flag.NEGATIVE_CLEANING;
    }

    /** Those besides {@link #ONLY_GAPS}. */
    public static List<Argument> arguments(Flag kind) {
        Argument factor = new Argument(FACTOR, "Factor", "1 if empty");
        return switch (kind) {
            case MEAN_DAILY_COURSE -> List.of(new Argument(DAYS, "Days on each side", "7 if empty"));
            case FROM_OTHER_DAY -> List.of(new Argument(DAY, "Day", "YYYY-MM-DD"));
            case FROM_REDUNDANCY ->
                List.of(new Argument(COLUMN, "Column", "the other two components if empty"), factor);
            case FROM_OTHER_STATION ->
                List.of(
                        new Argument(FILE, "File", "a study or a data file"),
                        new Argument(COLUMN, "Column", "the same name if empty"),
                        factor);
            case BY_HAND -> List.of(new Argument(VALUES, "Values", "one, or one for each record"));
            case CLEAR_SKY_LINKE -> List.of(new Argument(LINKE, "Linke turbidity", "from the nearest DNI if empty"));
            case NEGATIVE_CLEANING ->
                List.of(
                        new Argument(FACTOR, "Factor at the start", "1 if empty"),
                        new Argument(END_FACTOR, "Factor at the end", "the same if empty"));
            default -> List.of();
        };
    }

    /** An edit by this computer's user, at this moment. */
    public static Edit now(
            Flag kind,
            List<String> columns,
            OffsetDateTime from,
            OffsetDateTime to,
            Map<String, String> arguments,
            String why) {
        return new Edit(
                kind.id(),
                columns,
                from,
                to,
                arguments,
                System.getProperty("user.name", ""),
                Instant.now().truncatedTo(ChronoUnit.SECONDS),
                why);
    }

    /** Throws {@link InputException} for an argument that a kind does not take. */
    public static void check(Flag kind, Settings given) {
        List<String> known =
                new ArrayList<>(arguments(kind).stream().map(Argument::id).toList());
        if (fills(kind)) {
            known.add(ONLY_GAPS);
        }
        for (String id : given.values().keySet()) {
            if (!known.contains(id)) {
                throw new InputException(kind.id() + " takes no '" + id + "'. "
                        + (known.isEmpty() ? "Leave it out." : "It takes: " + String.join(", ", known) + "."));
            }
        }
    }
}
