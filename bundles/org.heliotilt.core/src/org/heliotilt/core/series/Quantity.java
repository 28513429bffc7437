package org.heliotilt.core.series;

import java.util.Arrays;
import java.util.Optional;

/** What a column measures. Readers convert every column to the unit given here. */
public enum Quantity {
    GHI("ghi", "Global horizontal irradiance", "W/m2"),
    DNI("dni", "Direct normal irradiance", "W/m2"),
    DHI("dhi", "Diffuse horizontal irradiance", "W/m2"),
    /** Global irradiance on a measured plane. A station may have many. */
    TILTED("tilted", "Global tilted irradiance", "W/m2"),
    REFLECTED("reflected", "Reflected shortwave irradiance", "W/m2"),
    LONGWAVE_DOWN("longwave_down", "Downward longwave irradiance", "W/m2"),
    LONGWAVE_UP("longwave_up", "Upward longwave irradiance", "W/m2"),
    ALBEDO("albedo", "Albedo", ""),
    AIR_TEMPERATURE("air_temperature", "Air temperature", "deg C"),
    MIN_TEMPERATURE("min_temperature", "Lowest air temperature", "deg C"),
    MAX_TEMPERATURE("max_temperature", "Highest air temperature", "deg C"),
    DEW_POINT("dew_point", "Dew point", "deg C"),
    LOGGER_TEMPERATURE("logger_temperature", "Logger temperature", "deg C"),
    SENSOR_TEMPERATURE("sensor_temperature", "Irradiance sensor temperature", "deg C"),
    HUMIDITY("humidity", "Relative humidity", "%"),
    PRESSURE("pressure", "Station pressure", "hPa"),
    WIND_SPEED("wind_speed", "Wind speed", "m/s"),
    WIND_DIRECTION("wind_direction", "Wind direction", "deg"),
    RAIN("rain", "Rain in the record's interval", "mm"),
    PRECIPITABLE_WATER("precipitable_water", "Precipitable water", "cm"),
    AEROSOL_DEPTH("aod", "Aerosol optical depth at 500 nm", ""),
    SUNSHINE("sunshine", "Sunshine in the record's interval", "h"),
    CLOUD_COVER("cloud_cover", "Cloud cover, 0 to 1", ""),
    BATTERY_VOLTAGE("battery", "Battery voltage", "V"),
    MAINS_POWER("mains", "Mains power, 1 while present", ""),
    UPS_VOLTAGE("ups", "Backup battery voltage", "V"),
    /** The beam's part of GHI, which is DNI times the cosine of the zenith angle. */
    BHI("bhi", "Beam horizontal irradiance", "W/m2"),
    /** Anything else, in the file's own unit. A station may have many. */
    OTHER("other", "Other", "");

    private final String id;
    private final String title;
    private final String unit;

    Quantity(String id, String title, String unit) {
        this.id = id;
        this.title = title;
        this.unit = unit;
    }

    /** The quantity with this {@link #id()}, if there is one. */
    public static Optional<Quantity> withId(String id) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.id.equals(id))
                .findFirst();
    }

    /** The name in studies, on the command line and in output. */
    public String id() {
        return id;
    }

    /** The name for people. */
    public String title() {
        return title;
    }

    /** The unit, empty for a pure number. */
    public String unit() {
        return unit;
    }

    /** Whether a station may have several columns of this quantity. */
    public boolean repeats() {
        return this == TILTED || this == OTHER;
    }
}
