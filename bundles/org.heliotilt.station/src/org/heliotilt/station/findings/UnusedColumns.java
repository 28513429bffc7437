package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.records.ColumnNames;
import org.heliotilt.io.records.ColumnRoles;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Units;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.Station;
import org.heliotilt.station.StationWeather;
import org.heliotilt.station.dataset.Dataset;

/** Finds a measured albedo that the study does not use, and columns in W/m2 that look like a component which it lacks. */
final class UnusedColumns {
    private static final int MOST_PROBES = 5000;
    private static final int LEAST_PROBES = 6;
    private static final double HIGHEST_ZENITH_DEG = 80;
    private static final double ASSUMED_ALBEDO = 0.2;

    /** In W/m2: a shortwave sensor stays below this at night, and a longwave one does not. */
    private static final double DARK = 20;

    /** Words that mark a plane, the ground or the top of the atmosphere. */
    private static final Pattern NO_COMPONENT = Pattern.compile(
            "(?i).*(tilt|poa|north|south|east|west|vertical|invert|refl|upw|terrestrial|etr|clrsky|\\(i\\)).*");

    private final Dataset data;
    private final int[] probes;

    private UnusedColumns(Dataset data) {
        this.data = data;
        int stride = data.time().size() / MOST_PROBES + 1;
        while (stride % 2 == 0 || stride % 3 == 0 || stride % 5 == 0) {
            stride++;
        }
        int step = stride;
        probes =
                IntStream.iterate(0, i -> i < data.time().size(), i -> i + step).toArray();
    }

    static List<Finding> run(Dataset data) {
        UnusedColumns check = new UnusedColumns(data);
        List<Finding> findings = new ArrayList<>();
        if (data.time().stepMillis() <= Station.LONGEST_STEP_MILLIS) {
            data.measurements()
                    .columns()
                    .forEach(column -> check.component(column).ifPresent(findings::add));
            check.albedo().ifPresent(findings::add);
        }
        return findings;
    }

    private Optional<Finding> albedo() {
        Study study = data.study();
        boolean allHaveTheirOwn = !study.planes().isEmpty()
                && study.planes().stream().noneMatch(plane -> plane.albedo().isEmpty());
        Optional<Column> found = data.measurements()
                .column(Quantity.ALBEDO)
                .or(() -> data.measurements().column(Quantity.REFLECTED));
        if (Study.ALBEDO.isIn(study.settings()) || allHaveTheirOwn || found.isEmpty()) {
            return Optional.empty();
        }
        Column column = found.get();
        IntToDoubleFunction ghi = values(Quantity.GHI);
        Tally albedo = daylight(
                i -> column.quantity() == Quantity.ALBEDO ? column.get(i) : column.get(i) / ghi.applyAsDouble(i));
        boolean asAssumed = albedo.quantile(0) == ASSUMED_ALBEDO && albedo.quantile(1) == ASSUMED_ALBEDO;
        if (albedo.count() < LEAST_PROBES || !(albedo.median() > 0 && albedo.median() <= 1) || asAssumed) {
            return Optional.empty();
        }
        return Optional.of(new Finding(
                        Finding.Kind.UNUSED_ALBEDO,
                        List.of(column.name()),
                        "An albedo of " + ASSUMED_ALBEDO + " is assumed, although '" + column.header() + "' gives it: "
                                + Tally.plain(albedo.median(), 2) + " in the median, and "
                                + Tally.plain(albedo.quantile(0.05), 2) + " to "
                                + Tally.plain(albedo.quantile(0.95), 2) + " in nine records of ten.",
                        albedo.median(),
                        "",
                        "Give " + Study.ALBEDO.as(column.name()) + ", as on steep planes it can change a ranking; or "
                                + Study.ALBEDO.as("0.2") + " to keep the assumption.")
                .fixedBy(changed -> changed.withSetting(Study.ALBEDO, column.name())));
    }

