package org.heliotilt.io.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.text.Phrases;

/** What can be said of a study's planes besides their mounts. Each stands for an entry of the plane in the file. */
public final class PlaneSettings {

    public static final Setting<List<String>> SENSOR = ofColumns("sensor", "Sensor", "KIND", SensorKind::parse)
            .help("A measured plane's sensor: pyranometer (the default), reference-cell or ground-shielded.");

    public static final Setting<List<String>> ALBEDO = ofColumns("plane-albedo", "Plane's albedo", "VALUE", text -> {})
            .help("The albedo of the ground that one plane sees, written as for the site.");

    public static final Setting<List<String>> ANGULAR_LOSS = ofColumns(
                    "angular-loss", "Angular loss", "K", PlaneSettings::angularLoss)
            .help("A measured plane's sensor reads the beam times 1 - K (1 - cos incidence)^2. K is from -1 to 1.");

    public static final List<Setting<?>> ALL = List.of(SENSOR, ALBEDO, ANGULAR_LOSS);

    private PlaneSettings() {}

    private static Setting<List<String>> ofColumns(String key, String label, String value, Consumer<String> check) {
        return Setting.text(key, label, "")
                .checked(pair -> {
                    if (pair.indexOf('=') < 1) {
                        throw new IllegalArgumentException("Write COLUMN=" + value + ".");
                    }
                    check.accept(pair.substring(pair.indexOf('=') + 1));
                })
                .repeated()
                .scope(Setting.Scope.RUN)
                .written("COLUMN=" + value);
    }

    /** Reads an angular loss; 0 if the text is empty. */
    public static double angularLoss(String text) {
        if (!text.strip().matches("|[-+]?(0?\\.\\d+|0|1(\\.0*)?)")) {
            throw new IllegalArgumentException("An angular loss is a number from -1 to 1, such as 0.15.");
        }
        return text.isBlank() ? 0 : Double.parseDouble(text);
    }

    /** The study, with its planes as these settings describe them; an InputException for one that cannot apply. */
    public static Study apply(Study study, Settings given) {
        List<StudyPlane> planes = new ArrayList<>(study.planes());
        change(planes, SENSOR, given, (plane, kind) -> plane.withSensor(SensorKind.parse(kind)));
        change(planes, ALBEDO, given, StudyPlane::withAlbedo);
        change(planes, ANGULAR_LOSS, given, (plane, loss) -> plane.withAngularLoss(angularLoss(loss)));
        return study.withPlanes(planes);
    }

    private static void change(
            List<StudyPlane> planes,
            Setting<List<String>> setting,
            Settings given,
            BiFunction<StudyPlane, String, StudyPlane> change) {
        List<String> names = planes.stream().map(StudyPlane::name).toList();
        for (String pair : setting.in(given)) {
            String name = pair.substring(0, pair.indexOf('=')).strip();
            int place = names.contains(name)
                    ? names.indexOf(name)
                    : IntStream.range(0, names.size())
                            .filter(i -> names.get(i).equalsIgnoreCase(name))
                            .findFirst()
                            .orElse(-1);
            if (place < 0) {
                throw new InputException(setting.as(pair) + " cannot apply: there is no plane '" + name + "'. "
                        + (names.isEmpty() ? "" : "The planes are " + Phrases.list(names) + ". ")
                        + "Declare it with " + Study.PLANES.as(name + ":TILT:AZIMUTH") + ".");
            }
            try {
                planes.set(place, change.apply(planes.get(place), pair.substring(pair.indexOf('=') + 1)));
            } catch (IllegalArgumentException e) {
                throw new InputException(setting.as(pair) + " cannot apply. " + e.getMessage(), e);
            }
        }
    }
}
