package org.heliotilt.station.screening;

import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;

/** The adjustable limits of the tests. */
public enum Limit {
    PYRANOMETER_MINIMUM(-5, "W/m2", "Lowest GHI, DHI or tilted value"),
    PYRHELIOMETER_MINIMUM(-1, "W/m2", "Lowest DNI"),
    OFFSET(-10, "W/m2", "Lowest reading that counts as 0"),
    CLEAR_SKY_FACTOR(1, "", "Highest DNI, as a multiple of the Bird limit"),
    KN_OVER_KT(0, "", "Highest Kn - Kt"),
    KN_HIGH(0.8, "", "Highest Kn"),
    KT_HIGH(1, "", "Highest Kt"),
    RATIO_FLOOR(50, "W/m2", "Light needed for a test of ratios"),
    DIFFUSE_RATIO(1.05, "", "Highest DHI / GHI, zenith below 75 deg"),
    DIFFUSE_RATIO_LOW_SUN(1.10, "", "Highest DHI / GHI, lower sun"),
    TRACKER_KT(0.6, "", "Kt above which a beam is expected"),
    TRACKER_K(0.96, "", "DHI / GHI above which there is no beam"),
    RARE_LOW(0.03, "", "Lowest GHI and DHI, as a share of the extraterrestrial"),
    GHI_RARE(1.2, "", "Factor of the rare limit of GHI"),
    DNI_RARE(0.95, "", "Factor of the rare limit of DNI"),
    DHI_RARE(0.75, "", "Factor of the rare limit of DHI"),
    BSRN_FACTOR(1, "", "Multiplies BSRN's upper shortwave limits"),
    CLOSURE(0.08, "", "Largest closure error, zenith below 75 deg"),
    CLOSURE_LOW_SUN(0.15, "", "Largest closure error, lower sun"),
    KNMI_CLOSURE(0.05, "", "Largest closure error of the KNMI filter"),
    GHI_STEP(0.75, "", "Change of Kt that is a step"),
    DNI_STEP(0.75, "", "Change of Kn that is a step"),
    DHI_STEP(0.35, "", "Change of DHI over the extraterrestrial that is a step"),
    INTERVENTION_CALM(4, "W/m2", "Change of the coincidence in a calm minute, below"),
    INTERVENTION(15, "W/m2", "Change of the coincidence that is an intervention"),
    DEW_MARGIN(3.5, "K", "Dew is possible nearer to the dew point than"),
    DEW_DEFICIT(50, "W/m2", "Largest shortfall of DNI in moist air"),
    DOME_DEW(1, "", "Highest beam that GHI and DHI imply in the morning, as a multiple of the clearest possible"),
    STUCK_MINUTES(30, "min", "Time for which a value must be stuck"),
    INTERPOLATED_MINUTES(30, "min", "Time for which values must follow a line"),
    TILTED_HIGH(1.25, "", "Highest tilted value, as a multiple of the brightest sky's"),
    TILTED_LOW(0.6, "", "Lowest tilted value, as a multiple of the darkest sky's"),
    TILTED_MARGIN(20, "W/m2", "Margin beyond both tilted limits"),
    TEMPERATURE_LOW(-10, "deg C", "Lowest air temperature"),
    TEMPERATURE_HIGH(60, "deg C", "Highest air temperature"),
    LOGGER_MISMATCH(15, "K", "Largest difference of logger and air"),
    SENSOR_MISMATCH(20, "K", "Largest difference of irradiance sensor and air"),
    TEMPERATURE_STEP(2, 4, "K", "Largest change of temperature in a step"),
    WIND_HIGH(50, "m/s", "Highest wind speed"),
    WIND_SPEED_STUCK(0.5, "m/s", "Least variation of the wind speed in an hour"),
    WIND_DIRECTION_STUCK(5, "deg", "Least variation of the wind direction in an hour"),
    PRESSURE_RANGE(30, "hPa", "Largest distance from the barometric formula"),
    PRESSURE_STEP(2, 4, "hPa", "Largest change of pressure in a step"),
    HUMIDITY_HIGH(100, "%", "Highest relative humidity"),
    HUMIDITY_STEP(10, 15, "%", "Change of humidity that is a step"),
    RAIN_HIGH(4, 30, "mm", "Most rain in a record"),
    RAIN_WIND(17, "m/s", "Highest wind speed at which rain is believed"),
    BATTERY_LOW(11, "V", "Lowest battery voltage of a day"),
    BATTERY_CHARGING(12.5, "V", "Voltage below which the battery must charge"),
    BATTERY_SUNSHINE(200, "W/m2", "GHI above which the battery must charge"),
    BATTERY_SWING(0.5, "V", "Daily swing of the voltage that is too small"),
    UPS_LOW(11, "V", "Lowest voltage of the backup battery"),
    PERIOD_MINUTES(10, "min", "Flagged time that opens a suspect period"),
    PERIOD_END_MINUTES(30, "min", "Sound, sunny time that ends a suspect period");

    private final double usual;
    private final double tenMinutes;
    private final String unit;
    private final String meaning;

    Limit(double usual, String unit, String meaning) {
        this(usual, Double.NaN, unit, meaning);
    }

    /** A limit that is published for steps of one and of ten minutes only. */
    Limit(double oneMinute, double tenMinutes, String unit, String meaning) {
        this.usual = oneMinute;
        this.tenMinutes = tenMinutes;
        this.unit = unit;
        this.meaning = meaning;
    }

    public String id() {
        return Settings.idOf(this);
    }

    /** Its name in a study. */
    public Setting<Double> setting() {
        return ScreeningRules.LIMIT.member(id());
    }

    /** NaN where there is none for this step. */
    public double defaultFor(long stepMillis) {
        if (Double.isNaN(tenMinutes) || stepMillis == 60_000) {
            return usual;
        }
        return stepMillis == 600_000 ? tenMinutes : Double.NaN;
    }

    public String unit() {
        return unit;
    }

    public String meaning() {
        return meaning;
    }
}