    private Optional<Finding> component(Column column) {
        if (column.quantity() != Quantity.OTHER
                || !Units.isWatts(column.unit())
                || NO_COMPONENT.matcher(column.header()).matches()
                || !ColumnNames.isReading(ColumnNames.words(column.header()))) {
            return Optional.empty();
        }
        Tally night = new Tally();
        Arrays.stream(probes)
                .filter(i -> data.sun().zenithDeg(i) > 100)
                .forEach(i -> night.add(Math.abs(column.get(i))));
        Tally day = daylight(column::get);
        if (night.median() > DARK || day.count() < LEAST_PROBES || day.quantile(0.9) < DARK) {
            return Optional.empty();
        }
        return likeness(column)
                .filter(quantity -> data.measurements().column(quantity).isEmpty()
                        && data.study().reading().get(quantity.id()).isEmpty())
                .map(quantity -> new Finding(
                                Finding.Kind.UNUSED_COLUMN,
                                List.of(column.name()),
                                "'" + column.header() + "' is in W/m2 and runs like " + quantity.name()
                                        + ", which the data lack, but its name gives it no role.",
                                day.quantile(0.9),
                                "W/m2",
                                "If that is what it measures, give "
                                        + ReadingSettings.column(quantity).as(column.header()) + "; if not, "
                                        + ReadingSettings.column(quantity).as(ColumnRoles.NONE) + ".")
                        .fixedBy(study -> study.withReading(quantity.id(), column.header())));
    }

    /** The component that a column runs like: against GHI where there is one, else against the top of the atmosphere. */
    private Optional<Quantity> likeness(Column column) {
        IntToDoubleFunction ghi = values(Quantity.GHI);
        IntToDoubleFunction mu = i -> data.sun().sun(i).cosZenith();
        Tally overGlobal =
                daylight(i -> ghi.applyAsDouble(i) > DARK ? column.get(i) / ghi.applyAsDouble(i) : Double.NaN);
        if (overGlobal.count() < LEAST_PROBES) {
            Tally clearness = daylight(i -> column.get(i) / (data.sun().extraterrestrial(i) * mu.applyAsDouble(i)));
            boolean beam = clearness.quantile(0.95) > 1.2;
            return Optional.of(beam ? Quantity.DNI : isLargest(column) ? Quantity.GHI : Quantity.DHI);
        }
        if (overGlobal.quantile(0.95) > 1.3) {
            // A beam never gives the horizontal more than GHI, and all but vanishes under cloud; a tilted sensor does
            // neither.
            Tally share = daylight(i -> ghi.applyAsDouble(i) > DARK
                    ? column.get(i) * mu.applyAsDouble(i) / ghi.applyAsDouble(i)
                    : Double.NaN);
            Tally lowSun = daylight(i -> mu.applyAsDouble(i) < 0.4
                            && ghi.applyAsDouble(i) > 0.55 * data.sun().extraterrestrial(i) * mu.applyAsDouble(i)
                    ? column.get(i) / ghi.applyAsDouble(i)
                    : Double.NaN);
            return share.quantile(0.98) < 1.05 && !(lowSun.quantile(0.2) < 1.2)
                    ? Optional.of(Quantity.DNI)
                    : Optional.empty();
        }
        // The diffuse share is near 1 under cloud and falls as the sky clears, where those of other sensors stay.
        IntToDoubleFunction clearness =
                i -> ghi.applyAsDouble(i) / (data.sun().extraterrestrial(i) * mu.applyAsDouble(i));
        Tally bright =
                daylight(i -> clearness.applyAsDouble(i) > 0.65 ? column.get(i) / ghi.applyAsDouble(i) : Double.NaN);
        Tally dull = daylight(i -> clearness.applyAsDouble(i) < 0.3 && ghi.applyAsDouble(i) > DARK
                ? column.get(i) / ghi.applyAsDouble(i)
                : Double.NaN);
        boolean diffuse = bright.median() < 0.5
                && (dull.count() >= LEAST_PROBES
                        ? dull.median() > 0.8
                        : overGlobal.quantile(0.95) > 1.6 * bright.quantile(0.3));
        return diffuse ? Optional.of(Quantity.DHI) : Optional.empty();
    }

    /** Whether no other column that stays below the top of the atmosphere gets more light. */
    private boolean isLargest(Column column) {
        double own = daylight(column::get).median();
        return data.measurements().columns().stream()
                .filter(other -> other.quantity() == Quantity.OTHER
                        && Units.isWatts(other.unit())
                        && !NO_COMPONENT.matcher(other.header()).matches())
                .filter(other -> daylight(i -> other.get(i)
                                        / (data.sun().extraterrestrial(i)
                                                * data.sun().sun(i).cosZenith()))
                                .quantile(0.95)
                        <= 1.2)
                .noneMatch(other -> daylight(other::get).median() > own);
    }

    private Tally daylight(IntToDoubleFunction value) {
        Tally tally = new Tally();
        Arrays.stream(probes)
                .filter(i -> data.sun().zenithDeg(i) < HIGHEST_ZENITH_DEG)
                .forEach(i -> tally.add(value.applyAsDouble(i)));
        return tally;
    }

    private IntToDoubleFunction values(Quantity quantity) {
        return StationWeather.within(data.measurements(), quantity, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }
}
