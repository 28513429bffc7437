package org.heliotilt.io.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.heliotilt.core.series.Quantity;

/** Tells from a column's name what it measures. */
public final class ColumnNames {
    /** The score of a name that is one of a quantity's usual names, and nothing else. */
    private static final int WHOLE = 4;

    /** The score of a name that has such a word among others. */
    private static final int PART = 2;

    private record Names(Quantity quantity, Set<String> whole, Set<String> words) {
        Names(Quantity quantity, String whole, String words) {
            this(quantity, Set.of(whole.split(" ")), Set.of(words.split(" ")));
        }
    }

    private static final List<Names> NAMES = List.of(
            new Names(
                    Quantity.GHI,
                    "gh g glo glob globhor swd swdn swin swdown sr rs solar solarradiation solarrad"
                            + " irradiance radiation globalradiation globalhorizontal globalhorizontalirradiance ghorizontal"
                            + " shortwaveradiation ssrd",
                    "ghi global globalstrahlung"),
            new Names(Quantity.DNI, "bn gbn dir beamnormal directnormal directnormalirradiance", "dni bni direct beam"),
            new Names(
                    Quantity.DHI,
                    "dh gdh diff diffhor diffusehorizontal diffusehorizontalirradiance",
                    "dhi dif diffuse diffusstrahlung"),
            new Names(
                    Quantity.BHI,
                    "bh beamhorizontal directhorizontal beamhorizontalirradiance directhorizontalirradiance fdir",
                    "bhi"),
            new Names(Quantity.TILTED, "gi gt", "poa gti tilted"),
            new Names(Quantity.REFLECTED, "swu swup swout rhi", "reflected"),
            new Names(Quantity.LONGWAVE_DOWN, "lwd lwdn lwin lwdown irh", "pyrgeometer"),
            new Names(Quantity.LONGWAVE_UP, "lwup lwout", "lwu"),
            new Names(Quantity.ALBEDO, "alb surfacealbedo", "albedo"),
            new Names(
                    Quantity.AIR_TEMPERATURE,
                    "temp temperature tempair airtemp airt tair ta tamb t2m tdry dbt drybulb"
                            + " ambienttemperature temperature2m tmean tavg",
                    "airtc"),
            new Names(Quantity.MIN_TEMPERATURE, "tn tempmin mintemp", "tmin"),
            new Names(Quantity.MAX_TEMPERATURE, "tx tempmax maxtemp", "tmax"),
            new Names(Quantity.DEW_POINT, "tempdew td", "dew dewpoint tdew"),
            new Names(Quantity.LOGGER_TEMPERATURE, "paneltemp loggertemp cr1000temp", "ptemp"),
            new Names(Quantity.HUMIDITY, "rhum humrel relhum", "rh humidity"),
            new Names(Quantity.PRESSURE, "sp bp pres patm patmo", "pressure"),
            new Names(Quantity.WIND_SPEED, "wspd ws10 ws10m wind windspeed3m windspeed10m", "ws windspeed"),
            new Names(
                    Quantity.WIND_DIRECTION,
                    "wd wd10 wd10m winddir winddirection3m winddirection10m",
                    "wdir winddirection"),
            new Names(Quantity.RAIN, "precip prcp", "rain rainfall precipitation"),
            new Names(Quantity.PRECIPITABLE_WATER, "pw pwv", "pwat"),
            new Names(Quantity.AEROSOL_DEPTH, "aod", "aod500"),
            new Names(Quantity.SUNSHINE, "ssd sunhours", "sunshine"),
            new Names(Quantity.CLOUD_COVER, "totcld", "cloudcover"),
            new Names(Quantity.BATTERY_VOLTAGE, "battvolt", "battery battv vbat"));

    /** Words that say how a value was logged, or in what unit, and nothing on what it is. */
    private static final Pattern FILLER = Pattern.compile(
            "avg|mean|average|tot|in|k?wh?|[km]?j|(k?wh?|[km]?j)?c?m2|c|v|deg|degc|pct|ms|mm|mbar|[hk]?pa");

