package org.heliotilt.analysis.refit;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.stat.descriptive.rank.Median;
import org.heliotilt.analysis.calibration.PerezFamily;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;

/**
 * One fit to one set of days and sensors: the linear model first, then Gauss-Newton steps on the model with its limits.
 * A step that does not lower the objective is halved, since the limits can make whole steps go round in a circle.
 */
final class Fit {
    /** How far a coefficient is expected to lie from its starting value, before any data are seen. */
    static final double PRIOR_SPREAD = 0.1;

    /** Huber's threshold, 1.345 standard deviations, costs 5 % of efficiency where errors are normal. */
    private static final double HUBER = 1.345;

    private static final double DEVIATION_PER_MEDIAN = 1.4826;
    private static final int ROBUST_ROUNDS = 3;
    private static final int MOST_STEPS = 40;
    private static final int MOST_HALVINGS = 6;

    /** The fit ends when a step gains less than this share of the objective. */
    private static final double TOLERANCE = 1e-6;

    /** Keeps a step finite where the limits have switched all of a bin's records off. It does not move the minimum. */
    private static final double DAMPING = 1e-13;

    /** Results have four decimals, so that a printed table is the set that was scored. */
    private static final double DECIMALS = 1e4;

    private final Training training;
    private final PerezForm form;
    private final Progress progress;
    private final int firstGain;
    private final RealVector centre;
    private final List<RowFit> rows = new ArrayList<>();
    private final int[] free;

    private RealVector values;
    private RealMatrix penalty;
    private RealMatrix anchors;
    private double threshold = Double.POSITIVE_INFINITY;

    /**
     * Fits at once.
     *
     * @param present holds the values of the locked cells
     */
    Fit(
            Training training,
            PerezCoefficients start,
            PerezCoefficients present,
            RefitOptions options,
            Progress progress) {
        this.training = training;
        this.form = start.form();
        this.progress = progress;
        firstGain = form.rows() * Cell.COLUMNS;
        int gains = options.gains()
                ? training.sensors.stream().mapToInt(Sensor::index).max().orElse(-1) + 1
                : 0;
        centre = new ArrayRealVector(start.toArray()).append(new ArrayRealVector(gains, 1));
        values = centre.copy();
        for (Cell cell : options.locked()) {
            values.setEntry(cell.index(), present.get(cell.row(), cell.column()));
        }
        penalty = new Array2DRowRealMatrix(firstGain + gains, firstGain + gains);
        anchors = penalty.copy();
        Normals linear = sum(values, false);
        free = chooseUnknowns(linear, options);
        if (free.length > 0) {
            solve(linear, options);
        }
    }

    private int[] chooseUnknowns(Normals linear, RefitOptions options) {
        IntStream.Builder unknowns = IntStream.builder();
        RealMatrix matrix = matrixOf(linear);
        for (Training.Support support : training.support(form)) {
            int row = rows.size();
            int[] cells = IntStream.range(0, Cell.COLUMNS)
                    .mapToObj(column -> new Cell(row, column))
                    .filter(options::isFree)
                    .mapToInt(Cell::index)
                    .toArray();
            rows.add(RowFit.of(support, cells, matrix));
            if (rows.getLast().status() == RowFit.Status.FITTED) {
                Arrays.stream(cells).forEach(unknowns);
            }
        }
        if (options.gains()) {
            training.sensors.forEach(sensor -> unknowns.add(firstGain + sensor.index()));
        }
        return unknowns.build().toArray();
    }

    private void solve(Normals linear, RefitOptions options) {
        if (options.pull() > 0) {
            anchors.setSubMatrix(
                    training.anchorMatrix(new PerezCoefficients(
                            form, centre.getSubVector(0, firstGain).toArray())),
                    0,
                    0);
            double leastLoss = linear.loss + step(linear).dotProduct(slope(linear));
            pull(Math.max(0, leastLoss) / linear.count, options.pull());
        }
        values = values.add(step(linear));
        descend();
        for (int round = 0; options.method() == RefitOptions.Method.ROBUST && round < ROBUST_ROUNDS; round++) {
            double deviation = DEVIATION_PER_MEDIAN * medianError(linear.count);
            if (deviation > 0) {
                threshold = HUBER * deviation;
                pull(deviation * deviation, options.pull());
                descend();
            }
        }
        for (int place : free) {
            values.setEntry(place, Math.round(values.getEntry(place) * DECIMALS) / DECIMALS);
        }
    }

    private void pull(double variance, double strength) {
        double ridge = variance * training.redundancy() / (PRIOR_SPREAD * PRIOR_SPREAD);
        penalty = anchors.add(MatrixUtils.createRealIdentityMatrix(values.getDimension())
                        .scalarMultiply(ridge))
                .scalarMultiply(strength);
    }

    private void descend() {
        Normals here = sum(values, true);
        for (int i = 0; i < MOST_STEPS; i++) {
            double before = objective(here, values);
            RealVector step = step(here);
            if (-step.dotProduct(slope(here)) <= TOLERANCE * before) {
                return;
            }
            Normals there = sum(values.add(step), true);
            for (int halvings = 0; !(objective(there, values.add(step)) < before); halvings++) {
                if (halvings == MOST_HALVINGS) {
                    return;
                }
                step = step.mapDivide(2);
                there = sum(values.add(step), true);
            }
            values = values.add(step);
            here = there;
            if (before - objective(here, values) <= TOLERANCE * before) {
                return;
            }
        }
    }

    private Normals sum(RealVector at, boolean limited) {
        return sum(new Normals(form, at.toArray(), limited, threshold));
    }

