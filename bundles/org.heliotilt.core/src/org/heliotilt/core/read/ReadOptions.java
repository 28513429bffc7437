package org.heliotilt.core.read;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.heliotilt.core.series.Quantity;

/**
 * What the user has said about a file, to settle what the file leaves open.
 *
 * @param values by the name of the command-line option without its dashes; a quantity's id names its column
 * @param tiltedColumns the headers of the measured planes
 */
public record ReadOptions(SortedMap<String, String> values, Set<String> tiltedColumns) {
    /** The zone of stamps that carry no offset: {@code -07:00} or {@code Europe/Berlin}. */
    public static final String ZONE = "tz";

    /** The id of a {@link Stamp}. */
    public static final String STAMP = "stamp";

    /** The header of the time column. */
    public static final String TIME = "time";

    /** The unit of the irradiance columns. */
    public static final String UNIT = "unit";

    /** {@code dmy}, {@code mdy} or {@code ymd}, where the dates can be read in more than one way. */
    public static final String DATE_ORDER = "date-order";

    /** {@code point} or {@code comma}, where no number shows which is the decimal mark. */
    public static final String DECIMAL = "decimal";

    /** Further words and numbers that stand for a missing value, with commas between them. */
    public static final String MISSING = "missing";

    /** The length of a record in minutes, where the spacing of the stamps does not show it. */
    public static final String STEP = "step";

    /** The character encoding of a file without a byte-order mark. */
    public static final String ENCODING = "encoding";

    /** The name of a workbook's sheet. */
    public static final String SHEET = "sheet";

    /** The id of the reader to use, whatever the content suggests. */
    public static final String READER = "reader";

    /** The headers of the columns that hold a plane's angles, one to a line. They are no irradiance, whatever their names. */
    public static final String ANGLES = "angle-columns";

    /** Nothing has been said. */
    public static final ReadOptions NONE = of(Map.of(), Set.of());

    /** Copies both collections. */
    public ReadOptions {
        values = Collections.unmodifiableSortedMap(new TreeMap<>(values));
        tiltedColumns = Set.copyOf(tiltedColumns);
    }

    /** Options from any map. */
    public static ReadOptions of(Map<String, String> values, Set<String> tiltedColumns) {
        return new ReadOptions(new TreeMap<>(values), tiltedColumns);
    }

    /** An option's value, if the user gave one. */
    public Optional<String> get(String name) {
        return Optional.ofNullable(values.get(name));
    }

    /** The same options, with a format's own value for one that the user has not given. */
    public ReadOptions orElse(String name, String value) {
        SortedMap<String, String> all = new TreeMap<>(values);
        all.putIfAbsent(name, value);
        return new ReadOptions(all, tiltedColumns);
    }

    /** The header that the user named for a quantity. */
    public Optional<String> column(Quantity quantity) {
        return get(quantity.id());
    }
}
