package org.heliotilt.report.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tables of awkward sizes are set by pdfLaTeX on an A4 page with margins of 25 mm. */
class LatexTableTest {
    private static final String SENTENCE = "A reference of 120 W/m2 & more, which runs on as those of the models do. ";

    @TempDir
    Path folder;

    private static Table table(int rows, int texts, int numbers) {
        List<Field> fields = new ArrayList<>(List.of(Field.text("model", "Model")));
        IntStream.range(0, texts).forEach(i -> fields.add(Field.text("text" + i, "Remark")));
        IntStream.range(0, numbers).forEach(i -> fields.add(Field.number("n" + i, "RMSE from", "W/m2", 1)));
        return new Table(
                "Errors in W/m2",
                fields,
                rows,
                row -> IntStream.range(0, fields.size())
                        .mapToObj(i -> i == 0
                                ? (Object) ("perez-1990-disc-" + row)
                                : i > texts
                                        ? (Object) (-123.4 * row)
                                        : row % 7 == 0 ? "0123456789abcdef".repeat(4) : SENTENCE.repeat(row % 3 + 1))
                        .toArray(),
                List.of(SENTENCE.repeat(6)));
    }

    @Test
    void wideAndLongTablesStayOnThePage() throws IOException, InterruptedException {
        StringBuilder document =
                new StringBuilder("\\documentclass[a4paper]{article}\\usepackage[margin=25mm]{geometry}"
                        + "\\usepackage{booktabs}\\begin{document}\n");
        for (int[] size : new int[][] {{0, 0, 2}, {14, 0, 8}, {14, 0, 11}, {30, 0, 30}, {120, 3, 0}, {300, 1, 4}}) {
            document.append(TableFormat.LATEX.text(table(size[0], size[1], size[2])))
                    .append("\\clearpage\n");
        }
        Files.writeString(folder.resolve("paper.tex"), document + "\\end{document}\n");
        Process latex = new ProcessBuilder("pdflatex", "-interaction=batchmode", "-halt-on-error", "paper.tex")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        int status = latex.waitFor();
        String log = Files.readString(folder.resolve("paper.log"), StandardCharsets.ISO_8859_1);
        assertEquals(0, status, log);
        assertEquals(
                List.of(),
                log.lines()
                        .filter(line -> line.matches(".*(Overfull|too large).*"))
                        .toList());
        assertFalse(document.toString().contains("W/m2"));
    }

    @Test
    void lettersThatNeedAnotherEngineAreNamedAtTheTop() {
        String latex = TableFormat.LATEX.text(Table.of("Planes", Field.text("plane", "Plane"))
                .row("\u5357 \u00e9\u03b1")
                .build());
        assertEquals(
                "% Needs XeLaTeX or LuaLaTeX, with a font that has \u5357",
                latex.lines().toList().get(1));
    }
}
