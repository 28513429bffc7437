package org.heliotilt.models.diffuse;

import java.util.Locale;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.model.Configurable;
import org.heliotilt.core.model.Parameters;

/**
 * Muneer (1990, 2004). A plane in shade gets Rd = V + 0.25227 T, and any other under an overcast sky V + 0.16816 T.
 * A sunlit plane gets Rd = (1 - A) (V + K T) + A rb, where K is a regional parabola in A.
 *
 * <p>The sky counts as overcast while the beam is under 5 % of GHI, a margin that suits measured data.
 */
public final class Muneer implements DiffuseModel, Configurable<DiffuseModel> {
    private static final double SHADE = 0.25227;
    private static final double OVERCAST = 0.16816;
    private static final double OVERCAST_BEAM_SHARE = 0.05;

    /** The parabola K = a0 + a1 A + a2 A^2, from Muneer's program of 2004; the fixed one is from Yang (2016). */
    public enum Region {
        SOUTHERN_EUROPE(0.00263, -0.712, -0.6883),
        GLOBE(0.04, -0.82, -2.026),
        NORTHERN_EUROPE(0.00333, -0.415, -0.6987),
        JAPAN(0.08, -1.05, -2.84),
        FIXED(-0.22426, 0, 0);

        private final double a0;
        private final double a1;
        private final double a2;

        Region(double a0, double a1, double a2) {
            this.a0 = a0;
            this.a1 = a1;
            this.a2 = a2;
        }

        /** The weight of T on a sunlit plane, (1 - A) K. */
        double horizonWeight(double a) {
            return (1 - a) * (a0 + a1 * a + a2 * a * a);
        }
    }

    private final Region region;

    /** With the set for southern Europe, the one most used. */
    public Muneer() {
        this(Region.SOUTHERN_EUROPE);
    }

    /** With a region's set. */
    public Muneer(Region region) {
        this.region = region;
    }

    @Override
    public DiffuseModel configured(Parameters parameters) {
        String set = parameters.choice("set");
        return set.equals("ranalli")
                ? new MuneerRanalli()
                : new Muneer(Region.valueOf(set.toUpperCase(Locale.ROOT).replace('-', '_')));
    }

    @Override
    public SkyDome under(Sky sky) {
        boolean overcast = sky.horizontalBeam() < OVERCAST_BEAM_SHARE * sky.ghi();
        double a = overcast ? 0 : sky.anisotropyIndex();
        double horizon = overcast ? OVERCAST : region.horizonWeight(a);
        return plane -> {
            double t = plane.tilt().radianceTerm();
            return plane.cosIncidence() <= 0
                    ? Parts.ofDhi(sky, plane.skyView(), 0, SHADE * t)
                    : Parts.ofDhi(sky, (1 - a) * plane.skyView(), a * plane.beamRatio(), horizon * t);
        };
    }

    @Override
    public Shape shape() {
        return Shape.LINEAR;
    }
}
