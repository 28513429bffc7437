package org.heliotilt.analysis.orientation;

import java.util.List;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;

/**
 * The choices behind maps and optima.
 *
 * @param maxTiltDeg the steepest plane of a map
 * @param meanYear whether sums are scaled to a year in which each calendar month counts by its days
 */
public record OrientationOptions(Component component, int maxTiltDeg, Facing facing, boolean meanYear) {
    public static final Setting<List<String>> MODELS = Setting.text("orientation.models", "Model", "perez")
            .naming(ModelKind.DIFFUSE.id())
            .list()
            .help("The diffuse models, or groups such as classic; apart from those that a study compares.");

    public static final Setting<Component> COMPONENT =
            Setting.choice("orientation.component", "Light", Component.GLOBAL).help("The light to sum.");
    public static final Setting<Integer> MAX_TILT = Setting.count("orientation.max-tilt", "Tilts up to", "deg", 90)
            .within(1, 180)
            .help("The steepest plane.");
    public static final Setting<Facing> FACING = Setting.choice("orientation.facing", "Facing", Facing.ANY)
            .switches()
            .help("With north-south, only planes that face due north or south are tried.");
    public static final Setting<Boolean> MEAN_YEAR = Setting.flag("orientation.mean-year", "Mean year", false)
            .help("Scale the sums to one year, in which each calendar month counts by its days.");
    public static final String DEFAULT_MODEL = "perez";

    /** The light that is summed. */
    public enum Component {
        GLOBAL,
        BEAM,
        /** All but the beam: the sky's light and the ground's. */
        DIFFUSE;

        double of(PlaneIrradiance light) {
            return of(light.beam(), light.sky().total(), light.ground());
        }

        double of(double beam, double sky, double ground) {
            return switch (this) {
                case GLOBAL -> beam + sky + ground;
                case BEAM -> beam;
                case DIFFUSE -> sky + ground;
            };
        }
    }

    /** The planes among which the best is sought. */
    public enum Facing {
        ANY,
        /** Those that turn about an east-west axis. */
        NORTH_SOUTH
    }

    public static OrientationOptions of(Settings settings) {
        return new OrientationOptions(
                COMPONENT.in(settings), MAX_TILT.in(settings), FACING.in(settings), MEAN_YEAR.in(settings));
    }

    /** The ids and groups that a study names for maps, optima and azimuths. */
    public static List<String> modelNames(Settings settings) {
        List<String> names = MODELS.in(settings);
        return names.isEmpty() ? List.of(DEFAULT_MODEL) : names;
    }

    /** Those models, and the study's saved Perez sets. */
    public static ModelSet<DiffuseModel> modelSet(Dataset data) {
        return data.diffuseModels(modelNames(data.settings()));
    }
}
