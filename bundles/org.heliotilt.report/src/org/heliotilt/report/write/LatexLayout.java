package org.heliotilt.report.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Fits a table to the text of an A4 page, without asking TeX: by smaller type, then by wrapping its text, and at last by
 * setting its columns in several groups. Lengths are in points.
 *
 * @param groups the columns of each group, from 0; every group begins with those that name a row
 */
record LatexLayout(Size size, List<List<Integer>> groups, List<Need> needs) {
    /** 160 mm. */
    private static final double TEXT_WIDTH = 455;

    private static final double COLUMN_GAP = 6;

    /** In ems: text up to this long stays on one line, and longer text is not wrapped to less. */
    private static final double SHORT_TEXT = 11;

    /** A size of type, with the width of its em in Computer Modern and the height of its lines. */
    enum Size {
        SMALL(9.25, 11),
        FOOTNOTESIZE(8.5, 9.5),
        SCRIPTSIZE(7.97, 8);

        final double em;
        final double line;

        Size(double em, double line) {
            this.em = em;
            this.line = line;
        }
    }

    /** The widths of a column in ems: of its widest cell, of its longest word, and of its heading on one line. */
    record Need(double cells, double word, double heading, boolean wraps) {
        double least() {
            return Math.max(word, wraps ? Math.min(cells, SHORT_TEXT) : cells);
        }
    }

    static LatexLayout of(List<Need> needs, int naming) {
        List<Integer> all = IntStream.range(0, needs.size()).boxed().toList();
        for (Size size : Size.values()) {
            LatexLayout whole = new LatexLayout(size, List.of(all), needs);
            if (whole.slack(all) >= 0) {
                return whole;
            }
        }
        List<List<Integer>> groups = new ArrayList<>();
        LatexLayout split = new LatexLayout(Size.FOOTNOTESIZE, groups, needs);
        List<Integer> group = new ArrayList<>(all.subList(0, naming));
        for (int column = naming; column < needs.size(); column++) {
            group.add(column);
            if (group.size() > naming + 1 && split.slack(group) < 0) {
                groups.add(List.copyOf(group.subList(0, group.size() - 1)));
                group.subList(naming, group.size() - 1).clear();
            }
        }
        groups.add(group);
        return split;
    }

    private double slack(List<Integer> group) {
        return TEXT_WIDTH
                - COLUMN_GAP * (group.size() - 1)
                - size.em
                        * group.stream()
                                .mapToDouble(column -> needs.get(column).least())
                                .sum();
    }

    /** The width of each column of a group. What is left goes to the text that would wrap, and then to the headings. */
    double[] widths(List<Integer> group) {
        double[] widths = group.stream()
                .mapToDouble(column -> size.em * needs.get(column).least())
                .toArray();
        double slack = Math.max(0, slack(group));
        for (ToDoubleFunction<Need> wish : List.<ToDoubleFunction<Need>>of(Need::cells, Need::heading)) {
            double[] lacks = new double[widths.length];
            Arrays.setAll(lacks, i -> Math.max(0, size.em * wish.applyAsDouble(needs.get(group.get(i))) - widths[i]));
            // The columns that lack least are served first, each with at most its share by the root of its lack.
            double shares = Arrays.stream(lacks).map(Math::sqrt).sum();
            for (int i : IntStream.range(0, lacks.length)
                    .filter(k -> lacks[k] > 0)
                    .boxed()
                    .sorted(Comparator.comparingDouble(k -> lacks[k]))
                    .toList()) {
                double given = Math.min(lacks[i], slack * Math.sqrt(lacks[i]) / shares);
                widths[i] += given;
                slack -= given;
                shares -= Math.sqrt(lacks[i]);
            }
        }
        return widths;
    }

    /** The width of a text in Computer Modern, in ems, and never less than the true one by more than a hair. */
    static double ems(String text) {
        return text.chars()
                .mapToDouble(c -> {
                    if (c >= '0' && c <= '9') {
                        return 0.5;
                    }
                    return ".,:;'!il[]|".indexOf(c) >= 0
                            ? 0.28
                            : " -fj".indexOf(c) >= 0
                                    ? 0.335
                                    : "rstI()\u00b2".indexOf(c) >= 0
                                            ? 0.4
                                            : "cez".indexOf(c) >= 0
                                                    ? 0.445
                                                    : "agovxy/".indexOf(c) >= 0
                                                            ? 0.52
                                                            : "mw%#&".indexOf(c) >= 0
                                                                    ? 0.84
                                                                    : c == 'M' || c == 'W' || c > 0x2E00
                                                                            ? 1.03
                                                                            : c >= 'a' && c <= 'z' ? 0.556 : 0.78;
                })
                .sum();
    }
}
