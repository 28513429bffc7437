package org.heliotilt.station.edits;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.AirMass;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.Lazy;

/**
 * A flat band that shades the diffuse sensor, and the way to make up for the sky that it hides.
 *
 * @param ratio its width over its radius
 */
public record ShadowBand(double ratio, Method method) {

    /** No band in use is wider than this share of its radius. */
    public static final double WIDEST = 0.5;

    /** LeBaron's last class of geometric factors has no upper end, but was fitted to none above this. */
    static final double LEBARON_LIMIT = 1.2;

    private static final double[] ZENITH_EDGES = {35, 50, 60};
    private static final double[] GEOMETRY_EDGES = {1.068, 1.100, 1.132};
    private static final double[] CLEARNESS_EDGES = {1.253, 2.134, 5.980};
    private static final double[] BRIGHTNESS_EDGES = {0.120, 0.200, 0.300};

    /** By class of clearness, brightness, zenith angle and geometric factor. */
    private static final Lazy<double[][][][]> LEBARON_FACTORS = new Lazy<>(ShadowBand::readFactors);

    /** The corrections. */
    public enum Method {
        /** For an even sky. Arch. Meteorol. Geophys. Bioklimatol. B7, 413-436. */
        DRUMMOND("Drummond (1956)"),
        /** From a table of 256 skies. Solar Energy 44, 249-256. */
        LEBARON("LeBaron, Michalsky and Perez (1990)"),
        /** For a sky of two unlike halves. J. Sol. Energy Eng. 124, 34-43. */
        MUNEER_ZHANG("Muneer and Zhang (2002)");

        private final String source;

        Method(String source) {
            this.source = source;
        }

        public String id() {
            return Settings.idOf(this);
        }

        public String source() {
            return source;
        }
    }

    public ShadowBand {
        if (!(ratio > 0 && ratio <= WIDEST)) {
            throw new InputException("A shadow band's width cannot be " + ratio + " of its radius. Give a ratio above 0"
                    + " and up to " + WIDEST + ", or the width and the radius, as in 76/310.");
        }
    }

    /** Reads a ratio or {@code WIDTH/RADIUS}, and the id of a method; Drummond's if that is empty. */
    public static ShadowBand parse(String width, String method) {
        Matcher numbers =
                Pattern.compile("(\\d*\\.?\\d+)(?: */ *(\\d*\\.?\\d+))?").matcher(width.strip());
        if (!numbers.matches()) {
            throw new InputException((width.isBlank()
                            ? "A shadow band needs a width."
                            : "A shadow band's width cannot be '" + width + "'.")
                    + " Give it over the band's radius, as in 0.245 or 76/310.");
        }
        String radius = numbers.group(2);
        return new ShadowBand(
                Double.parseDouble(numbers.group(1)) / (radius == null ? 1 : Double.parseDouble(radius)),
                Arrays.stream(Method.values())
                        .filter(each -> method.isEmpty() || each.id().equalsIgnoreCase(method))
                        .findFirst()
                        .orElseThrow(() -> new InputException("There is no correction '" + method
                                + "' for a shadow band. Choose one of: "
                                + Arrays.stream(Method.values()).map(Method::id).collect(Collectors.joining(", "))
                                + ".")));
    }

    /** Drummond's share of an even sky's light that a band hides, for each unit of its {@link #ratio}. */
    public static double hidden(double latitudeDeg, double declinationDeg) {
        Arc arc = Arc.of(latitudeDeg, declinationDeg);
        return 2 / Math.PI * arc.narrowing * arc.first;
    }

    /** Drummond's factor. */
    public double geometric(double latitudeDeg, double declinationDeg) {
        return 1 / (1 - ratio * hidden(latitudeDeg, declinationDeg));
    }

    /**
     * The factor for a reading of DHI.
     *
     * <p>Our addition: Drummond's stands in with the sun down, and where GHI is missing or not above 0.
     */
    public double factor(double latitudeDeg, double declinationDeg, Sun sun, double ghi, double reading) {
        double geometric = geometric(latitudeDeg, declinationDeg);
        if (method == Method.DRUMMOND || !(sun.isUp() && ghi > 0 && reading > 0)) {
            return geometric;
        }
        if (method == Method.MUNEER_ZHANG) {
            return muneerZhang(Arc.of(latitudeDeg, declinationDeg), ghi / (sun.extraterrestrial() * sun.cosZenith()));
        }
        double clearness = 1 + (ghi - reading) / sun.cosZenith() / reading;
        double brightness = reading * AirMass.kastenYoung(sun.zenithDeg()) / sun.extraterrestrial();
        double[][][][] factors = LEBARON_FACTORS.get();
        return factors[classOf(clearness, CLEARNESS_EDGES)][classOf(brightness, BRIGHTNESS_EDGES)][
                classOf(sun.zenithDeg(), ZENITH_EDGES)][classOf(geometric, GEOMETRY_EDGES)];
    }

    /** Our addition: the clearness stops at 0.85, short of the formula's pole. */
    private double muneerZhang(Arc arc, double clearness) {
        double kt = Math.min(0.85, clearness);
        double towards = kt <= 0.2 ? 1.68 : (3.6 - 10.462 * kt) / (6.974 * kt - 0.4);
        double away = kt <= 0.2 ? 1.68 : (1.565 + 0.990 * kt) / (0.957 - 0.660 * kt);
        double hidden = 2 * ratio * arc.narrowing * (arc.first + towards * arc.second) / (1 + towards);
        double whole = Math.PI / 6 * ((3 + 2 * towards) / (1 + towards) + (3 + 2 * away) / (1 + away));
        return 1 / (1 - hidden / whole);
    }

    /** The cube of the cosine of the declination, and the integrals of cos z and of its square from noon to sunset. */
    private record Arc(double narrowing, double first, double second) {

        static Arc of(double latitudeDeg, double declinationDeg) {
            double cos = Math.cos(Math.toRadians(declinationDeg));
            double s = Math.sin(Math.toRadians(latitudeDeg)) * Math.sin(Math.toRadians(declinationDeg));
            double k = Math.cos(Math.toRadians(latitudeDeg)) * cos;
            double sunset = Math.acos(Math.clamp(-s / k, -1, 1));
            return new Arc(
                    cos * cos * cos,
                    sunset * s + k * Math.sin(sunset),
                    sunset * s * s + 2 * s * k * Math.sin(sunset) + k * k * (sunset / 2 + Math.sin(2 * sunset) / 4));
        }
    }

    private static int classOf(double value, double[] edges) {
        int found = 0;
        while (found < edges.length && value >= edges[found]) {
            found++;
        }
        return found;
    }

    private static double[][][][] readFactors() {
        double[][][][] factors = new double[4][4][4][4];
        try (BufferedReader table = new BufferedReader(new InputStreamReader(
                ShadowBand.class.getResourceAsStream("lebaron-factors.csv"), StandardCharsets.UTF_8))) {
            table.lines().skip(1).forEach(line -> {
                double[] cells = Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
                factors[(int) cells[0] - 1][(int) cells[1] - 1][(int) cells[2] - 1] = Arrays.copyOfRange(cells, 3, 7);
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return factors;
    }
}
