package org.heliotilt.report.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.heliotilt.report.draw.Box;
import org.heliotilt.report.draw.Extent;
import org.heliotilt.report.draw.Palette;
import org.heliotilt.report.draw.Plot;
import org.heliotilt.report.figure.Figure;

/** Sets figures out as a grid of panels. Up to eight fit the text of an A4 page without being shrunk. */
final class Sheet {
    private static final double TEXT_WIDTH = 454;
    private static final int MOST_STACKED = 3;
    private static final int MOST_IN_TWO_COLUMNS = 8;

    private Sheet() {}

    static void draw(List<Figure> figures, PrintPen pen) throws IOException {
        boolean square = figures.stream().allMatch(Figure::square);
        boolean stacked = Figure.shareTime(figures) || figures.size() <= (square ? 1 : MOST_STACKED);
        int columns = stacked
                ? 1
                : figures.size() <= MOST_IN_TWO_COLUMNS ? 2 : (int) Math.min(4, Math.ceil(Math.sqrt(figures.size())));
        double bar = columns > 1 ? Plot.sharedBarWidth(figures, pen) : 0;
        double width = columns > 1 ? (TEXT_WIDTH - bar) / 2 : square ? 0.8 * TEXT_WIDTH : TEXT_WIDTH;
        double flat = Figure.shareTime(figures) ? 0.27 : 0.36;
        double plotHeight = width * (columns > 1 ? 0.6 : square ? 0.7 : figures.size() > 1 ? flat : 0.52);
        List<Box> panels = new ArrayList<>();
        double top = 0;
        for (int first = 0; first < figures.size(); first += columns) {
            List<Figure> row = figures.subList(first, Math.min(figures.size(), first + columns));
            double height = Math.ceil(row.stream()
                    .mapToDouble(figure -> Plot.height(figure, width, plotHeight, pen))
                    .max()
                    .orElseThrow());
            for (int i = 0; i < row.size(); i++) {
                panels.add(new Box(
                        (i + (columns - row.size()) / 2.0) * width,
                        top,
                        width + (first + i == columns - 1 ? bar : 0),
                        height));
            }
            top += height;
        }
        pen.begin(new Box(0, 0, columns * width + bar, top), figures.getFirst().title());
        for (int i = 0; i < figures.size(); i++) {
            Figure figure = figures.get(i);
            new Plot(
                            figure,
                            Extent.x(figure),
                            Extent.y(figure),
                            panels.get(i),
                            Palette.LIGHT,
                            pen,
                            bar == 0 || i == columns - 1)
                    .paint(pen);
        }
    }
}
