package org.heliotilt.station.horizon;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelInfo;

/** What a study's horizon does to the light of each record. Immutable and safe on several threads. */
public final class Shading {
    public static final Setting<Rule> RULE = Setting.choice("horizon.rule", "Shade", Rule.FULL)
            .option("horizon-rule")
            .help("What a horizon shades.");

    public static final Setting<Records> RECORDS = Setting.choice("horizon.records", "Shaded records", Records.DROP)
            .option("horizon-records")
            .help("What a comparison does with records in which the horizon hides the sun.");

    public static final Setting<Boolean> STATION = Setting.flag("horizon.station", "Station's own horizon", false)
            .option("")
            .help("Use the horizon in the station's files where the study has none.");

    public static final Setting<String> ORIGIN = Setting.text("horizon.origin", "Origin of the horizon", "the study's")
            .option("")
            .help("A phrase that says where the study's horizon came from.");

    /** Stands for the study's horizon, whose points have an entry of their own in the file. */
    public static final Setting<Path> FILE = Setting.file("horizon", "Horizon", Setting.Form.INPUT, "")
            .help(
                    "A horizon file in place of the study's horizon; or 'station' for the one in a BSRN file, or 'none'.");

    private static final long LONGEST_SUBSTEP_MILLIS = 300_000;

    /** The sun climbs at most 15 degrees an hour. */
    private static final double CLIMB_DEG_AN_HOUR = 15;

    /** What a horizon takes. */
    public enum Rule {
        /** The beam and the circumsolar light, for parts of a record too, and its share of the rest of the sky. */
        FULL,
        /** The beam alone, for whole records, as in the paper of Ranalli, Caccese and Fox. */
        BEAM_ONLY
    }

    /** What a comparison does about the horizon. */
    public enum Records {
        DROP,
        SHADE,
        KEEP
    }

    /** An open sky. */
    public static final Shading NONE = new Shading(Optional.empty(), Rule.BEAM_ONLY, "", new Shade[0]);

    private final Optional<Horizon> horizon;

    private final String origin;
    private final Shade[] shades;
    private final Optional<SkyView> skyView;
    private final Optional<HiddenPatches> hidden;

    private Shading(Optional<Horizon> horizon, Rule rule, String origin, Shade[] shades) {
        this.horizon = horizon;

        this.origin = origin;
        this.shades = shades;
        this.skyView = horizon.filter(outline -> rule == Rule.FULL).map(SkyView::new);
        this.hidden = horizon.filter(outline -> rule == Rule.FULL).map(HiddenPatches::new);
    }

    /** The shading by a study's horizon, or {@link #NONE}. */
    public static Shading of(Study study, StationFile file, SunTrack sun) {
        Rule rule = RULE.in(study.settings());
        boolean stations = study.horizon().isEmpty() && STATION.in(study.settings());
        List<HorizonPoint> points = stations ? file.horizon() : study.horizon();
        if (points.isEmpty()) {
            if (stations) {
                throw new InputException("The station's files hold no horizon. Give a horizon file, or use none.");
            }
            return NONE;
        }
        Horizon horizon = new Horizon(points);
        Shade[] shades = new Shade[sun.time().size()];
        Arrays.parallelSetAll(shades, record -> shade(horizon, rule, sun, record));
        return new Shading(
                Optional.of(horizon), rule, stations ? "the station's own" : ORIGIN.in(study.settings()), shades);
    }

    /** A study with another horizon; with no points, without one. */
    public static Study withHorizon(Study study, List<HorizonPoint> points, String origin) {
        return study.withHorizon(points)
                .withSetting(ORIGIN, points.isEmpty() ? "" : origin)
                .withSetting(STATION, "");
    }

    private static Shade shade(Horizon horizon, Rule rule, SunTrack track, int record) {
        TimeAxis time = track.time();
        double altitude = 90 - track.zenithDeg(record);
        if (altitude <= 0 || altitude > horizon.highestDeg() + CLIMB_DEG_AN_HOUR * time.stepHours()) {
            return Shade.OPEN;
        }
        long length = time.endMillis(record) - time.startMillis(record);
        long parts = rule == Rule.FULL ? Math.ceilDiv(length, LONGEST_SUBSTEP_MILLIS) : 1;
        List<Sun> suns = parts <= 1
                ? List.of()
                : LongStream.range(0, parts)
                        .mapToObj(part ->
                                track.ephemeris().at(time.startMillis(record) + (2 * part + 1) * length / (2 * parts)))
                        .filter(Sun::isUp)
                        .toList();
        if (suns.isEmpty()) {
            return horizon.isOpen(track.azimuthDeg(record), altitude) ? Shade.OPEN : Shade.HIDDEN;
        }
        return Shade.of(horizon, suns);
    }

