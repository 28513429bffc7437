package org.heliotilt.ui.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.text.Cells;
import org.heliotilt.report.text.UnitSymbols;
import org.heliotilt.report.text.Wording;
import org.heliotilt.report.write.Escapes;

/**
 * Shows a table of any length, with its notes beneath. A click on a heading sorts up, down, then not at all. Rows are
 * always named by their index in the table, however they are sorted. Call it on the UI thread.
 */
public final class TablePane extends Composite {
    private static final int ROWS_MEASURED = 200;

    /** Longer tables are sorted in a job. */
    private static final int SORTED_AT_ONCE = 5000;

    private static final int WIDEST_COLUMN = 520;

    private static final int NARROWEST_NAMES = 190;
    private static final int CELL_PADDING = 14;
    private static final int SORT_ARROW = 22;

    private final org.eclipse.swt.widgets.Table grid;
    private final StyledText notes;
    private final GridData notesData = new GridData(SWT.FILL, SWT.END, true, false);
    private final List<Consumer<int[]>> selectionListeners = new ArrayList<>();
    private Table table = Table.of("").build();
    private int[] order = {};
    private int sortColumn = -1;
    private boolean descending;
    private boolean compact;
    private String lastInSight = "";
    private int namesWidth;
    private int usualNamesWidth;
    private int sortRequest;

    public TablePane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        grid = new org.eclipse.swt.widgets.Table(this, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 80).applyTo(grid);
        grid.setHeaderVisible(true);

        grid.addListener(SWT.Resize, event -> fitNames());
        grid.addListener(SWT.SetData, event -> fill((TableItem) event.item, event.index));
        grid.addListener(SWT.Selection, event -> tellSelection());
        grid.getHorizontalBar().addListener(SWT.Selection, event -> keepNames());
        grid.addListener(SWT.MouseMove, event -> tip(new Point(event.x, event.y)));
        notes = new StyledText(this, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        notes.setAlwaysShowScrollBars(false);

        notes.setMargins(6, 4, 6, 4);
        notes.setCaret(null);
        notes.setLayoutData(notesData);
        addListener(SWT.Resize, event -> fitNotes());
        TableMenu.attach(this, grid);
        fitNotes();
    }

    /**
     * Saves room: the headings lose their units, the notes are not shown, and the longest names are cut short to keep the field with this
     * id in sight. Copies and exports keep everything.
     */
    public void compact(String fieldId) {
        compact = true;
        lastInSight = fieldId;
    }

    /** Clears the selection. The sorting stays if the fields are those of the table before. */
    public void show(Table next) {
        boolean sameFields = next.fields().equals(table.fields());
        grid.setRedraw(false);
        grid.deselectAll();
        List<TableItem> asked = new ArrayList<>();
        Listener collector = event -> asked.add((TableItem) event.item);
        grid.addListener(SWT.SetData, collector);
        grid.setItemCount(Math.min(grid.getItemCount(), next.rowCount()));
        if (!sameFields) {
            grid.removeAll();
            sortColumn = -1;
            Stream.of(grid.getColumns()).forEach(TableColumn::dispose);
            next.fields().forEach(this::addColumn);
            if (!next.fields().isEmpty() && next.fields().getLast().isNumeric()) {
                new TableColumn(grid, SWT.NONE)
                        .setWidth(1); // GTK stretches the last column, which would set its numbers far apart.
            }
        }
        grid.removeListener(SWT.SetData, collector);
        // SWT makes items for rows that GTK is removing, and forgets them. A change of theme would touch them, and
        // crash.
        asked.stream()
                .filter(item -> !item.isDisposed() && grid.indexOf(item) < 0)
                .forEach(TableItem::dispose);
        table = next;
        order = IntStream.range(0, next.rowCount()).toArray();
        grid.setItemCount(order.length);
        sizeColumns();
        sort();
        grid.setRedraw(true);
        notes.setText(compact ? "" : Wording.of(String.join("\n", next.notes())));
        fitNotes();
    }

    /** Tells the rows that the user has selected. */
    public void onSelection(Consumer<int[]> listener) {
        selectionListeners.add(listener);
    }

