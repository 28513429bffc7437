package org.heliotilt.models.diffuse;

import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;

/**
 * The sky of all Perez models: Rd = (1 - F1) V + F1 r + F2 sin b. They differ in how they find F1, F2 and the ratio r.
 *
 * @param circumsolar F1 = f11 + f12 brightness + f13 z, held between 0 and a ceiling
 * @param horizon F2 = f21 + f22 brightness + f23 z, which is negative under cloud
 */
record PerezSky(Sky sky, double circumsolar, double horizon) implements SkyDome {
    /** Half the angle that the circumsolar disc spans. */
    private static final double DISC = Math.toRadians(25);

    private static final double COS_DISC_IN_FULL_VIEW = Math.cos(Math.PI / 2 - DISC);

    private static final double[] EDGES_1987 = {1.056, 1.253, 1.586, 2.134, 3.230, 5.980, 10.080};

    /** With the clearness of 1990, by bins or by spline as the coefficients have it. */
    static PerezSky of(Sky sky, PerezCoefficients f, double ceiling) {
        PerezForm.Blend at = f.form().blend(sky.perezClearness());
        double delta = sky.perezBrightness();
        double z = sky.zenithRad();
        return new PerezSky(
                sky,
                Math.clamp(f.at(at, 0) + f.at(at, 1) * delta + f.at(at, 2) * z, 0, ceiling),
                f.at(at, 3) + f.at(at, 4) * delta + f.at(at, 5) * z);
    }

    /** With the clearness of 1987, (D + N) / D, and its own eight bins; a row of the table holds f11 to f23. */
    static PerezSky of1987(Sky sky, double[][] table) {
        double clearness = (sky.dhi() + sky.dni()) / sky.dhi();
        int bin = 0;
        while (bin < EDGES_1987.length && clearness >= EDGES_1987[bin]) {
            bin++;
        }
        double[] f = table[bin];
        double delta = sky.perezBrightness();
        double z = sky.zenithRad();
        return new PerezSky(sky, Math.max(0, f[0] + f[1] * delta + f[2] * z), f[3] + f[4] * delta + f[5] * z);
    }

    /** The circumsolar light comes from a point. */
    @Override
    public Parts on(Exposure plane) {
        return parts(plane, plane.beamRatio85());
    }

    /** The same sky with the circumsolar light from a disc, which still lights a plane just after the sun has left it. */
    SkyDome withDisc() {
        double risen = Math.min(1, shareInFront(sky.zenithRad()));
        double onHorizontal = risen == 1 ? sky.cosZenith() : risen * Math.sin(risen * DISC);
        double scale = risen / onHorizontal;
        return plane -> parts(plane, scale * discCosine(plane));
    }

    /** The mean cosine of incidence of the disc, its hidden part counting as 0. */
    private static double discCosine(Exposure plane) {
        if (plane.cosIncidence() > COS_DISC_IN_FULL_VIEW) {
            return plane.cosIncidence();
        }
        if (plane.cosIncidence() <= -COS_DISC_IN_FULL_VIEW) {
            return 0;
        }
        double share = shareInFront(plane.incidenceRad());
        return share * Math.sin(share * DISC);
    }

    private static double shareInFront(double angleFromNormal) {
        return (Math.PI / 2 + DISC - angleFromNormal) / (2 * DISC);
    }

    private Parts parts(Exposure plane, double ratio) {
        return Parts.ofDhi(
                sky,
                (1 - circumsolar) * plane.skyView(),
                circumsolar * ratio,
                horizon * plane.tilt().sin());
    }
}
