package org.heliotilt.ui.chart;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.report.draw.Palette;
import org.heliotilt.report.draw.Plot;
import org.heliotilt.report.draw.Span;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.ui.parts.Controls;

/**
 * Shows figures, with zoom, values on hover and export. Several make a grid, in pages when room is short;
 * those along time are stacked and zoom together. A new figure with the axes and range of the one before keeps the zoom. Call it on the UI thread.
 */
public final class ChartPane extends Composite {
    private static final int MESSAGE_WIDTH = 460;

    /** A smaller panel cannot be read. One along time may be flatter. */
    private static final Point SMALLEST = new Point(280, 230);

    private static final int FLATTEST = 160;

    private final Combo pages;
    private final List<Panel> panels = new ArrayList<>();
    private final Hooks hooks = new Hooks();
    private final Label message;

    private Palette palette = Palette.LIGHT;

    public ChartPane(Composite parent) {
        super(parent, SWT.NONE);
        message = new Label(this, SWT.WRAP | SWT.CENTER);

        pages = new Combo(this, SWT.READ_ONLY);
        pages.setVisible(false);
        pages.setToolTipText("There is no room for all panels at once. An export holds them all.");
        pages.addListener(SWT.Selection, event -> arrange());
        addListener(SWT.Resize, event -> arrange());
        addListener(SWT.Paint, event -> {
            if (!panels.isEmpty()) {
                event.gc.setBackground(SwtPen.colour(palette.ground()));
                event.gc.fillRectangle(getClientArea());
            }
        });
    }

    public void show(Figure figure) {
        show(List.of(figure));
    }

    public void show(List<Figure> figures) {
        message.setText(figures.isEmpty() ? "There is nothing to plot." : "");
        message.setVisible(figures.isEmpty());
        while (panels.size() > figures.size()) {
            panels.removeLast().dispose();
        }
        for (int i = 0; i < figures.size(); i++) {
            if (i < panels.size()) {
                panels.get(i).setZoom(panels.get(i).zoom().on(figures.get(i)));
            } else {
                Panel panel = new Panel(this, figures.get(i));
                // A menu belongs to a shell, and the workbench moves a view from one shell to another.
                panel.useMenu(ChartMenu.create(this));
                panel.setPalette(palette);
                new Gestures(panel, i, hooks, zoom -> zoomed(panel, zoom)).attach();
                panels.add(panel);
            }
        }
        followTheme();
        arrange();
    }

    /** Shows words in place of a figure, such as what to do next. */
    public void showMessage(String text) {
        show(List.of());
        message.setText(Controls.worded(text));
        arrange();
    }

    /** The figures with their axes set to what is in view. */
    public List<Figure> visibleFigures() {
        return panels.stream().map(panel -> panel.zoom().visible()).toList();
    }

    /** Shows a stretch of x in every panel, as far as it lies within the data. Listeners are not told. */
    public void setXRange(double from, double to) {
        if (from < to && !panels.isEmpty()) {
            panels.forEach(panel -> panel.setZoom(
                    panel.zoom().to(new Span(from, to), panel.zoom().y())));
        }
    }

    public void resetZoom() {
        panels.forEach(panel -> panel.setZoom(panel.zoom().reset()));
        panels.stream().findFirst().ifPresent(this::tellRange);
    }

    public boolean isZoomed() {
        return panels.stream().anyMatch(panel -> !panel.zoom().isWhole());
    }

    public void onClick(Consumer<ChartPoint> listener) {
        hooks.clicks.add(listener);
    }

    /** Lets a drag with Shift held select a stretch of x. The listener draws it, if it wants, as a layer of spans. */
    public void onRangeSelected(Consumer<Span> listener) {
        hooks.selections.add(listener);
    }

    /** If true, a plain drag selects and a drag with Shift zooms. */
    public void setSelecting(boolean selecting) {
        hooks.selecting = selecting;
    }

    /** Tells the visible stretch of x after the user has zoomed or panned. */
    public void onXRange(Consumer<Span> listener) {
        hooks.ranges.add(listener);
    }

    public void onDrag(DragHandler handler) {
        hooks.drags.add(handler);
    }

    /** The theme engine sets the background, and the palette follows it. */
    @Override
    @NonNullByDefault({})
    public void setBackground(Color colour) {
        super.setBackground(colour);
        followTheme();
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        return new Point(widthHint == SWT.DEFAULT ? 320 : widthHint, heightHint == SWT.DEFAULT ? 200 : heightHint);
    }

    @Override
    public boolean setFocus() {
        return panels.isEmpty() || panels.getFirst().area().isDisposed()
                ? super.setFocus()
                : panels.getFirst().area().forceFocus();
    }