    /** Tells the row on which the user has double-clicked or pressed Enter. */
    public void onOpen(IntConsumer listener) {
        grid.addListener(SWT.DefaultSelection, event -> {
            if (event.item instanceof TableItem item) {
                listener.accept(order[grid.indexOf(item)]);
            }
        });
    }

    /** Selects rows and scrolls to them. Listeners are not told. */
    public void select(int... rows) {
        grid.setSelection(places(rows));
    }

    /** The selected rows, from top to bottom. */
    public int[] selection() {
        return Arrays.stream(grid.getSelectionIndices())
                .sorted()
                .map(place -> order[place])
                .toArray();
    }

    /** The table in the order in which it is shown. */
    public Table sortedTable() {
        return RowSorter.picked(table, order);
    }

    @Override
    public boolean setFocus() {
        return grid.setFocus();
    }

    Table selectedTable() {
        return grid.getSelectionCount() == 0 ? sortedTable() : RowSorter.picked(table, selection());
    }

    void selectAll() {
        grid.selectAll();
        tellSelection();
    }

    private void tellSelection() {
        selectionListeners.forEach(listener -> listener.accept(selection()));
    }

    private void addColumn(Field field) {
        int index = grid.getColumnCount();
        TableColumn column = new TableColumn(grid, field.isNumeric() ? SWT.RIGHT : SWT.LEFT);
        column.setText(heading(field).replace("&", "&&"));
        column.setToolTipText(UnitSymbols.typeset(field.heading()).replace("&", "&&"));
        column.addListener(SWT.Selection, event -> {
            boolean again = sortColumn == index;
            sortColumn = again && descending ? -1 : index;
            descending = again && !descending;
            column.setWidth(Math.max(column.getWidth(), headingWidth(index) + CELL_PADDING));
            sort();
            grid.setTopIndex(0);
        });
    }

    private String heading(Field field) {
        return UnitSymbols.typeset(compact ? field.title() : field.heading());
    }

    /** A table's column of names moves along as it scrolls sideways, and so stays in sight. */
    private void keepNames() {
        int names = column("name");
        if (names < 0) {
            return;
        }
        List<Integer> places = new ArrayList<>(IntStream.range(0, grid.getColumnCount())
                .filter(column -> column != names)
                .boxed()
                .toList());
        int place = 0;
        for (int left = 0;
                place < places.size()
                        && (place < names || left < grid.getHorizontalBar().getSelection());
                place++) {
            left += grid.getColumn(places.get(place)).getWidth();
        }
        places.add(place, names);
        int[] wanted = places.stream().mapToInt(Integer::intValue).toArray();
        if (!Arrays.equals(wanted, grid.getColumnOrder())) {
            grid.setColumnOrder(wanted);
        }
    }

    private void fill(TableItem item, int place) {
        // GTK asks for row -1 when a long table gives way to a shorter one.
        if (place >= 0 && place < order.length) {
            item.setText(texts(order[place]));
        }
    }

    private String[] texts(int row) {
        @Nullable Object[] cells = table.row(row);
        return IntStream.range(0, cells.length)
                .mapToObj(i -> Escapes.oneLine(Cells.shown(table.fields().get(i), cells[i])))
                .map(UnitSymbols::typeset)
                .toArray(String[]::new);
    }

    private void sort() {
        int request = ++sortRequest;
        Table sorted = table;
        int column = sortColumn;
        boolean down = descending;
        grid.setSortColumn(column < 0 ? null : grid.getColumn(column));
        grid.setSortDirection(column < 0 ? SWT.NONE : down ? SWT.DOWN : SWT.UP);
        if (column >= 0 && sorted.rowCount() <= SORTED_AT_ONCE) {
            reorder(RowSorter.sorted(sorted, column, down));
            return;
        }
        reorder(column < 0 ? IntStream.range(0, order.length).toArray() : order);
        if (column >= 0) {
            Display display = getDisplay();
            Job.create("Sorting " + sorted.title(), monitor -> {
                        int[] rows = RowSorter.sorted(sorted, column, down);
                        display.asyncExec(() -> {
                            if (!isDisposed() && request == sortRequest) {
                                reorder(rows);
                            }
                        });
                        return Status.OK_STATUS;
                    })
                    .schedule();
        }
    }

