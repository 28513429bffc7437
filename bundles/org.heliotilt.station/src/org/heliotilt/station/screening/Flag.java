package org.heliotilt.station.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.setting.Settings;

/** All that can be said against a value. A set of flags is a {@code long} of their {@link #bit()}s. */
public enum Flag {
    MISSING(Usage.NONE, "No value"),
    STUCK(Usage.NONE, "The value does not change: a dead sensor or a frozen logger"),
    INTERPOLATED(Usage.SUMS, "The values lie on a straight line: a gap was filled"),
    BELOW_MINIMUM(Usage.NONE, "Values far below zero: a wiring or logger fault"),
    BSRN_IMPOSSIBLE(Usage.NONE, "Physically impossible values: a wiring, unit or clock fault"),
    TILTED_IMPOSSIBLE(Usage.NONE, "Physically impossible values: a wiring, unit or clock fault"),
    DNI_ABOVE_CLEAR_SKY(Usage.NONE, "DNI above the cleanest sky: a wrong calibration or clock"),
    TRACKER(Usage.NONE, "The tracker or shadow band is off the sun"),
    DEW(Usage.NONE, "Dew or frost on the pyrheliometer"),
    DOME_DEW(Usage.SUMS, "Dew or frost on the dome of the GHI sensor, or a wrong clock"),
    CLOSURE(Usage.SUMS, "The three components disagree"),
    DIFFUSE_RATIO(Usage.SUMS, "DHI exceeds GHI: the gains differ, or the GHI sensor is covered"),
    KN_ABOVE_KT(Usage.SUMS, "The beam alone exceeds GHI: the GHI sensor is covered or shaded"),
    KN_HIGH(Usage.SUMS, "Very high DNI: a wrong calibration, or very clean air"),
    KT_HIGH(Usage.SUMS, "GHI above the extraterrestrial value: bright clouds, or a wrong clock"),
    GHI_RARE(Usage.SUMS, "Extreme GHI: a very dark sky, a covered sensor or a wrong clock"),
    DNI_RARE(Usage.SUMS, "Extreme DNI: a wrong calibration or clock"),
    DHI_RARE(Usage.SUMS, "Extreme DHI: a very dark sky, or a covered or unshaded sensor"),
    BSRN_RARE(Usage.SUMS, "Extremely rare values"),
    GHI_STEP(Usage.SUMS, "GHI jumps: a loose contact, or broken cloud"),
    DNI_STEP(Usage.SUMS, "DNI jumps: a loose contact, or broken cloud"),
    DHI_STEP(Usage.SUMS, "DHI jumps: a loose contact or a swinging shade"),
    DNI_INTERVENTION(Usage.SUMS, "Cleaning, or somebody at the sensors"),
    TILTED_HIGH(Usage.SUMS, "More than any sky can give: a wrong orientation, gain or clock, or a reflection"),
    TILTED_LOW(Usage.SUMS, "Less than any sky can give: snow, dirt, a shadow, or a wrong orientation or clock"),
    KNMI_CLOSURE(Usage.NONE, "Fails the KNMI closure filter"),
    DEW_POSSIBLE(Usage.CALIBRATION, "The air is near its dew point"),
    TEMPERATURE_RANGE(Usage.NONE, "Temperature out of range: a fault, or a site that needs other limits"),
    TEMPERATURE_MISMATCH(Usage.SUMS, "Far from the air temperature: a failed ventilator or sensor"),
    TEMPERATURE_STEP(Usage.SUMS, "The temperature jumps"),
    WIND_RANGE(Usage.NONE, "Wind out of range"),
    WIND_SPEED_STUCK(Usage.SUMS, "The wind speed hardly varies: calm, ice or a worn bearing"),
    WIND_DIRECTION_STUCK(Usage.SUMS, "The wind vane does not move"),
    PRESSURE_RANGE(Usage.NONE, "Pressure does not suit the elevation: perhaps reduced to sea level"),
    PRESSURE_STEP(Usage.SUMS, "The pressure jumps"),
    HUMIDITY_RANGE(Usage.NONE, "Humidity out of range"),
    HUMIDITY_STEP(Usage.SUMS, "The humidity jumps"),
    RAIN_RANGE(Usage.NONE, "Rain out of range"),
    RAIN_IN_WIND(Usage.SUMS, "Strong wind may have tipped the rain gauge"),
    BATTERY_LOW(Usage.SUMS, "The battery ran low"),
    BATTERY_NOT_CHARGING(Usage.SUMS, "The battery is not charged in sunshine"),
    BATTERY_CHARGE_ERROR(Usage.SUMS, "The battery shows no daily cycle"),
    MAINS_OUTAGE(Usage.SUMS, "The mains power failed"),
    UPS_LOW(Usage.SUMS, "The backup battery ran low"),
    SUSPECT_PERIOD(Usage.SUMS, "Within a suspect period"),

