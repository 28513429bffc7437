package org.heliotilt.analysis.compare;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.station.MeasuredPlane;

/** How far each sensor's gain may be off, in per cent, with 95 % confidence. */
final class SensorUncertainty {

    /** A good pyranometer after some time in the field. */
    private static final double USUAL = 3;

    /** What the classes of ISO 9060 can achieve in a daily total, after the WMO's guide to instruments. */
    private static final Map<String, Double> CLASSES = Map.of("a", 2.0, "b", 5.0, "c", 10.0);

    /** Beyond this an error is no longer small enough for a straight line. */
    private static final double LARGEST = 20;

    private SensorUncertainty() {}

    /** The uncertainty of each of a comparison's sensors, in its order. */
    static Map<String, Double> of(ComparisonSetup setup) {
        Settings settings = setup.data().settings();
        List<String> known = Stream.concat(
                        Stream.of(Quantity.GHI, Quantity.DNI, Quantity.DHI).map(Quantity::id),
                        setup.data().planes().stream().map(MeasuredPlane::name))
                .toList();
        Map<String, Double> given = new HashMap<>();
        for (String item : ComparisonOptions.UNCERTAINTY.in(settings)) {
            int sign = item.lastIndexOf('=');
            String name = item.substring(0, Math.max(0, sign)).strip();
            given.put(
                    name.isEmpty()
                            ? ""
                            : known.stream()
                                    .filter(name::equalsIgnoreCase)
                                    .findFirst()
                                    .orElseThrow(() -> ComparisonOptions.UNCERTAINTY.invalid(
                                            settings,
                                            "There is no sensor '" + name + "'. Choose from: "
                                                    + String.join(", ", known) + ".")),
                    percent(item));
        }
        Map<String, Double> all = new LinkedHashMap<>();
        setup.sensors()
                .forEach(effect ->
                        all.put(effect.sensor(), given.getOrDefault(effect.sensor(), given.getOrDefault("", USUAL))));
        return all;
    }

    /** Reads a class or a number, alone or after a sensor's name and an equals sign. */
    static double percent(String item) {
        String text = item.substring(item.lastIndexOf('=') + 1)
                .replace("%", "")
                .strip()
                .toLowerCase(Locale.ROOT);
        double percent = text.matches("\\d+(\\.\\d*)?|\\.\\d+")
                ? Double.parseDouble(text)
                : CLASSES.getOrDefault(text, Double.NaN);
        if (!(percent <= LARGEST)) {
            throw new InputException("Write a class of ISO 9060 (A, B or C) or 0 to 20 per cent, as in B,dhi=8.");
        }
        return percent;
    }
}
