package org.heliotilt.station.findings;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.heliotilt.core.diffuse.Exposure;
import org.heliotilt.io.study.PlaneSettings;
import org.heliotilt.io.study.SensorKind;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.station.findings.PlaneFit.Fit;
import org.heliotilt.station.sky.PlaneView;

/** Finds a sensor that loses slanting light as a reference cell does, though it is said to be a pyranometer. */
final class CellCheck {

    private static final double LEAST_DNI = 300;

    /** Above this cosine of incidence a cell loses under 2 % of the beam, so its gain can be read. */
    private static final double SQUARE = 0.65;

    /** Between these cosines it loses from a twentieth to a half of the beam. */
    private static final double MOST_SLANTING = 0.1;

    private static final double LEAST_SLANTING = 0.45;
    private static final int LEAST_MOMENTS = 6;

    /** Poor pyranometers lose up to about two thirds of what a cell does. A far greater loss is a shadow. */
    private static final double LEAST_SHARE = 0.75;

    private static final double MOST_SHARE = 1.7;

    /** The share of the error that the cell must remove. */
    private static final double LEAST_IMPROVEMENT = 0.15;

    /** Were both free to face any way, the cell's error may be this many times the pyranometer's. */
    private static final double AS_GOOD = 1.05;

    private CellCheck() {}

    static Optional<Finding> run(PlaneFit fit) {
        StudyPlane declared = fit.declared();
        if (!declared.isIdeal()) {
            return Optional.empty();
        }
        PlaneFit cell = fit.as(declared.withSensor(SensorKind.REFERENCE_CELL));
        double[] byPyranometer = fit.model(declared.mount());
        double[] byCell = cell.model(declared.mount());
        List<PlaneView> views = fit.views(declared.mount());
        Tally gains = new Tally();
        sunny(views, SQUARE, 1).forEach(i -> gains.add(fit.reading(i) / byCell[i]));
        double gain = gains.count() < LEAST_MOMENTS ? cell.stated().gain() : gains.median();
        Tally shares = new Tally();
        Tally losses = new Tally();
        sunny(views, MOST_SLANTING, LEAST_SLANTING).forEach(i -> {
            double lost = byPyranometer[i] - fit.reading(i) / gain;
            shares.add(lost / (byPyranometer[i] - byCell[i]));
            losses.add(lost / byPyranometer[i]);
        });
        if (shares.count() < LEAST_MOMENTS
                || shares.median() < LEAST_SHARE
                || shares.median() > MOST_SHARE
                || Math.abs(gain - 1) > PlaneGains.SUNLIT_TOLERANCE
                || !explainsBetter(cell, fit)) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                        Finding.Kind.REFERENCE_CELL,
                        List.of(fit.name()),
                        "With the sun 63 to 84 degrees off its normal, " + fit.name() + " lies "
                                + Tally.offBy(1 - losses.median())
                                + " a pyranometer, as a reference cell does. As one, the model's mean error falls from "
                                + Phrases.tenths(100 * fit.stated().error()) + " % to "
                                + Phrases.tenths(100 * cell.stated().error()) + " %.",
                        100 * losses.median(),
                        "%",
                        "Such a loss favours the models that give too little light. If the sensor lies behind flat glass, give "
                                + PlaneSettings.SENSOR.as(fit.name() + "=" + SensorKind.REFERENCE_CELL.id()) + ".")
                .fixedBy(Fixes.changing(
                        Set.of(declared.column()), plane -> plane.withSensor(SensorKind.REFERENCE_CELL))));
    }

    /** A plane that is turned away loses slanting light too, so a turn must not do much better. */
    private static boolean explainsBetter(PlaneFit cell, PlaneFit pyranometer) {
        Fit turned = pyranometer.stated().or(pyranometer.best(true));
        return cell.stated().error()
                        < (1 - LEAST_IMPROVEMENT) * pyranometer.stated().error()
                && cell.stated().or(cell.best(true)).error() < AS_GOOD * turned.error()
                && !turned.isMuchBetterThan(cell.stated());
    }

    /** The moments with a strong beam at a cosine of incidence between two bounds. */
    private static IntStream sunny(List<PlaneView> views, double least, double most) {
        return IntStream.range(0, views.size()).filter(i -> {
            Exposure exposure = views.get(i).exposure();
            return exposure.sky().dni() > LEAST_DNI
                    && exposure.cosIncidence() > least
                    && exposure.cosIncidence() <= most;
        });
    }
}
