package org.heliotilt.station;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Settings;
import org.heliotilt.registry.LoadedModel;

/** The cloudless atmosphere over a station, from the study and from its columns. What neither gives stays unknown. */
public final class StationAir {
    /** Linke turbidity: one number, or twelve from January. */
    public static final String LINKE = "atmosphere.linke";

    /** Aerosol optical depth at 500 nm: one number or twelve. */
    public static final String AEROSOL = "atmosphere.aod";

    /** Precipitable water in cm: one number or twelve. */
    public static final String WATER = "atmosphere.water";

    public static final String ANGSTROM_EXPONENT = "atmosphere.angstrom-exponent";

    /** The id by which a model declares that it needs the Linke turbidity. */
    public static final String LINKE_INPUT = "linke_turbidity";

    /** One property of the air. Its origin is in words, and empty if it is unknown. */
    private record Supply(IntToDoubleFunction at, String origin) {
        static final Supply NONE = new Supply(record -> Double.NaN, "");
    }

    private final Station station;
    private final StationWeather weather;
    private final double exponent;
    private final Supply linke;
    private final Supply aerosol;
    private final Supply water;

    /** A value in the settings goes before a column. Water that neither gives follows from the dew point. */
    public StationAir(Station station, Settings settings) {
        this.station = station;
        this.weather = new StationWeather(station);
        this.exponent = settings.number(ANGSTROM_EXPONENT, Atmosphere.USUAL_ANGSTROM_EXPONENT);
        if (!(exponent >= -1 && exponent <= 4)) {
            throw settings.invalid(ANGSTROM_EXPONENT, "Choose -1 to 4.");
        }
        this.linke = given(settings, LINKE, 1, 15)
                .map(found -> new Supply(found.at, "Linke turbidity: " + found.origin + "."))
                .orElse(Supply.NONE);
        // Weather files write 0 for an aerosol depth that they do not know.
        this.aerosol = given(settings, AEROSOL, 0, 5)
                .or(() -> column(Quantity.AEROSOL_DEPTH, 5))
                .orElse(Supply.NONE);
        this.water = given(settings, WATER, 0, 10)
                .or(() -> column(Quantity.PRECIPITABLE_WATER, 10))
                .or(() -> varying(record -> weather.at(record).precipitableWaterCm(), "from the dew point"))
                .orElse(Supply.NONE);
    }

    private StationAir(StationAir other, Supply linke) {
        this.station = other.station;
        this.weather = other.weather;
        this.exponent = other.exponent;
        this.linke = linke;
        this.aerosol = other.aerosol;
        this.water = other.water;
    }

    /** The same air; where the study gives no turbidity, with one for each day and a sentence that describes it. */
    public StationAir orLinke(double[] byDay, String sentence) {
        return knows(LINKE_INPUT)
                ? this
                : new StationAir(this, new Supply(record -> byDay[station.days().dayOf(record)], sentence));
    }

    public Atmosphere at(int record) {
        return new Atmosphere(
                weather.at(record).pressureHpa(),
                linke.at.applyAsDouble(record),
                aerosol.at.applyAsDouble(record),
                exponent,
                water.at.applyAsDouble(record));
    }

    /** A model's clear sky at each record: 0 at night, and NaN where the model needs what is not known. */
    public IntFunction<Irradiance> clearSky(ClearSkyModel model) {
        return record -> light(model, record, at(record));
    }

    /** The same with a Linke turbidity that serves where the study gives none. */
    public IntFunction<Irradiance> clearSky(ClearSkyModel model, double linkeTurbidity) {
        return knows(LINKE_INPUT)
                ? clearSky(model)
                : record -> light(model, record, at(record).withLinkeTurbidity(linkeTurbidity));
    }

    /** A model's clear sky at one record in any air, as a mean over the record, of which a part may be dark. */
    public Irradiance light(ClearSkyModel model, int record, Atmosphere air) {
        SunTrack sun = station.sun();
        double lit = sun.sunlitFraction(record);
        if (lit == 0) {
            double none = model.givesComponents() ? 0 : Double.NaN;
            return new Irradiance(0, none, none);
        }
        return ClearSky.of(model, SolarMoment.of(sun, record), air).times(lit);
    }

    /** Whether an input that models declare is known for any record. */
    public boolean knows(String input) {
        return !supply(input).origin.isEmpty();
    }

    /** For each input that some models use, a sentence that gives its value and its origin. */
    public List<String> describe(List<LoadedModel<ClearSkyModel>> models) {
        return models.stream()
                .flatMap(model -> model.info().inputs().stream())
                .distinct()
                .filter(this::knows)
                .map(this::describe)
                .toList();
    }

    private String describe(String input) {
        String origin = supply(input).origin;
        return switch (input) {
            case LINKE_INPUT -> origin;
            case "aod" -> "Aerosol optical depth at 500 nm: " + origin + "; Angstrom exponent " + exponent + ".";
            default -> "Precipitable water in cm: " + origin + ".";
        };
    }

    private Supply supply(String input) {
        return switch (input) {
            case LINKE_INPUT -> linke;
            case "aod" -> aerosol;
            case "precipitable_water" -> water;
            default -> Supply.NONE;
        };
    }

    private Optional<Supply> given(Settings settings, String name, int low, int high) {
        List<String> items = settings.list(name);
        if (items.isEmpty()) {
            return Optional.empty();
        }
        double[] values = NumberList.of(settings, name);
        if (values.length != 1 && values.length != 12
                || !Arrays.stream(values).allMatch(value -> value >= low && value <= high)) {
            throw settings.invalid(
                    name,
                    "Give one number from " + low + " to " + high + ", or twelve from January on, between commas.");
        }
        Days days = station.days();
        return Optional.of(new Supply(
                values.length == 1
                        ? record -> values[0]
                        : record -> values[days.date(days.dayOf(record)).getMonthValue() - 1],
                String.join(", ", items) + ", as given"));
    }

    private Optional<Supply> column(Quantity quantity, double highest) {
        return station.measurements()
                .column(quantity)
                .flatMap(column -> varying(
                        StationWeather.within(station.measurements(), quantity, Double.MIN_VALUE, highest),
                        "from the column " + column.header()));
    }

    private Optional<Supply> varying(IntToDoubleFunction at, String origin) {
        OptionalDouble mean = IntStream.range(0, station.time().size())
                .mapToDouble(at)
                .filter(Double::isFinite)
                .average();
        return mean.isEmpty()
                ? Optional.empty()
                : Optional.of(
                        new Supply(at, String.format(Locale.ROOT, "%.3f on average, %s", mean.getAsDouble(), origin)));
    }
}