    /** Words that mark a statistic, a flag, a model's value or another signal of the same sensor. */
    private static final Set<String> NOT_THE_READING = Set.of(
            "std",
            "stdev",
            "stddev",
            "sd",
            "max",
            "min",
            "peak",
            "flag",
            "flags",
            "qc",
            "qf",
            "source",
            "uncert",
            "uncertainty",
            "clearsky",
            "clear",
            "cs",
            "extra",
            "toa",
            "accumulated",
            "cumulative",
            "mv",
            "temp",
            "temperature",
            "illum",
            "illuminance",
            "uv",
            "uva",
            "uvb",
            "par",
            "fraction",
            "ratio",
            "vapor",
            "vapour",
            "sea",
            "possible",
            "status",
            "net",
            "msl");

    private static final Set<String> NOT_LEVEL = Set.of(
            "poa",
            "gti",
            "tilt",
            "tilted",
            "plane",
            "normal",
            "vertical",
            "north",
            "east",
            "south",
            "west",
            "inverted");
    private static final Set<String> LEVEL = Set.of("horizontal", "horiz", "hor", "poa", "tilted");

    private static final Set<String> INFRARED = Set.of("ir", "longwave");

    private ColumnNames() {}

    /**
     * A quantity and how well a name fits it.
     *
     * @param score higher for a closer fit, 0 for none
     */
    public record Match(Quantity quantity, int score) {}

    /** The words of a name in lower case. */
    public static List<String> words(String name) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int i = 0; i <= name.length(); i++) {
            if (i == name.length() || !Character.isLetterOrDigit(name.charAt(i))) {
                if (i > start) {
                    words.add(name.substring(start, i).toLowerCase(Locale.ROOT));
                }
                start = i + 1;
            }
        }
        return words;
    }

    public static Match match(Heading heading) {
        List<String> words = words(heading.bareName().replace("\u00b2", "2"));
        words.removeIf(word -> FILLER.matcher(word).matches());
        String whole = String.join("", words);
        String plain = String.join("", words(heading.bareName()));
        for (Names names : NAMES) {
            Quantity quantity = names.quantity();
            boolean isId = plain.equals(quantity.id().replace("_", ""));
            if (isId
                    || names.whole().contains(whole)
                    || names.whole().contains(plain)
                    || names.words().contains(whole)) {
                return new Match(quantity, isId ? WHOLE + 1 : WHOLE);
            }
        }
        if (words.removeIf(INFRARED::contains)) {
            return longwave(words);
        }
        if (isReading(words) && !heading.unit().equalsIgnoreCase("mV")) {
            for (Names names : NAMES) {
                if (words.stream().anyMatch(names.words()::contains) && fits(names.quantity(), words)) {
                    // Of two pyranometers, the one on a fixed mount is the better levelled.
                    return new Match(names.quantity(), words.contains("tracker") ? PART - 1 : PART);
                }
            }
        }
        return new Match(Quantity.OTHER, 0);
    }

    /** Whether the words of a name leave room for a sensor's reading, and mark no statistic, flag or model. */
    public static boolean isReading(List<String> words) {
        return words.stream().noneMatch(NOT_THE_READING::contains);
    }

    private static Match longwave(List<String> words) {
        boolean down = words.contains("downwelling");
        return isReading(words) && (down || words.contains("upwelling"))
                ? new Match(down ? Quantity.LONGWAVE_DOWN : Quantity.LONGWAVE_UP, PART + 1)
                : new Match(Quantity.OTHER, 0);
    }

    private static boolean fits(Quantity quantity, List<String> words) {
        return switch (quantity) {
            case GHI, DHI -> words.stream().noneMatch(NOT_LEVEL::contains) && !words.contains("reflected");
            case DNI -> words.stream().noneMatch(LEVEL::contains);
            case TILTED -> words.stream().noneMatch(Set.of("diffuse", "direct", "beam")::contains);
            case RAIN -> !words.contains("daily");
            default -> true;
        };
    }
}