    List<Panel> panels() {
        return panels;
    }

    private void followTheme() {
        Color ground = getBackground();
        Palette wanted =
                ground.getRed() + ground.getGreen() + ground.getBlue() < 3 * 128 ? Palette.DARK : Palette.LIGHT;
        if (wanted != palette) {
            palette = wanted;
            panels.forEach(panel -> panel.setPalette(wanted));
        }
    }

    private void zoomed(Panel source, Zoom zoom) {
        source.setZoom(zoom);
        for (Panel other : panels) {
            if (other != source && zoom.alongTime() && other.zoom().alongTime()) {
                other.setZoom(
                        zoom.isWhole() ? other.zoom().reset() : other.zoom().following(zoom.x()));
            }
        }
        tellRange(source);
    }

    private void tellRange(Panel panel) {
        hooks.ranges.forEach(listener -> listener.accept(panel.zoom().x()));
    }

    private void arrange() {
        Point size = getSize();
        Point words = message.computeSize(Math.clamp(size.x - 24, 1, MESSAGE_WIDTH), SWT.DEFAULT);
        message.setBounds((size.x - words.x) / 2, Math.max(0, (size.y - words.y) / 2), words.x, words.y);
        List<Figure> figures =
                panels.stream().map(panel -> panel.zoom().figure()).toList();
        redraw();
        int above = figures.size() > 1 && !fits(figures, size) ? pages.computeSize(SWT.DEFAULT, SWT.DEFAULT).y : 0;
        Point room = new Point(size.x, size.y - above);
        int count = Math.max(1, figures.size());
        while (count > 1 && !fits(figures.subList(0, count), room)) {
            count--;
        }
        int first = offerPages(figures, count) * count;
        pages.setVisible(above > 0);
        pages.setBounds(0, 0, size.x, above);
        int columns = columns(figures.subList(0, Math.min(count, figures.size())), room);
        int rows = Math.ceilDiv(count, columns);
        int bar = columns > 1 ? sharedBarWidth(figures) : 0;
        int withBar = Math.min(columns, figures.size() - first) - 1;
        room.x -= bar;
        for (int i = 0; i < panels.size(); i++) {
            int place = i - first;
            panels.get(i).setVisible(place >= 0 && place < count);
            if (panels.get(i).getVisible()) {
                int left = place % columns * room.x / columns;
                int top = place / columns * room.y / rows;
                int right = (place % columns + 1) * room.x / columns + (place == withBar ? bar : 0);
                panels.get(i).setCounts(bar == 0 || place == withBar);
                panels.get(i).setBounds(left, above + top, right - left, (place / columns + 1) * room.y / rows - top);
            }
        }
    }

    private int sharedBarWidth(List<Figure> figures) {
        GC gc = new GC(this);
        double width = Plot.sharedBarWidth(figures, new SwtPen(gc, new Point(0, 0), Map.of()));
        gc.dispose();
        return (int) width;
    }

    /** Lists the pages of so many panels each, and returns the index of the chosen one. */
    private int offerPages(List<Figure> figures, int count) {
        int total = Math.ceilDiv(figures.size(), count);
        String[] titles = IntStream.range(0, total)
                .mapToObj(page -> (page + 1) + " of " + total + ": "
                        + figures.stream()
                                .skip((long) page * count)
                                .limit(count)
                                .map(figure ->
                                        figure.title().isEmpty() ? figure.y().label() : figure.title())
                                .collect(Collectors.joining(", ")))
                .toArray(String[]::new);
        int chosen = pages.getItemCount() == total ? Math.max(0, pages.getSelectionIndex()) : 0;
        if (!Arrays.equals(titles, pages.getItems())) {
            pages.setItems(titles);
            pages.select(chosen);
        }
        return chosen;
    }

    private static boolean fits(List<Figure> figures, Point room) {
        int columns = columns(figures, room);
        return (columns == 1 || room.x / columns >= SMALLEST.x)
                && room.y / Math.ceilDiv(figures.size(), columns)
                        >= (Figure.shareTime(figures) ? FLATTEST : SMALLEST.y);
    }

    /** The number of columns that gives the largest panels of a good shape. */
    private static int columns(List<Figure> figures, Point size) {
        if (Figure.shareTime(figures)) {
            return 1;
        }
        double aspect = figures.stream().allMatch(Figure::square) ? 1.1 : 1.4;
        return IntStream.rangeClosed(1, figures.size())
                .boxed()
                .max(Comparator.comparingDouble(
                        n -> Math.min(size.x / aspect / n, (double) size.y / Math.ceilDiv(figures.size(), n))))
                .orElseThrow();
    }
}
