package org.heliotilt.report.refit;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.refit.Cell;
import org.heliotilt.analysis.refit.Parameter;
import org.heliotilt.analysis.refit.Provenance;
import org.heliotilt.core.AtomicFile;
import org.heliotilt.core.InputException;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.PerezSet;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Named;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;
import org.heliotilt.report.text.Wording;
import org.heliotilt.report.write.Escapes;
import org.heliotilt.report.write.TableFormat;

/** A set of coefficients in the forms that papers and other programs take. */
public final class CoefficientExport {
    /** The extension of a file of Python source. */
    public static final String NUMPY_EXTENSION = "py";

    /** pvlib pads the ten control points to the thirteen knots of the spline. */
    private static final int SPLINE_PADDING = 3;

    private static final int FEWEST_DECIMALS = 3;
    private static final int MOST_DECIMALS = 8;

    private CoefficientExport() {}

    /** What a row is: a bin or a control point. */
    public static String rowTitle(PerezForm form) {
        return form == PerezForm.BINS ? "Bin" : "Point";
    }

    static Field rowField(PerezForm form) {
        return Field.count(rowTitle(form).toLowerCase(Locale.ROOT), rowTitle(form));
    }

    /** A value with the decimals that the whole set needs. */
    public static String shown(PerezCoefficients set, int row, int column) {
        return Cells.fixed(set.get(row, column), decimals(set.toArray()));
    }

    private static int decimals(double[] values) {
        int needed = Arrays.stream(values)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .max()
                .orElse(0);
        return Math.clamp(needed, FEWEST_DECIMALS, MOST_DECIMALS);
    }

    /** A row for each bin or control point. */
    public static Table table(String title, PerezCoefficients set, List<String> notes) {
        List<Field> fields = new ArrayList<>(List.of(rowField(set.form())));
        PerezCoefficients.NAMES.forEach(name -> fields.add(Field.number(name, name, "", decimals(set.toArray()))));
        return new Table(
                title,
                fields,
                set.form().rows(),
                row -> Stream.concat(
                                Stream.of(row + 1),
                                IntStream.range(0, Cell.COLUMNS).mapToObj(column -> set.get(row, column)))
                        .toArray(),
                notes);
    }

    /** A row for each parameter of a saved fit, with as many decimals as the file needs. */
    public static Table table(String name, ModelFile file, Catalog catalog) {
        List<Parameter> numbers = Parameter.of(file, catalog);
        int decimals = decimals(numbers.stream()
                .flatMapToDouble(each -> DoubleStream.of(each.published(), each.initial()))
                .toArray());
        Table.Builder table = Table.of(
                "Parameters: " + name,
                Field.text("parameter", "Parameter"),
                Field.text("unit", "Unit"),
                Field.number("published", "Default", "", decimals),
                Field.number("value", "Value", "", decimals));
        numbers.forEach(each -> table.row(each.name(), each.info().unit(), each.published(), each.initial()));
        file.parameters().values().forEach((key, value) -> {
            if (numbers.stream().noneMatch(each -> each.name().equals(key))) {
                table.note("With " + key + " = " + value + ".");
            }
        });
        return table.build();
    }

    /** Python source for the array as {@code pvlib.irradiance} holds it. */
    public static String numpy(String name, PerezCoefficients set) {
        boolean bins = set.form() == PerezForm.BINS;
        StringBuilder text = new StringBuilder("import numpy as np\n\n# Perez coefficients: " + Escapes.oneLine(name)
                + "\n# Columns: f11 f12 f13 f21 f22 f23. Rows: ");
        text.append(
                bins
                        ? "the eight bins, from overcast to clear.\n"
                        : "the ten control points, padded to the thirteen knots.\n");
        text.append("coefficients = np.array([\n");
        for (int row = 0; row < set.form().rows() + (bins ? 0 : SPLINE_PADDING); row++) {
            List<String> cells = new ArrayList<>();
            for (int column = 0; column < Cell.COLUMNS; column++) {
                cells.add(String.format(Locale.ROOT, "%7s", row < set.form().rows() ? shown(set, row, column) : "0.0"));
            }
            text.append("    [").append(String.join(", ", cells)).append("],\n");
        }
        return text.append("])\n")
                .append(bins ? "F1coeffs, F2coeffs = coefficients[:, :3], coefficients[:, 3:]\n" : "")
                .toString();
    }

    /** Whether a file's name asks for {@link #numpy}. */
    public static boolean isNumpy(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith("." + NUMPY_EXTENSION);
    }

    /** Saves in the format that the extension stands for. */
    public static void save(String name, PerezCoefficients set, Path file) {
        if (isNumpy(file)) {
            AtomicFile.write(file, out -> out.write(numpy(name, set).getBytes(StandardCharsets.UTF_8)));
        } else {
            TableFormat.of(file)
                    .orElseThrow(() -> InputException.in(
                            file, "Its extension names no format.", "Let it end in .csv, .tex or .py."))
                    .save(table("Perez coefficients: " + name, set, List.of()), file);
        }
    }

    /** The sets that plug-ins contribute. */
    public static Table catalogue(List<PerezSet> sets) {
        Table.Builder table = Table.of(
                "Perez sets",
                Field.text("id", "Id"),
                Field.text("name", "Name"),
                Field.text("form", "Form"),
                Field.text("reference", "Reference"));
        for (PerezSet set : sets) {
            table.row(set.id(), set.name(), set.coefficients().form().id(), set.reference());
            if (!set.caveat().isEmpty()) {
                table.note(set.id() + ": " + set.caveat());
            }
        }
        return table.build();
    }

    /** The record of a file's last fit. */
    public static Table provenance(FitFile<?> file) {
        Table.Builder table = Table.of("Record of the fit", Field.text("entry", "Entry"), Field.text("value", "Value"));
        table.row("start", new Named(file.startName(), Wording.of(file.startName())));
        file.provenance().values().forEach((name, value) -> {
            if (!name.equals(Provenance.VERDICT) && !name.equals(Provenance.WARNINGS)) {
                table.row(name, value);
            }
        });
        return table.notes(Provenance.judgement(file)).build();
    }
}