    private void reorder(int[] rows) {
        int[] selected = selection();
        order = rows;
        grid.clearAll();
        grid.deselectAll();
        grid.select(places(selected));
    }

    private int[] places(int[] rows) {
        BitSet wanted = new BitSet();
        Arrays.stream(rows).filter(row -> row >= 0).forEach(wanted::set);
        return IntStream.range(0, order.length)
                .filter(place -> wanted.get(order[place]))
                .toArray();
    }

    /** Measures rows spread over the whole table. */
    private void sizeColumns() {
        GC gc = new GC(grid);
        int[] widths = IntStream.range(0, table.fields().size())
                .map(this::headingWidth)
                .toArray();
        int names = column("name");
        List<Integer> nameWidths = new ArrayList<>(List.of(0));
        for (int row = 0; row < order.length; row += Math.ceilDiv(order.length, ROWS_MEASURED)) {
            String[] texts = texts(row);
            nameWidths.add(names < 0 ? 0 : gc.stringExtent(texts[names]).x);
            for (int i = 0; i < widths.length; i++) {
                widths[i] = Math.max(widths[i], gc.stringExtent(texts[i]).x);
            }
        }
        gc.dispose();
        for (int i = 0; i < widths.length; i++) {
            grid.getColumn(i).setWidth(Math.min(WIDEST_COLUMN, widths[i] + CELL_PADDING));
        }
        namesWidth = names < 0 ? 0 : grid.getColumn(names).getWidth();
        nameWidths.sort(null);
        usualNamesWidth = Math.max(NARROWEST_NAMES, nameWidths.get(nameWidths.size() * 4 / 5) + CELL_PADDING);
        fitNames();
    }

    private void fitNames() {
        int names = column("name");
        if (names >= 0
                && column(lastInSight) > names
                && grid.getColumnCount() >= table.fields().size()) {
            int others = IntStream.rangeClosed(0, column(lastInSight))
                    .filter(i -> i != names)
                    .map(i -> grid.getColumn(i).getWidth())
                    .sum();
            grid.getColumn(names)
                    .setWidth(Math.min(namesWidth, Math.max(usualNamesWidth, grid.getClientArea().width - others)));
        }
    }

    private int column(String fieldId) {
        return table.fields().stream().map(Field::id).toList().indexOf(fieldId);
    }

    /** Headings are bold on some platforms, and only the sorted column has an arrow. */
    private int headingWidth(int column) {
        GC gc = new GC(grid);
        gc.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        int width = gc.stringExtent(heading(table.fields().get(column))).x;
        gc.dispose();
        return width + (column == sortColumn ? SORT_ARROW : 0);
    }

    /** Shows in full the text of a cell that is cut short. */
    private void tip(Point at) {
        TableItem item = grid.getItem(at);
        String tip = null;
        for (int i = 0; item != null && i < grid.getColumnCount(); i++) {
            if (item.getBounds(i).contains(at)) {
                GC gc = new GC(grid);
                int room = Math.min(grid.getColumn(i).getWidth(), grid.getClientArea().width - item.getBounds(i).x);
                tip = gc.stringExtent(item.getText(i)).x > room - CELL_PADDING / 2
                        ? item.getText(i).replace("&", "&&")
                        : null;
                gc.dispose();
            }
        }
        grid.setToolTipText(tip);
    }

    /** The notes take at most a quarter of the height, and scroll beyond that. */
    private void fitNotes() {
        notesData.exclude = compact || table.notes().isEmpty();
        notes.setVisible(!notesData.exclude);
        notesData.widthHint = 100;
        int needed = notes.computeSize(Math.max(100, getSize().x - 30), SWT.DEFAULT).y;
        notesData.heightHint = Math.min(needed, Math.max(notes.getLineHeight(), getSize().y / 4));
        layout(true);
    }
}
