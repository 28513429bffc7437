package org.heliotilt.io.records;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heliotilt.core.series.Quantity;

/** The units that files use, and how each becomes the unit of its quantity. */
public final class Units {
    /** The choices for the unit of irradiance. Those of energy are per record. */
    public static final List<String> OF_IRRADIANCE =
            List.of("W/m2", "kW/m2", "Wh/m2", "kWh/m2", "J/m2", "kJ/m2", "MJ/m2", "J/cm2");

    private static final Map<String, Double> WATTS = Map.of("wm2", 1.0, "w", 1.0, "kwm2", 1e3, "mwcm2", 10.0);
    private static final Map<String, Double> JOULES = Map.of(
            "whm2", 3600.0, "kwhm2", 3.6e6, "jm2", 1.0, "kjm2", 1e3, "mjm2", 1e6, "jcm2", 1e4, "calcm2", 41_840.0,
            "langley", 41_840.0);
    private static final Map<String, Double> HECTOPASCALS =
            Map.of("pa", 0.01, "kpa", 10.0, "bar", 1e3, "mmhg", 1.333224, "inhg", 33.86389);
    private static final Map<String, Double> METRES_A_SECOND =
            Map.of("kmh", 1 / 3.6, "mph", 0.44704, "kt", 0.514444, "kn", 0.514444, "knots", 0.514444);
    private static final Pattern OTHERS = Pattern.compile(
            "(deg)?[cfk]|deg(rees?)?|%|[hk]?pa|m?bar|mb|(mm|in)hg|[cm]?m|in|h|min|s|m?v|vdc|mph|kt|kn|knots|tenths|o[ck]tas?");
    private static final Pattern IN_NAME = Pattern.compile(
            "(?i)[\\s_,;(\\[]((?:k?Wh?|[kM]?J)[\\s_/.]?c?m\\^?-?[2\u00b2]|[hk]?Pa|deg_?[CF])(?![a-z0-9])");

    /** How a file's value becomes the quantity's: times the factor, plus the offset. */
    record Conversion(double factor, double offset) {
        static final Conversion NONE = new Conversion(1, 0);
    }

    private Units() {}

    /** Whether a quantity is shortwave irradiance, to which the {@code unit} option applies. */
    public static boolean isShortwave(Quantity quantity) {
        return switch (quantity) {
            case GHI, DNI, DHI, BHI, TILTED, REFLECTED -> true;
            default -> false;
        };
    }

    /** Whether a text is a unit rather than a part of a name. */
    public static boolean looksLikeUnit(String text) {
        return text.contains("/")
                || isOfIrradiance(text)
                || OTHERS.matcher(key(text)).matches() && text.length() > 1
                || Set.of("%", "s", "C", "F", "K", "V", "-", "\u00b0").contains(text);
    }

    /** The factor from one of {@link #OF_IRRADIANCE} to W/m2, for records of this length. */
    public static double toWatts(String unit, long stepMillis) {
        return conversion(Quantity.GHI, unit, stepMillis).orElseThrow().factor();
    }

    /** Whether a text spells a unit of irradiance or of irradiation. */
    public static boolean isOfIrradiance(String unit) {
        return WATTS.containsKey(key(unit)) || JOULES.containsKey(key(unit));
    }

    /** Whether a text spells W/m2. */
    public static boolean isWatts(String unit) {
        return key(unit).equals("wm2");
    }

    /** The unit that is a word of a name such as {@code Global_Wm2_Avg}; empty if there is none. */
    static String within(String name) {
        Matcher found = IN_NAME.matcher(name);
        return found.find() ? found.group(1) : "";
    }

    private static String key(String unit) {
        return unit.toLowerCase(Locale.ROOT)
                .replace('\u00b2', '2')
                .replaceAll("watts?", "w")
                .replaceAll("met(er|re)s?", "m")
                .replaceAll("sq\\.? ?m", "m2")
                .replace("hr", "h")
                .replaceAll("[/ .](day|d)(-1)?$", "")
                .replaceAll("[^a-z0-9%]", "");
    }

    /** The conversion of a column, or nothing if it is irradiance in a unit that is not known. */
    static Optional<Conversion> conversion(Quantity quantity, String unit, long stepMillis) {
        String key = key(unit);
        if (isShortwave(quantity) || quantity == Quantity.LONGWAVE_DOWN || quantity == Quantity.LONGWAVE_UP) {
            double seconds = unit.matches("(?i).*[/ .](day|d)(-1)?") ? 86_400 : stepMillis / 1000.0;
            if (JOULES.containsKey(key)) {
                return Optional.of(new Conversion(JOULES.get(key) / seconds, 0));
            }
            return key.isEmpty() || WATTS.containsKey(key)
                    ? Optional.of(new Conversion(WATTS.getOrDefault(key, 1.0), 0))
                    : Optional.empty();
        }
        if (quantity.unit().equals("deg C")) {
            return Optional.of(
                    switch (key.replace("deg", "")) {
                        case "k" -> new Conversion(1, -273.15);
                        case "f" -> new Conversion(5.0 / 9, -160.0 / 9);
                        default -> Conversion.NONE;
                    });
        }
        Map<String, Double> factors =
                switch (quantity) {
                    case PRESSURE -> HECTOPASCALS;
                    case WIND_SPEED -> METRES_A_SECOND;
                    case RAIN -> Map.of("in", 25.4, "cm", 10.0);
                    case PRECIPITABLE_WATER -> Map.of("mm", 0.1, "kgm2", 0.1);
                    case SUNSHINE -> Map.of("min", 1 / 60.0, "s", 1 / 3600.0);
                    case ALBEDO -> Map.of("%", 0.01);
                    case CLOUD_COVER -> Map.of("%", 0.01, "tenths", 0.1, "octas", 0.125, "oktas", 0.125, "okta", 0.125);
                    default -> Map.of();
                };
        return Optional.of(new Conversion(factors.getOrDefault(key, 1.0), 0));
    }
}
