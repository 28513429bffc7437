package org.heliotilt.registry.conformance;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import org.heliotilt.core.Plane;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.core.diffuse.Parts;
import org.heliotilt.core.diffuse.RadianceDome;
import org.heliotilt.core.diffuse.Shape;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.SkyDome;
import org.heliotilt.core.diffuse.SkyPatch;
import org.heliotilt.core.diffuse.SkyRadiance;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Tilt;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.registry.ModelInfo;

/** The trials of a diffuse model. */
final class DiffuseSuite {
    private static final int CASES = 200;

    /** No sky gives a plane this much, in W/m2. */
    private static final double IMPOSSIBLE = 3000;

    private final List<CheckCase<DiffuseModel>> trials = new ArrayList<>();
    private final Draws draws = new Draws();
    private final Draws records = new Draws();
    private final ModelInfo info;
    private final double steepest;
    private final boolean globalOnly;

    private DiffuseSuite(ModelInfo info) {
        this.info = info;
        steepest = Math.min(180, Math.max(1, info.maxTiltDeg()));
        globalOnly = info.has(ModelInfo.GLOBAL_ONLY);
    }

    static List<CheckCase<DiffuseModel>> trials(ModelInfo info) {
        DiffuseSuite suite = new DiffuseSuite(info);
        for (int i = 0; i < CASES; i++) {
            suite.addRound(i);
            if (info.has(ModelInfo.RADIANCE)) {
                suite.addRadiance(suite.draws.sky(suite.draws.between(0, 89)));
            }
        }
        return suite.trials;
    }

    private void addRound(int round) {
        Function<double[], String> possible =
                CheckCase.within("the sky light in W/m2", Double.NEGATIVE_INFINITY, IMPOSSIBLE);
        Sky usual = observed(draws.sky(round == 0 ? 0 : draws.between(0, 75)), "");
        Plane any = new Plane(
                Math.min(steepest, round % 4 == 0 ? round / 4 % 3 * 90 : draws.between(0, 180)), draws.between(0, 359));
        Plane upright = new Plane(draws.between(0, Math.min(90, steepest)), draws.between(0, 359));
        add("finite results", usual, any, possible);
        // The sky term of a model of the global irradiance is a remainder, which the other terms make up for.
        double others = globalOnly
                ? new Surface(upright).under(usual).beam()
                        + new Surface(upright).under(usual).ground()
                : 0;
        add(
                "never negative",
                usual,
                upright,
                CheckCase.within("the sky light in W/m2", -others - 0.1 * usual.dhi(), IMPOSSIBLE));
        add(
                "parts add up",
                usual,
                new Plane(0, 180),
                CheckCase.within(
                        "on a horizontal plane the sum of the parts in W/m2, which should be near DHI,",
                        0.5 * usual.dhi(),
                        2 * usual.dhi()));

        for (String input : DrawnObservation.needed(info, List.of())) {
            add("missing input", observed(usual, input), upright, CheckCase.missing(input));
        }

        double glimmer = round % 2 == 0 ? 1e-3 : 1e-9;
        add(
                "darkness",
                usual.with(draws.sun(draws.between(0, 120)), new Irradiance(glimmer, 0, glimmer), 0.2),
                any,
                CheckCase.within("the sky light in W/m2", -1, 1));
        add("low sun", observed(draws.sky(round % 10 == 0 ? 89.999 : draws.between(85, 89.99)), ""), any, possible);
        double dhi = draws.between(5, 100);
        add(
                "DHI above GHI",
                usual.with(
                        draws.sun(draws.between(30, 88)),
                        new Irradiance(round % 10 == 0 ? 0 : draws.between(0, dhi), 0, dhi),
                        0.2),
                any,
                possible);
        Sky low = observed(draws.sky(draws.between(40, 80)), "");
        add(
                "sun behind the plane",
                low,
                new Plane(Math.min(steepest, draws.between(55, 90)), (low.sun().azimuthDeg() + 180) % 360),
                CheckCase.within("the sky light in W/m2", Double.NEGATIVE_INFINITY, 2 * low.dhi() + 0.5 * low.ghi()));

        trials.add(new CheckCase<>(
                "both hemispheres",
                describe(usual, any),
                model -> new double[] {light(model, usual, any)[0], light(model, mirrored(usual), mirrored(any))[0]},
                CheckCase.equal("mirroring sun and plane from north to south changes the sky light")));
        trials.add(
                new CheckCase<>(
                        "declared shape",
                        describe(usual, any),
                        model -> new double[] {offShape(model, usual, new Tilt(any.tiltDeg())), 0},
                        CheckCase.equal(
                                "a part does not depend on the incidence as shape() says, so declare Shape.GENERAL; its departure in W/m2, and the expected")));
        trials.add(
                new CheckCase<>(
                        Examination.THREADS,
                        describe(usual, any),
                        model -> interleaved(model, usual, low, any),
                        CheckCase.equal(
                                "the result for one sky changes once the model has seen another, so it keeps state in a field")));
    }

