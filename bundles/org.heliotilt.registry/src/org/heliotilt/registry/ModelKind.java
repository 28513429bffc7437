package org.heliotilt.registry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.clearsky.ClearSkyModel;
import org.heliotilt.core.daily.DailyDiffuseModel;
import org.heliotilt.core.daily.DailyTiltModel;
import org.heliotilt.core.daily.HourlyRatioModel;
import org.heliotilt.core.daily.SunshineModel;
import org.heliotilt.core.decomposition.DecompositionModel;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.statistic.ErrorStatistic;

/**
 * A family of models with one extension point and one interface.
 *
 * @param id the name in output and on the command line
 * @param point the extension point's id within this bundle
 * @param <M> the interface
 */
public record ModelKind<M>(String id, String title, String point, Class<M> type) {
    public static final ModelKind<DiffuseModel> DIFFUSE =
            new ModelKind<>("diffuse", "Diffuse", "diffuseModels", DiffuseModel.class);
    public static final ModelKind<DecompositionModel> DECOMPOSITION =
            new ModelKind<>("decomposition", "Decomposition", "decompositionModels", DecompositionModel.class);
    public static final ModelKind<ClearSkyModel> CLEAR_SKY =
            new ModelKind<>("clear-sky", "Clear sky", "clearSkyModels", ClearSkyModel.class);
    public static final ModelKind<SunshineModel> SUNSHINE =
            new ModelKind<>("sunshine", "Sunshine and weather", "sunshineModels", SunshineModel.class);
    public static final ModelKind<DailyDiffuseModel> DAILY_DIFFUSE = new ModelKind<>(
            "daily-diffuse", "Daily and monthly diffuse fraction", "dailyDiffuseModels", DailyDiffuseModel.class);
    public static final ModelKind<HourlyRatioModel> HOURLY_RATIO =
            new ModelKind<>("hourly-ratio", "Daily-to-hourly ratio", "hourlyRatioModels", HourlyRatioModel.class);
    public static final ModelKind<DailyTiltModel> DAILY_TILT =
            new ModelKind<>("daily-tilt", "Daily tilt factor", "dailyTiltModels", DailyTiltModel.class);

    public static final ModelKind<GroundModel> GROUND =
            new ModelKind<>("ground", "Ground reflection", "groundModels", GroundModel.class);

    /** Error statistics are declared, created and guarded as models are. */
    public static final ModelKind<ErrorStatistic> STATISTIC =
            new ModelKind<>("statistic", "Error statistic", "statistics", ErrorStatistic.class);

    /** The extension point of those {@link #DIFFUSE} models that are written as a sky radiance. */
    public static final String RADIANCE_POINT = "radianceModels";

    /** Every kind of model, in the order of the catalogue. */
    public static final List<ModelKind<?>> ALL =
            List.of(DIFFUSE, DECOMPOSITION, CLEAR_SKY, SUNSHINE, DAILY_DIFFUSE, HOURLY_RATIO, DAILY_TILT, GROUND);

    /** {@link #ALL}, and the statistics. */
    public static final List<ModelKind<?>> DECLARED =
            Stream.<ModelKind<?>>concat(ALL.stream(), Stream.of(STATISTIC)).toList();

    /** The kind with this {@link #id()}, if there is one. */
    public static Optional<ModelKind<?>> withId(String id) {
        return ALL.stream().filter(kind -> kind.id().equals(id)).findFirst();
    }

    /** A record's own method would be linked at the start of every command, which takes long. */
    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelKind<?> kind && id.equals(kind.id);
    }
}
