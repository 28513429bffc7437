package org.heliotilt.analysis.orientation;

import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Days;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.registry.ModelException;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.NotRun;

/** The records that count in a study's sums, with their weights, their coverage and the study's horizon. */
public final class Sunlight {
    /** Each calendar month is cut into so many tasks. The cut must not depend on the number of cores. */
    private static final int PIECES_A_MONTH = 3;

    /** Records with light, all of one calendar month, which counts from 0. */
    record Piece(int month, int[] records) {}

    private final Dataset data;
    private final OrientationOptions options;
    private final Selection usable;
    private final Coverage coverage;
    private final Shading shading;
    private final List<Piece> days;
    private final double[] weights;

    private Sunlight(Dataset data, Selection usable, Coverage coverage, Shading shading, List<Piece> days) {
        this.data = data;
        this.options = OrientationOptions.of(data.settings());
        this.usable = usable;
        this.coverage = coverage;
        this.shading = shading;
        this.days = days;
        this.weights = IntStream.range(0, 12).mapToDouble(this::weigh).toArray();
    }

    /** An InputException if no record has any light. */
    public static Sunlight of(Dataset data) {
        Selection usable = Selection.sums(data);
        IntFunction<Irradiance> components = data.components().at();
        Days calendar = data.days();
        List<Piece> days = IntStream.range(0, calendar.count())
                .parallel()
                .mapToObj(day -> new Piece(
                        calendar.date(day).getMonthValue() - 1,
                        Arrays.stream(usable.between(calendar.from(day), calendar.to(day)))
                                .filter(record -> isLit(
                                        components.apply(record), data.sun().zenithDeg(record)))
                                .toArray()))
                .filter(day -> day.records().length > 0)
                .toList();
        if (days.isEmpty()) {
            String removed = usable.describeRemoved();
            throw new InputException("None of the " + usable.total() + " records has any light to sum"
                    + (removed.isEmpty() ? "" : " (" + removed + ")")
                    + ". Check the period, the columns and the filters.");
        }
        return new Sunlight(data, usable, new Coverage(data, usable), data.shading(), days);
    }

    private static boolean isLit(Irradiance light, double zenithDeg) {
        return light.ghi() > 0 || light.dhi() > 0 || light.dni() > 0 && zenithDeg < 90;
    }

    private double weigh(int month) {
        double kilowattHours = data.time().stepHours() / 1000;
        if (!options.meanYear()) {
            return kilowattHours;
        }
        double covered = coverage.coveredDays(month);
        if (covered == 0) {
            throw new InputException("A mean year needs records in every month, and "
                    + Phrases.month(Month.of(month + 1))
                    + " has none. Sum the period as it is, without the mean year.");
        }
        return kilowattHours * Month.of(month + 1).minLength() / covered;
    }

    /** The same records under an open sky. */
    public Sunlight unshaded() {
        return new Sunlight(data, usable, coverage, Shading.NONE, days);
    }

    public Dataset data() {
        return data;
    }

    public OrientationOptions options() {
        return options;
    }

    /** The records that count, night included. */
    public Selection usable() {
        return usable;
    }

    public Coverage coverage() {
        return coverage;
    }

    public Shading shading() {
        return shading;
    }

    /** What turns a record's W/m2 into its share of a sum in kWh/m2. */
    double weight(int month) {
        return weights[month];
    }

    /** A piece for each day with light. */
    List<Piece> days() {
        return days;
    }

    LocalDate dateOf(Piece day) {
        return data.days().date(data.days().dayOf(day.records()[0]));
    }

    /** All records with light, in a few pieces for each calendar month. */
    List<Piece> pieces() {
        List<Piece> pieces = new ArrayList<>();
        days.stream()
                .collect(Collectors.groupingBy(Piece::month, TreeMap::new, Collectors.toList()))
                .forEach((month, own) -> {
                    int size = Math.ceilDiv(own.size(), PIECES_A_MONTH);
                    for (int from = 0; from < own.size(); from += size) {
                        pieces.add(new Piece(
                                month,
                                own.subList(from, Math.min(own.size(), from + size)).stream()
                                        .flatMapToInt(day -> Arrays.stream(day.records()))
                                        .toArray()));
                    }
                });
        return pieces;
    }

    /** The failure of a model that gave no number. */
    ModelException nonsense(LoadedModel<?> model, double value, int record) {
        return NotRun.noNumber(model, value, data.station(), record);
    }
}
