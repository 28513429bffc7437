package org.heliotilt.io.study;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * A treatment, manual flag or comment on the records whose middle lies from {@code from} to before {@code to}.
 *
 * @param kind the id of the treatment or mark
 * @param arguments what that kind needs, such as the day to copy from
 */
public record Edit(
        String kind,
        List<String> columns,
        OffsetDateTime from,
        OffsetDateTime to,
        Map<String, String> arguments,
        String who,
        Instant when,
        String why) {
    public Edit {
        columns = List.copyOf(columns);
        arguments = Collections.unmodifiableMap(new TreeMap<>(arguments));
        if (!to.isAfter(from)) {
            throw new IllegalArgumentException("An edit must end after it starts: " + from + " to " + to);
        }
    }
}
