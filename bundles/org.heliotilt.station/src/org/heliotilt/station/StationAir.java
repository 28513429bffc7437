package org.heliotilt.station;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.clearsky.Atmosphere;
import org.heliotilt.core.clearsky.ClearSky;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.model.Observation;
import org.heliotilt.core.model.SolarMoment;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;

/** The cloudless atmosphere over a station, from the study and from its columns. What neither gives stays unknown. */
public final class StationAir {
    public static final Setting<List<Double>> LINKE = Setting.number(
                    "atmosphere.linke", "Linke turbidity", "", Double.NaN)
            .within(1, 15)
            .list()
            .written("TL")
            .otherwise("estimated")
            .help("Linke turbidity: one number, or twelve from January.");

    public static final Setting<List<Double>> AEROSOL = Setting.number("atmosphere.aod", "AOD 500", "", Double.NaN)
            .within(0, 5)
            .list()
            .option("aerosol")
            .written("AOD")
            .otherwise("its column")
            .help("Aerosol optical depth at 500 nm: one number or twelve.");

    public static final Setting<List<Double>> WATER = Setting.number("atmosphere.water", "Water", "cm", Double.NaN)
            .within(0, 10)
            .list()
            .otherwise("its column")
            .help("Precipitable water: one number or twelve. Without a column it follows from the dew point.");

    public static final Setting<Double> ANGSTROM_EXPONENT = Setting.number(
                    "atmosphere.angstrom-exponent", "Angstrom exponent", "", Atmosphere.USUAL_ANGSTROM_EXPONENT)
            .within(-1, 4)
            .help("How fast the aerosol optical depth falls with the wavelength.");

    /** The id by which a model declares that it needs the Linke turbidity. */
    public static final String LINKE_INPUT = "linke_turbidity";

    /** One property of the air. Its origin is in words, and empty if it is unknown. */
    private record Supply(IntToDoubleFunction at, String origin) {
        static final Supply NONE = new Supply(record -> Double.NaN, "");
    }

    private final Station station;
    private final StationWeather weather;
    private final Observations observations;
    private final double exponent;
    private final Supply linke;
    private final Supply aerosol;
    private final Supply water;

    /** A value in the settings goes before a column. Water that neither gives follows from the dew point. */
    public StationAir(Station station, Settings settings) {
        this.station = station;
        this.weather = new StationWeather(station);
        this.observations = new Observations(station);
        this.exponent = ANGSTROM_EXPONENT.in(settings);
        this.linke = given(settings, LINKE)
                .map(found -> new Supply(found.at, "Linke turbidity: " + found.origin + "."))
                .orElse(Supply.NONE);
        // Weather files write 0 for an aerosol depth that they do not know.
        this.aerosol = given(settings, AEROSOL)
                .or(() -> column(Quantity.AEROSOL_DEPTH, 5))
                .orElse(Supply.NONE);
        this.water = given(settings, WATER)
                .or(() -> column(Quantity.PRECIPITABLE_WATER, 10))
                .or(() -> varying(record -> weather.at(record).precipitableWaterCm(), "from the dew point"))
                .orElse(Supply.NONE);
    }

    private StationAir(StationAir other, Supply linke) {
        this.station = other.station;
        this.weather = other.weather;
        this.observations = other.observations;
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
        return ClearSky.of(model, SolarMoment.of(sun, record), air, observation(record))
                .times(lit);
    }

    public Observation observation(int record) {
        return observations.at(record);
    }

    /** The records at which an input that a model declares is known. */
    public IntPredicate having(String input) {
        return observations.knows(input, record -> at(record).has(input));
    }

    /** Whether an input that models declare is known for any record. */
    public boolean knows(String input) {
        return ModelInfo.column(input).isPresent()
                ? !observations.lacks(input)
                : !supply(input).origin.isEmpty();
    }

    /** For each input that some models use, a sentence that gives its value and its origin. */
    public List<String> describe(List<LoadedModel<ClearSkyModel>> models) {
        return models.stream()
                .flatMap(model -> model.info().inputs().stream())
                .distinct()
                .filter(input -> !supply(input).origin.isEmpty())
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

    private Optional<Supply> given(Settings settings, Setting<List<Double>> setting) {
        double[] values =
                setting.in(settings).stream().mapToDouble(Double::doubleValue).toArray();
        if (values.length == 0) {
            return Optional.empty();
        }
        if (values.length != 1 && values.length != 12) {
            throw setting.invalid(settings, "Give one number, or twelve from January on, between commas.");
        }
        Days days = station.days();
        return Optional.of(new Supply(
                values.length == 1
                        ? record -> values[0]
                        : record -> values[days.date(days.dayOf(record)).getMonthValue() - 1],
                String.join(", ", settings.list(setting.key())) + ", as given"));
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