    COMMENT(Usage.CALIBRATION, "Comment"),
    MANUAL_FAULT(Usage.NONE, "Manual flag: a fault"),
    SENSOR_WET(Usage.SUMS, "Mark: sensor wet"),
    LOADED_MANUALLY(Usage.SUMS, "Mark: loaded manually"),
    QUALITY_UNCLEAR(Usage.SUMS, "Mark: quality unclear"),

    LINEAR(Usage.SUMS, "Linear interpolation"),
    MEAN_DAILY_COURSE(Usage.SUMS, "Mean daily course"),
    FROM_OTHER_DAY(Usage.SUMS, "Copy from another day"),
    FROM_REDUNDANCY(Usage.SUMS, "From a redundant measurement"),
    FROM_OTHER_STATION(Usage.SUMS, "From another station"),
    BY_HAND(Usage.SUMS, "Values typed in"),
    CLEAR_SKY_LINKE(Usage.SUMS, "Clear sky, Linke turbidity from DNI"),
    CLEAR_SKY_BIRD(Usage.SUMS, "Clear sky, Bird with standard air"),
    CLEAR_SKY_BIRD_FITTED(Usage.SUMS, "Clear sky, Bird with fitted aerosol"),
    NEGATIVE_CLEANING(Usage.SUMS, "Correction of a negative cleaning");

    /** The flags that tests raise. */
    public static final long AUTOMATIC = SUSPECT_PERIOD.bit - 1;

    /** The flags of values that have been replaced. */
    public static final long TREATMENTS = 2 * NEGATIVE_CLEANING.bit - LINEAR.bit;

    /** Not a flag: marks a negative reading so small that it counts as 0. */
    static final long SMALL_OFFSET = Long.MIN_VALUE;

    private static final List<Flag> ALL = List.of(values());

    private final long bit = 1L << ordinal();
    private final String id = Settings.idOf(this);
    private final Usage usage;
    private final String meaning;

    Flag(Usage usage, String meaning) {
        this.usage = usage;
        this.meaning = meaning;
    }

    public static Optional<Flag> withId(String id) {
        return ALL.stream().filter(flag -> flag.id.equals(id)).findFirst();
    }

    /** The flags of a set, those that say most about a cause first. */
    public static List<Flag> in(long set) {
        List<Flag> flags = new ArrayList<>();
        for (long rest = set & ~SMALL_OFFSET; rest != 0; rest &= rest - 1) {
            flags.add(ALL.get(Long.numberOfTrailingZeros(rest)));
        }
        return flags;
    }

    public String id() {
        return id;
    }

    public long bit() {
        return bit;
    }

    public boolean isIn(long set) {
        return (set & bit) != 0;
    }

    /** The likely cause of an automatic flag, or the name of an edit. */
    public String meaning() {
        return meaning;
    }

    /** The best that a value with this flag is fit for, unless the study says otherwise. */
    public Usage defaultUsage() {
        return usage;
    }
}
