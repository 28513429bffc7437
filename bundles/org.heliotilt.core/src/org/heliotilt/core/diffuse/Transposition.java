package org.heliotilt.core.diffuse;

import java.util.Optional;
import org.heliotilt.core.Plane;

/**
 * A diffuse model under one sky, inside the guards that all models share. Every analysis calls models through here.
 *
 * <ol>
 *   <li>A missing input gives a missing result.
 *   <li>Without DHI there is no sky light.
 *   <li>With the sun down the sky is isotropic, unless the model depends on tilt alone.
 *   <li>Parts that add up to less than 0 are all 0.
 * </ol>
 *
 * <p>The second and the last do not hold for a {@link DiffuseModel#isRemainder remainder} while the sun is up.
 */
public final class Transposition {
    private final SkyDome dome;
    private final boolean groundIncluded;
    private final boolean remainder;
    private final Optional<GroundModel> ownGround;

    /** A model with its answers about itself, which a run over many skies need ask for only once. */
    public static final class Prepared {
        private final DiffuseModel model;
        private final boolean tiltOnly;
        private final boolean includesGround;
        private final boolean remainder;
        private final Optional<GroundModel> ground;

        /** Asks the model. */
        public Prepared(DiffuseModel model) {
            this.model = model;
            tiltOnly = model.shape() == Shape.TILT_ONLY;
            includesGround = model.includesGround();
            remainder = model.isRemainder();
            ground = model.ground();
        }

        /**
         * The total of {@link Transposition#skyDiffuse} on many planes under many skies, in W/m2.
         *
         * @param planes those under the first sky, then those under the second, and so on
         * @param light is filled by plane and sky
         */
        public void skyDiffuse(Sky[] skies, Exposure[] planes, double[][] light) {
            for (int sky = 0; sky < skies.length; sky++) {
                skyDiffuse(asksModel(skies[sky]) ? model.under(skies[sky]) : guarded(skies[sky]), planes, light, sky);
            }
        }

        private void skyDiffuse(SkyDome dome, Exposure[] planes, double[][] light, int sky) {
            for (int plane = 0; plane < light.length; plane++) {
                double total = dome.on(planes[sky * light.length + plane]).total();
                light[plane][sky] = isFloored(total, remainder) ? 0 : total;
            }
        }

        /** Whether the guards pass a sky on to the model. */
        public boolean asksModel(Sky sky) {
            return !sky.isMissing() && !isDark(sky) && (tiltOnly || sky.sun().isUp());
        }

        private boolean isDark(Sky sky) {
            return sky.dhi() == 0 && !(remainder && sky.sun().isUp());
        }

        /** What stands in where the model is not asked. */
        private SkyDome guarded(Sky sky) {
            if (sky.isMissing()) {
                return plane -> Parts.MISSING;
            }
            return isDark(sky) ? plane -> Parts.ZERO : plane -> Parts.ofDhi(sky, plane.skyView(), 0, 0);
        }

        /** Does the model's work that depends on the sky alone. */
        public Transposition under(Sky sky) {
            return new Transposition(this, sky);
        }
    }

    /** Does the model's work that depends on the sky alone. */
    public Transposition(DiffuseModel model, Sky sky) {
        this(new Prepared(model), sky);
    }

    private Transposition(Prepared prepared, Sky sky) {
        boolean modelled = prepared.asksModel(sky);
        dome = modelled ? prepared.model.under(sky) : prepared.guarded(sky);
        groundIncluded = modelled && prepared.includesGround;
        ownGround = prepared.ground;
        remainder = modelled && prepared.remainder;
    }

    /** All light on one plane at one moment. For many planes or moments, keep the {@link Surface} and this object. */
    public static PlaneIrradiance of(DiffuseModel model, Sky sky, Plane plane) {
        return new Transposition(model, sky).on(new Surface(plane).under(sky));
    }

    /** All light on a plane. */
    public PlaneIrradiance on(Exposure plane) {
        return new PlaneIrradiance(plane.beam(), skyDiffuse(plane), ground(plane));
    }

    /** The sky light on a plane, never negative in total unless it {@link #isRemainder}. */
    public Parts skyDiffuse(Exposure plane) {
        Parts parts = dome.on(plane);
        return isFloored(parts.total(), remainder) ? Parts.ZERO : parts;
    }

    /** The total of {@link #skyDiffuse}, which an inner loop gets without making an object. */
    public double skyTotal(Exposure plane) {
        double total = dome.on(plane).total();
        return isFloored(total, remainder) ? 0 : total;
    }

    private static boolean isFloored(double total, boolean remainder) {
        return total < 0 && !remainder;
    }

    /** The sky light before the last guard. This is what has the model's {@link Shape}. */
    public Parts unfloored(Exposure plane) {
        return dome.on(plane);
    }

    /** The light from the ground that is to be added, in W/m2: none where the model's result holds it already. */
    public double ground(Exposure plane) {
        return groundIncluded ? 0 : plane.ground(groundUnder(plane.sky()));
    }

    /** The ground model that applies: the diffuse model's own, else the sky's. */
    public GroundModel groundUnder(Sky sky) {
        return ownGround.orElse(sky.ground());
    }

    /** Whether the sky light is a model's remainder, which may be negative. */
    public boolean isRemainder() {
        return remainder;
    }

    /** The radiance, if the model is written as one and this sky is modelled. */
    public Optional<RadianceDome> radiance() {
        return dome instanceof RadianceDome radiance ? Optional.of(radiance) : Optional.empty();
    }
}
