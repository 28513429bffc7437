package org.heliotilt.registry.conformance;

import java.util.ArrayList;
import java.util.List;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.GroundModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.registry.ModelInfo;

/** The trials of a ground model. */
final class GroundSuite {
    private static final int CASES = 200;

    /** No ground is so many times brighter than an isotropic one. */
    private static final double IMPOSSIBLE = 20;

    private GroundSuite() {}

    static List<CheckCase<GroundModel>> trials(ModelInfo info) {
        Draws draws = new Draws();
        Draws records = new Draws();
        List<CheckCase<GroundModel>> trials = new ArrayList<>();
        for (int round = 0; round < CASES; round++) {
            Sky usual = DrawnObservation.under(draws.sky(round == 0 ? 0 : draws.between(0, 75)), info, records, "");
            Plane plane =
                    new Plane(round % 4 == 0 ? 90 + round % 8 / 4 * 90 : draws.between(1, 180), draws.between(0, 359));
            double dhi = draws.between(5, 100);
            trials.add(possible("finite and never negative", usual, plane));
            Sky low = draws.sky(round % 10 == 0 ? 89.999 : draws.between(85, 89.99));
            trials.add(possible("low sun", DrawnObservation.under(low, info, records, ""), plane));
            trials.add(possible("DHI above GHI", usual.with(usual.sun(), new Irradiance(dhi / 2, 0, dhi), 0.2), plane));
            trials.add(possible(
                    "snow without diffuse light",
                    usual.with(usual.sun(), new Irradiance(900 * usual.cosZenith(), 900, 0), 1),
                    plane));
            trials.add(new CheckCase<>(
                    "both hemispheres",
                    DiffuseSuite.describe(usual, plane),
                    model -> new double[] {
                        model.factor(new Surface(plane).under(usual)),
                        model.factor(new Surface(DiffuseSuite.mirrored(plane)).under(DiffuseSuite.mirrored(usual)))
                    },
                    CheckCase.equal("mirroring sun and plane from north to south changes the factor")));
        }
        return trials;
    }

    private static CheckCase<GroundModel> possible(String check, Sky sky, Plane plane) {
        return new CheckCase<>(
                check,
                DiffuseSuite.describe(sky, plane),
                model -> new double[] {model.factor(new Surface(plane).under(sky))},
                CheckCase.within("the factor", 0, IMPOSSIBLE));
    }
}