    public Optional<Horizon> horizon() {
        return horizon;
    }

    /** Whether the sky's light is reduced, and not the beam alone. */
    public boolean shadesSky() {
        return skyView.isPresent();
    }

    public Shade at(int record) {
        return horizon.isEmpty() ? Shade.OPEN : shades[record];
    }

    /** The records in which the sun is hidden at any time. */
    public BitSet shaded() {
        BitSet shaded = new BitSet();
        IntStream.range(0, shades.length)
                .filter(record -> shades[record] != Shade.OPEN)
                .forEach(shaded::set);
        return shaded;
    }

    /** The share of an even sky's light that still reaches a plane. */
    public double viewFactor(Plane plane) {
        return skyView.isPresent() ? skyView.get().of(plane) : 1;
    }

    /**
     * The sky light that the view factor acts on: the isotropic and horizon parts. The rest goes with the sun. Where a
     * model makes one of the two negative it is set off against the other, so that shade never adds light.
     */
    public static double fromDome(Parts sky) {
        return Math.max(0, Math.min(sky.isotropic() + sky.horizon(), sky.total()));
    }

    /** What is hidden of a sky's radiance; nothing unless it {@link #shadesSky}. */
    public Optional<HiddenPatches> hidden() {
        return hidden;
    }

    /** What is left of a model's light on a plane. A radiance loses its hidden patches. The ground's light is unchanged. */
    public PlaneIrradiance apply(PlaneIrradiance light, Transposition model, Shade shade, Plane plane) {
        if (hidden.isEmpty() || model.radiance().isEmpty()) {
            return apply(light, shade, plane);
        }
        Direction normal = Direction.of(plane);
        double lost =
                hidden.get().on(normal, hidden.get().radiances(model.radiance().get()));
        return new PlaneIrradiance(
                (shade.isPartial() ? shade.share(normal) : shade.share()) * light.beam(),
                new Parts(Math.max(0, light.sky().total() - lost), 0, 0),
                light.ground());
    }

    /** The same for light that is known by its three parts alone. */
    public PlaneIrradiance apply(PlaneIrradiance light, Shade shade, Plane plane) {
        if (horizon.isEmpty()) {
            return light;
        }
        double open = shade.isPartial() ? shade.share(Direction.of(plane)) : shade.share();
        Parts sky = light.sky();
        if (shadesSky()) {
            double dome = fromDome(sky);
            double factor = dome > 0 ? viewFactor(plane) * dome / (sky.isotropic() + sky.horizon()) : 0;
            sky = new Parts(factor * sky.isotropic(), open * (sky.total() - dome), factor * sky.horizon());
        }
        return new PlaneIrradiance(open * light.beam(), sky, light.ground());
    }

    /** Which horizon this is; nothing if there is none. */
    public List<String> description() {
        return horizon
                .map(outline -> String.format(
                        Locale.ROOT,
                        "Horizon: %d points up to %.1f degrees (%s).%s",
                        outline.points().size(),
                        outline.highestDeg(),
                        origin,
                        outline.isCompleted()
                                ? " It does not go round the site, and was completed at an altitude of 0."
                                : ""))
                .stream()
                .toList();
    }

    /** Which horizon this is, and what it takes. */
    public List<String> notes() {
        if (horizon.isEmpty()) {
            return List.of();
        }
        String effect = shadesSky()
                ? "It shades the beam and the circumsolar light, and hides its share of the sky."
                : "It shades the beam alone, for whole records.";
        return List.of(description().getFirst() + " " + effect
                + " GHI, DNI and DHI are taken to be measured under an open sky.");
    }

    /** What must be said of models whose light cannot be divided between the sun and the dome. */
    public List<String> caveats(List<LoadedModel<DiffuseModel>> models) {
        List<String> ids = models.stream()
                .filter(model -> shadesSky() && model.info().has(ModelInfo.NO_SPLIT))
                .map(LoadedModel::id)
                .toList();
        return ids.isEmpty()
                ? List.of()
                : List.of("All sky light of " + String.join(", ", ids) + " is shaded as if it were isotropic.");
    }
}
