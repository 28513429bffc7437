package org.heliotilt.analysis.reverse;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.analysis.decomposition.HorizontalTargets;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.decomposition.Reading;
import org.heliotilt.core.decomposition.Weather;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.Purpose;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.models.Parallel;
import org.heliotilt.station.sky.Components;
import org.heliotilt.station.sky.DecompositionInputs;
import org.heliotilt.station.sky.PlaneSensor;

/** GHI, DNI and DHI of a station's records from one of its tilted sensors. */
public final class Reversal {
    public static final Setting<String> PLANE = Setting.text("reverse.plane", "From", "")
            .naming(Setting.PLANE)
            .option("on")
            .otherwise("the flattest plane")
            .help("The measured plane to start from.");

    /** Beyond this the plane gets so little beam that a small error in its reading becomes a large one in GHI. */
    public static final int GRAZING_DEG = 70;

    /** What came of a record. */
    public enum Outcome {
        UNIQUE,
        /** One sky fits, but the sun grazes the plane or stands behind it. */
        GRAZING,
        /** Several skies fit, so the result is missing. */
        AMBIGUOUS,
        /** No sky gives so much light. */
        NO_SOLUTION,
        /** The sun is down. */
        NIGHT,
        /** The reading, the albedo or a logged angle is missing or screened out. */
        MISSING
    }

    private final Dataset data;
    private final MeasuredPlane plane;
    private final int[] records;
    private final Outcome[] outcomes;

    /** By record: GHI, DNI and DHI of each sky that fits. */
    private final double[][] skies;

    /** Solves the records of the study's period. */
    public Reversal(Dataset data, Progress progress) {
        DecompositionInputs.requireShortStep(data.time());
        this.data = data;
        plane = chosen(data);
        Selection period = Selection.period(data);
        records = period.toBitSet().stream().toArray();
        outcomes = new Outcome[data.time().size()];
        skies = new double[outcomes.length][0];
        BitSet unfit = data.fitness().unfit(plane.name(), Purpose.SUMS);
        PlaneSensor sensor = data.sensor(plane);
        Days days = data.days();
        new Parallel(progress).forEach("Solving for GHI", days.count(), (day, guard) -> {
            for (int record : period.between(days.from(day), days.to(day))) {
                outcomes[record] = unfit.get(record) ? Outcome.MISSING : solve(sensor, record);
            }
        });
    }

    private static MeasuredPlane chosen(Dataset data) {
        if (data.planes().isEmpty()) {
            throw new InputException(
                    "There is no tilted sensor to start from. Name its column with its tilt and azimuth ("
                            + Study.PLANES.as("COLUMN:TILT:AZIMUTH") + ").");
        }
        Optional<String> name = PLANE.given(data.settings());
        // The flattest plane tells most about the horizontal.
        return data.planes().stream()
                .filter(each -> name.isEmpty() || name.get().equals(each.name()))
                .min(Comparator.comparingDouble(
                        each -> data.sensor(each).orientation().steepestDeg()))
                .orElseThrow(() -> PLANE.invalid(
                        data.settings(),
                        "Choose one of: "
                                + String.join(
                                        ", ",
                                        data.planes().stream()
                                                .map(MeasuredPlane::name)
                                                .toList()) + "."));
    }

    private Outcome solve(PlaneSensor sensor, int record) {
        double tilted = plane.column().get(record);
        double albedo = sensor.albedo().at().applyAsDouble(record);
        boolean night = data.sun().zenithDeg(record) >= 90;
        if (Double.isNaN(tilted) || (Double.isNaN(albedo) || !sensor.isKnown(record)) && tilted > 0) {
            return Outcome.MISSING;
        }
        Reading reading = DecompositionInputs.reading(data.sun(), record, 0, Double.NaN, Weather.at(data.site()));
        Surface surface = sensor.orientation().at(record);
        ReverseChain chain = new ReverseChain(sky -> sensor.at(record, sky, surface));
        List<Irradiance> found =
                chain.skies(tilted, reading, albedo, data.ground().model());
        skies[record] = found.stream()
                .flatMapToDouble(sky -> DoubleStream.of(sky.ghi(), sky.dni(), sky.dhi()))
                .toArray();
        if (found.size() != 1) {
            return found.isEmpty() ? Outcome.NO_SOLUTION : Outcome.AMBIGUOUS;
        }
        if (night) {
            return Outcome.NIGHT;
        }
        return chain.incidenceDeg(reading.sun()) > GRAZING_DEG ? Outcome.GRAZING : Outcome.UNIQUE;
    }

    public Dataset data() {
        return data;
    }

    public MeasuredPlane plane() {
        return plane;
    }

    /** The records of the study's period. The array is not copied. */
    public int[] records() {
        return records;
    }

    public Outcome outcome(int record) {
        return outcomes[record];
    }

    /** Every sky that fits a record, the darkest first. */
    public List<Irradiance> skies(int record) {
        double[] values = skies[record];
        return IntStream.range(0, values.length / 3)
                .mapToObj(i -> new Irradiance(values[3 * i], values[3 * i + 1], values[3 * i + 2]))
                .toList();
    }

    /** The one sky that fits; missing where several or none do. */
    public Irradiance at(int record) {
        return skies[record].length == 3 ? skies(record).getFirst() : Irradiance.MISSING;
    }

    /** The records with one outcome. */
    public int[] recordsWith(Outcome outcome) {
        return Arrays.stream(records)
                .filter(record -> outcomes[record] == outcome)
                .toArray();
    }

    /** The errors of GHI at the records with one outcome, where the station has a sound GHI of its own. */
    public ErrorSums errors(Outcome outcome) {
        ErrorSums errors = new ErrorSums();
        Components.measured(data.station(), Quantity.GHI).ifPresent(ghi -> {
            Selection sound = HorizontalTargets.soundGhi(data);
            Arrays.stream(recordsWith(outcome))
                    .filter(record -> sound.contains(record) && !at(record).isMissing())
                    .forEach(record -> errors.add(at(record).ghi(), ghi.get(record), ErrorSums.DEFAULT_FLOOR));
        });
        return errors;
    }
}
