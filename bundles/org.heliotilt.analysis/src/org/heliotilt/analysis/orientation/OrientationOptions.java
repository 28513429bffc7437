package org.heliotilt.analysis.orientation;

import java.util.List;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.io.study.Settings;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.models.ModelSet;

/**
 * The choices behind maps and optima.
 *
 * @param maxTiltDeg the steepest plane of a map
 * @param meanYear whether sums are scaled to a year in which each calendar month counts by its days
 */
public record OrientationOptions(Component component, int maxTiltDeg, Facing facing, boolean meanYear) {
    /** The ids and groups of the diffuse models; apart from those of the comparison. */
    public static final String MODELS = "orientation.models";

    public static final String COMPONENT = "orientation.component";
    public static final String MAX_TILT = "orientation.max-tilt";
    public static final String FACING = "orientation.facing";
    public static final String MEAN_YEAR = "orientation.mean-year";
    public static final String DEFAULT_MODEL = "perez";

    /** The light that is summed. */
    public enum Component {
        GLOBAL,
        BEAM,
        /** All but the beam: the sky's light and the ground's. */
        DIFFUSE;

        double of(PlaneIrradiance light) {
            return switch (this) {
                case GLOBAL -> light.global();
                case BEAM -> light.beam();
                case DIFFUSE -> light.sky().total() + light.ground();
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
        double maxTilt = settings.number(MAX_TILT, 90);
        if (!(maxTilt >= 1 && maxTilt <= 180) || maxTilt != Math.rint(maxTilt)) {
            throw settings.invalid(MAX_TILT, "Choose a whole number of degrees from 1 to 180.");
        }
        return new OrientationOptions(
                settings.choice(COMPONENT, Component.GLOBAL),
                (int) maxTilt,
                settings.choice(FACING, Facing.ANY),
                settings.flag(MEAN_YEAR, false));
    }

    /** The ids and groups that a study names for maps, optima and azimuths. */
    public static List<String> modelNames(Settings settings) {
        List<String> names = settings.list(MODELS);
        return names.isEmpty() ? List.of(DEFAULT_MODEL) : names;
    }

    /** Those models, and the study's saved Perez sets. */
    public static ModelSet<DiffuseModel> modelSet(Dataset data) {
        return data.diffuseModels(modelNames(data.settings()));
    }
}
