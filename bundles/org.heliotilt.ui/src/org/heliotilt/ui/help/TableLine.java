package org.heliotilt.ui.help;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.graphics.TextStyle;

/** A row of a table, whose cells wrap within the columns that all its rows share. */
final class TableLine implements Inset {
    private static final int PADDING = 6;

    private final List<TextLayout> cells;
    private final Columns columns;
    private int height;

    /** The width that each column would like, and the width that it gets. */
    static final class Columns {
        private final List<Integer> wanted = new ArrayList<>();
        private int[] widths = {};

        /** Narrow columns get all that they need, and the wide ones share the rest equally. */
        private void fit(int width) {
            widths = new int[wanted.size()];
            int left = width;
            int open = widths.length;
            for (int column : IntStream.range(0, open)
                    .boxed()
                    .sorted(Comparator.comparing(wanted::get))
                    .toList()) {
                widths[column] = Math.max(3 * PADDING, Math.min(wanted.get(column), left / open--));
                left -= widths[column];
            }
        }
    }

    TableLine(List<TextLayout> cells, Columns columns) {
        this.cells = cells;
        this.columns = columns;
        for (int i = 0; i < cells.size(); i++) {
            if (i == columns.wanted.size()) {
                columns.wanted.add(0);
            }
            columns.wanted.set(i, Math.max(columns.wanted.get(i), cells.get(i).getBounds().width + 2 * PADDING + 2));
        }
    }

    @Override
    public int fit(int width) {
        columns.fit(width);
        height = 0;
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).setWidth(columns.widths[i] - 2 * PADDING);
            height = Math.max(height, cells.get(i).getBounds().height + PADDING);
        }
        return height;
    }

    @Override
    public void paint(GC gc, int x, int y) {
        int left = x;
        for (int i = 0; i < cells.size(); i++) {
            cells.get(i).draw(gc, left + PADDING, y + PADDING / 2);
            left += columns.widths[i];
        }
        gc.setAlpha(70);
        gc.drawLine(x, y + height - 1, left, y + height - 1);
        gc.setAlpha(255);
    }

    @Override
    public Optional<String> linkAt(int x, int y) {
        int left = 0;
        for (int i = 0; i < cells.size(); left += columns.widths[i++]) {
            TextLayout cell = cells.get(i);
            if (x < left + columns.widths[i] && !cell.getText().isEmpty()) {
                TextStyle style = cell.getStyle(Math.min(
                        cell.getText().length() - 1, cell.getOffset(x - left - PADDING, y - PADDING / 2, null)));
                return style != null && style.data instanceof String link ? Optional.of(link) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    @Override
    public void dispose() {
        cells.forEach(TextLayout::dispose);
    }
}