    private Normals sum(Normals normals) {
        for (int day = 0; day < training.days.size(); day++) {
            progress.checkCancelled();
            training.addDay(day, normals);
        }
        return normals;
    }

    private double medianError(int count) {
        double[] sizes = new double[count];
        Normals normals = new Normals(form, values.toArray(), true, threshold);
        normals.keepErrorSizes(sizes);
        sum(normals);
        return new Median().evaluate(sizes);
    }

    private double objective(Normals normals, RealVector at) {
        RealVector change = at.subtract(centre);
        return normals.loss + change.dotProduct(penalty.operate(change));
    }

    /** Half the gradient of the objective. */
    private RealVector slope(Normals normals) {
        return new ArrayRealVector(normals.gradient).add(penalty.operate(values.subtract(centre)));
    }

    private RealVector step(Normals normals) {
        RealVector solved = solver(normals).solve(ofFree(slope(normals)));
        RealVector step = new ArrayRealVector(values.getDimension());
        for (int i = 0; i < free.length; i++) {
            step.setEntry(free[i], -solved.getEntry(i));
        }
        return step;
    }

    private DecompositionSolver solver(Normals normals) {
        RealMatrix curvature = matrixOf(normals).add(penalty).getSubMatrix(free, free);
        double damping = DAMPING * Math.max(1, curvature.getTrace() / free.length);
        for (int i = 0; i < free.length; i++) {
            curvature.addToEntry(i, i, damping);
        }
        return new QRDecomposition(curvature).getSolver();
    }

    private RealVector ofFree(RealVector all) {
        return new ArrayRealVector(
                Arrays.stream(free).mapToDouble(all::getEntry).toArray(), false);
    }

    private static RealMatrix matrixOf(Normals normals) {
        return new Array2DRowRealMatrix(normals.matrix(), false);
    }

    PerezCoefficients coefficients() {
        return new PerezCoefficients(form, values.getSubVector(0, firstGain).toArray());
    }

    /** The same coefficients, locks and pull as a sky for a fit together with station terms. A bin that is empty here may not be there, since a wrong gain moves records between bins. */
    PerezFamily family(RefitOptions options) {
        RealMatrix perReading = anchors.getSubMatrix(0, firstGain - 1, 0, firstGain - 1)
                .scalarMultiply(1.0 / Math.max(1, training.readings()));
        RealMatrix ridge =
                MatrixUtils.createRealIdentityMatrix(firstGain).scalarMultiply(1 / (PRIOR_SPREAD * PRIOR_SPREAD));
        double[] start = centre.getSubVector(0, firstGain).toArray();
        double[] initial = start.clone();
        options.locked().forEach(cell -> initial[cell.index()] = values.getEntry(cell.index()));
        return new PerezFamily(
                new PerezCoefficients(form, start),
                new PerezCoefficients(form, initial),
                place -> options.isFree(new Cell(place / Cell.COLUMNS, place % Cell.COLUMNS)),
                weight -> perReading
                        .scalarMultiply(weight)
                        .add(ridge)
                        .scalarMultiply(options.pull())
                        .getData());
    }

    /** Other values for the coefficients that may change, rounded like those of this fit. */
    PerezCoefficients coefficients(double[] others, RefitOptions options) {
        double[] all = coefficients().toArray();
        IntStream.range(0, firstGain)
                .filter(place -> options.isFree(new Cell(place / Cell.COLUMNS, place % Cell.COLUMNS)))
                .forEach(place -> all[place] = Math.round(others[place] * DECIMALS) / DECIMALS);
        return new PerezCoefficients(form, all);
    }

    /** What the sensor reads over what the model gives; 1 if it was not fitted. */
    double gain(int sensor) {
        return firstGain + sensor < values.getDimension() ? values.getEntry(firstGain + sensor) : 1;
    }

    List<RowFit> rows() {
        return List.copyOf(rows);
    }

    /**
     * The standard error of every coefficient and then of every gain; NaN where there is none. It is a sandwich estimate
     * over whole days, because errors within a day are not independent, plus what the pull may have cost.
     */
    double[] standardErrors() {
        double[] errors = new double[values.getDimension()];
        Arrays.fill(errors, Double.NaN);
        Map<LocalDate, RealVector> slopes = new TreeMap<>();
        for (int day = 0; day < training.days.size() && free.length > 0; day++) {
            Normals normals = new Normals(form, values.toArray(), true, threshold);
            training.addDay(day, normals);
            slopes.merge(training.days.get(day).date, ofFree(new ArrayRealVector(normals.gradient)), RealVector::add);
        }
        int days = slopes.size();
        if (days < DayBootstrap.FEWEST_DAYS) {
            return errors;
        }
        RealMatrix inverse = solver(sum(values, true)).getInverse();
        RealVector mean =
                slopes.values().stream().reduce(RealVector::add).orElseThrow().mapDivide(days);
        double[] variances = new double[free.length];
        for (RealVector slope : slopes.values()) {
            double[] influence = inverse.operate(slope.subtract(mean).toArray());
            Arrays.setAll(variances, i -> variances[i] + influence[i] * influence[i] * days / (days - 1));
        }
        RealMatrix shrinkage = inverse.multiply(penalty.getSubMatrix(free, free));
        for (int i = 0; i < free.length; i++) {
            if (free[i] >= firstGain || rows.get(free[i] / Cell.COLUMNS).days() >= DayBootstrap.FEWEST_DAYS) {
                errors[free[i]] = Math.hypot(
                        Math.sqrt(variances[i]),
                        PRIOR_SPREAD * shrinkage.getRowVector(i).getNorm());
            }
        }
        return errors;
    }
}