    /** The sums hide these faults: they take a radiance that is no number as even, and a negative one as 0. */
    private void addRadiance(Sky sky) {
        Supplier<String> input = describe(sky, new Plane(0, 180));
        trials.add(new CheckCase<>(
                "a radiance for every patch",
                input,
                model -> new double[] {
                    overSky(model, sky, (all, patch) -> all.of(patch)).getMax()
                },
                CheckCase.within("the radiance of the brightest patch", Double.MIN_NORMAL, Double.MAX_VALUE)));
        trials.add(new CheckCase<>(
                "one radiance by ring and by patch",
                input,
                model -> new double[] {
                    overSky(model, sky, (all, patch) -> all.of(patch)).getSum(),
                    overSky(
                                    model,
                                    sky,
                                    (all, patch) -> all.ofRings(
                                                    new double[] {patch.cosZenith()},
                                                    new double[] {patch.cosFromSun()})[0])
                            .getSum()
                },
                CheckCase.equal("around() or ofRings() changes the sum of the radiances")));
    }

    private static DoubleSummaryStatistics overSky(
            DiffuseModel model, Sky sky, ToDoubleBiFunction<SkyRadiance, SkyPatch> radiance) {
        if (!(model.under(sky) instanceof RadianceDome dome)) {
            throw new IllegalStateException("the class is no RadianceModel, or overrides under()");
        }
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (double zenithDeg = 0.5; zenithDeg < 90; zenithDeg += 8.9) {
            Tilt towards = new Tilt(zenithDeg);
            for (int step = -4; step <= 4; step++) {
                values.accept(radiance.applyAsDouble(
                        dome.given(),
                        new SkyPatch(
                                towards.cos(),
                                towards.cos() * sky.cosZenith() + towards.sin() * sky.sinZenith() * step / 4)));
            }
        }
        return values;
    }

    private Sky observed(Sky sky, String missing) {
        return DrawnObservation.under(sky, info, records, missing);
    }

    private void add(String check, Sky sky, Plane plane, Function<double[], String> judge) {
        trials.add(new CheckCase<>(check, describe(sky, plane), model -> light(model, sky, plane), judge));
    }

    static Sky mirrored(Sky sky) {
        return sky.with(
                new Sun(
                        sky.zenithDeg(),
                        (540 - sky.sun().azimuthDeg()) % 360,
                        sky.sun().extraterrestrial()),
                new Irradiance(sky.ghi(), sky.dni(), sky.dhi()),
                sky.albedo());
    }

    static Plane mirrored(Plane plane) {
        return new Plane(plane.tiltDeg(), (540 - plane.azimuthDeg()) % 360);
    }

    static Supplier<String> describe(Sky sky, Plane plane) {
        return () -> CheckCase.words(
                "zenith %s, sun azimuth %s, E0 %s, GHI %s, DNI %s, DHI %s, albedo %s, tilt %s, azimuth %s",
                sky.zenithDeg(),
                sky.sun().azimuthDeg(),
                sky.sun().extraterrestrial(),
                sky.ghi(),
                sky.dni(),
                sky.dhi(),
                sky.albedo(),
                plane.tiltDeg(),
                plane.azimuthDeg());
    }

    /** The total and the parts, before a negative total is floored. */
    private static double[] light(DiffuseModel model, Sky sky, Plane plane) {
        Parts parts = new Transposition(model, sky).unfloored(new Surface(plane).under(sky));
        return new double[] {parts.total(), parts.isotropic(), parts.circumsolar(), parts.horizon()};
    }

    private static double[] interleaved(DiffuseModel model, Sky sky, Sky other, Plane plane) {
        Exposure exposure = new Surface(plane).under(sky);
        SkyDome dome = model.under(sky);
        double before = dome.on(exposure).total();
        model.under(other).on(new Surface(plane).under(other));
        return new double[] {before, dome.on(exposure).total()};
    }

    /** The largest finite difference that the declared shape says is 0, over the incidences that the tilt allows. */
    private static double offShape(DiffuseModel model, Sky sky, Tilt tilt) {
        Shape shape = model.shape();
        if (shape == Shape.GENERAL) {
            return 0;
        }
        SkyDome dome = model.under(sky);
        double least = Math.cos(sky.zenithRad() + tilt.radians());
        double most = Math.cos(sky.zenithRad() - tilt.radians());
        if (shape == Shape.TILT_ONLY) {
            return difference(dome, sky, tilt, least, most, 1);
        }
        double lit =
                most > 0 ? difference(dome, sky, tilt, Math.max(0, least), most, shape == Shape.LINEAR ? 2 : 3) : 0;
        return Math.max(lit, least < 0 ? difference(dome, sky, tilt, least, Math.min(0, most), 1) : 0);
    }

    private static double difference(SkyDome dome, Sky sky, Tilt tilt, double from, double to, int order) {
        int steps = 7;
        double[][] parts = new double[3][steps];
        for (int i = 0; i < steps; i++) {
            Parts at = dome.on(new Exposure(sky, tilt, from + (to - from) * (i + 0.5) / steps));
            parts[0][i] = at.isotropic();
            parts[1][i] = at.circumsolar();
            parts[2][i] = at.horizon();
        }
        double largest = 0;
        for (double[] values : parts) {
            for (int pass = 1; pass <= order; pass++) {
                for (int i = 0; i < steps - pass; i++) {
                    values[i] = values[i + 1] - values[i];
                }
            }
            for (int i = 0; i < steps - order; i++) {
                largest = Math.max(largest, Math.abs(values[i]));
            }
        }
        return largest;
    }
}
