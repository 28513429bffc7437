package org.heliotilt.report.write;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;
import org.heliotilt.report.text.UnitSymbols;

/** A table for a paper. It needs only booktabs: one too long or too wide for a page goes on in further floats. */
final class LatexTable {
    /** In points: the height of an article's text, less a caption, the headings and some air. */
    private static final double BODY_HEIGHT = 470;

    /** A longer word, such as a checksum, may break anywhere. */
    private static final int LONGEST_WORD = 24;

    private static final int BREAK_EVERY = 8;
    private static final int NOTE_LETTERS_A_LINE = 110;
    private static final Pattern LONG_WORD = Pattern.compile("\\S{" + (LONGEST_WORD + 1) + ",}");

    private final Table table;
    private final Writer out;
    private final Set<Integer> foreign = new TreeSet<>();
    private final LatexLayout layout;
    private boolean begun;

    private LatexTable(Table table, Writer out) {
        this.table = table;
        this.out = out;
        List<Field> fields = table.fields();
        double[] cells = new double[fields.size()];
        double[] words = new double[fields.size()];
        for (int row = 0; row < table.rowCount(); row++) {
            List<String> texts = texts(row);
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Math.max(cells[i], LatexLayout.ems(texts.get(i)));
                if (fields.get(i).type() == Field.Type.TEXT) {
                    words[i] = Math.max(words[i], measure(texts.get(i)));
                }
            }
        }
        Stream.concat(Stream.of(table.title()), table.notes().stream()).forEach(this::measure);
        List<LatexLayout.Need> needs = IntStream.range(0, cells.length)
                .mapToObj(i -> new LatexLayout.Need(
                        cells[i],
                        Math.max(
                                words[i],
                                Math.max(measure(fields.get(i).title()), LatexLayout.ems(unit(fields.get(i))))),
                        LatexLayout.ems(fields.get(i).title()),
                        fields.get(i).type() == Field.Type.TEXT))
                .toList();
        boolean pair = fields.size() > 2 && fields.get(1).type() == Field.Type.TEXT;
        layout = LatexLayout.of(needs, Math.min(fields.size(), pair ? 2 : 1));
    }

    static void write(Table table, Writer out) throws IOException {
        new LatexTable(table, out).writeAll();
    }

    /** The width of a text's longest piece that cannot break. Letters that need another engine are noted. */
    private double measure(String text) {
        Escapes.beyondPdfLatex(text).forEach(foreign::add);
        return Arrays.stream(text.split("\\s+"))
                .mapToDouble(word -> word.length() > LONGEST_WORD ? BREAK_EVERY * 0.8 : LatexLayout.ems(word))
                .max()
                .orElse(0);
    }

    private List<String> texts(int row) {
        @Nullable Object[] cells = table.row(row);
        List<String> texts = new ArrayList<>();
        for (int i = 0; i < cells.length; i++) {
            Field field = table.fields().get(i);
            String text = Cells.shown(field, cells[i]);
            texts.add(field.isNumeric() ? text.replace('-', '\u2212') : UnitSymbols.typeset(text));
        }
        return texts;
    }

    private static String unit(Field field) {
        return field.unit().isEmpty() ? "" : "(" + UnitSymbols.typeset(field.unit()) + ")";
    }

    private void writeAll() throws IOException {
        out.write("% Needs \\usepackage{booktabs}\n");
        if (!foreign.isEmpty()) {
            out.write("% Needs XeLaTeX or LuaLaTeX, with a font that has "
                    + foreign.stream().limit(20).map(Character::toString).collect(Collectors.joining(" ")) + "\n");
        }
        double notes = LatexLayout.Size.FOOTNOTESIZE.line
                * table.notes().stream()
                        .mapToInt(note -> note.length() / NOTE_LETTERS_A_LINE + 1)
                        .sum();
        for (List<Integer> group : layout.groups()) {
            double[] widths = layout.widths(group);
            begin(group, widths);
            double used = 0;
            for (int row = 0; row < table.rowCount(); row++) {
                List<String> texts = texts(row);
                double height = layout.size().line
                        * IntStream.range(0, widths.length)
                                .map(i -> lines(texts.get(group.get(i)), widths[i]))
                                .max()
                                .orElse(1);
                boolean last = row == table.rowCount() - 1
                        && group.equals(layout.groups().getLast());
                if (used > 0 && used + height + (last ? notes : 0) > BODY_HEIGHT) {
                    out.write("\\bottomrule\n\\end{tabular}\n\\end{table}\n\\clearpage\n");
                    begin(group, widths);
                    used = 0;
                }
                used += height;
                row(group, i -> cell(texts.get(group.get(i)), widths[i], "t", "raggedright"));
            }
            out.write("\\bottomrule\n\\end{tabular}\n");
            if (group.equals(layout.groups().getLast()) && !table.notes().isEmpty()) {
                out.write("\\par\\smallskip\n{\\footnotesize\\raggedright\n");
                for (String note : table.notes()) {
                    out.write(breakable(UnitSymbols.typeset(note)) + "\\par\n");
                }
                out.write("}\n");
            }
            out.write("\\end{table}\n");
        }
    }

    private void begin(List<Integer> group, double[] widths) throws IOException {
        List<Field> fields = group.stream().map(table.fields()::get).toList();
        out.write("\\begin{table}[htbp]\n\\centering\n"
                + (begun ? "\\addtocounter{table}{-1}\\caption[]{" : "\\caption{")
                + Escapes.latex(UnitSymbols.typeset(table.title())) + (begun ? " (continued)" : "") + "}\n\\"
                + layout.size().name().toLowerCase(Locale.ROOT) + "\\setlength{\\tabcolsep}{3pt}\n\\begin{tabular}{@{}"
                + fields.stream().map(field -> field.isNumeric() ? "r" : "l").collect(Collectors.joining())
                + "@{}}\n\\toprule\n");
        row(
                group,
                i -> cell(
                        fields.get(i).title(),
                        widths[i],
                        "b",
                        fields.get(i).isNumeric() ? "raggedleft" : "raggedright"));
        if (fields.stream().anyMatch(field -> !field.unit().isEmpty())) {
            row(group, i -> Escapes.latex(unit(fields.get(i))));
        }
        out.write("\\midrule\n");
        begun = true;
    }

    private void row(List<Integer> group, IntFunction<String> cell) throws IOException {
        out.write(IntStream.range(0, group.size()).mapToObj(cell).collect(Collectors.joining(" & ", "", " \\\\\n")));
    }

    private int lines(String text, double width) {
        double filled = LatexLayout.ems(text) * layout.size().em / width;
        // Ragged lines are seldom full.
        return filled <= 1.001 ? 1 : (int) Math.ceil(1.15 * filled);
    }

    private String cell(String text, double width, String anchor, String ragged) {
        return lines(text, width) == 1
                ? Escapes.latex(text)
                : "\\parbox[" + anchor + "]{" + String.format(Locale.ROOT, "%.1f", width) + "pt}{\\" + ragged
                        + "\\strut{}" + breakable(text) + "\\strut}";
    }

    private static String breakable(String text) {
        return Arrays.stream(text.split(" "))
                .map(word -> LONG_WORD.matcher(word).matches()
                        ? Arrays.stream(word.split("(?<=\\G.{" + BREAK_EVERY + "})"))
                                .map(Escapes::latex)
                                .collect(Collectors.joining("\\allowbreak{}"))
                        : Escapes.latex(word))
                .collect(Collectors.joining(" "));
    }
}
