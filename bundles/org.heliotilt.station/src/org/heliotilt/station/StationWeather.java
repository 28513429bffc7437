package org.heliotilt.station;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;

/** The weather of each record. A value that no sound sensor could give counts as missing. */
public final class StationWeather {
    /** Storms move the pressure by less than this share; more is a fault, or a pressure reduced to sea level. */
    private static final double PRESSURE_SWING = 0.08;

    /** Humidity sensors read a little over 100 % in fog. */
    private static final double HIGHEST_HUMIDITY_PERCENT = 105;

    private final double standardHpa;
    private final IntToDoubleFunction pressure;
    private final IntToDoubleFunction temperature;
    private final IntToDoubleFunction humidity;
    private final IntToDoubleFunction dewPoint;

    public StationWeather(Station station) {
        Measurements values = station.measurements();
        standardHpa = station.site().standardPressureHpa();
        pressure = within(
                values, Quantity.PRESSURE, standardHpa * (1 - PRESSURE_SWING), standardHpa * (1 + PRESSURE_SWING));
        temperature = within(values, Quantity.AIR_TEMPERATURE, -90, 60);
        humidity = within(values, Quantity.HUMIDITY, Double.MIN_VALUE, HIGHEST_HUMIDITY_PERCENT);
        dewPoint = within(values, Quantity.DEW_POINT, -90, 40);
    }

    /** A quantity's values, NaN where they lie outside a range or the station does not measure it. */
    public static IntToDoubleFunction within(Measurements values, Quantity quantity, double low, double high) {
        Optional<Column> found = values.column(quantity);
        if (found.isEmpty()) {
            return record -> Double.NaN;
        }
        Column column = found.get();
        return record -> {
            double value = column.get(record);
            return value >= low && value <= high ? value : Double.NaN;
        };
    }

    /** The standard pressure stands in for a missing one, and a missing dew point follows from temperature and humidity. */
    public Weather at(int record) {
        double hpa = pressure.applyAsDouble(record);
        double celsius = temperature.applyAsDouble(record);
        double fraction = Math.min(1, humidity.applyAsDouble(record) / 100);
        double dew = dewPoint.applyAsDouble(record);
        return new Weather(
                Double.isNaN(hpa) ? standardHpa : hpa,
                celsius,
                fraction,
                Double.isNaN(dew) ? dewPointC(celsius, fraction) : dew);
    }

    /** The Magnus formula over water, with the constants that the WMO recommends. */
    private static double dewPointC(double celsius, double humidityFraction) {
        double gamma = Math.log(humidityFraction) + 17.62 * celsius / (243.12 + celsius);
        return 243.12 * gamma / (17.62 - gamma);
    }
}
