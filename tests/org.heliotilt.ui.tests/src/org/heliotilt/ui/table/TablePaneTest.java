package org.heliotilt.ui.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.TableItem;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.Bench;
import org.heliotilt.ui.OnUiThread;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith({Bench.class, OnUiThread.class})
class TablePaneTest {
    private static final Table SCORES = Table.of(
                    "Scores", Field.text("model", "Model"), Field.number("rmse", "RMSE", "W/m²", 1))
            .row("=a", 100.04)
            .row("b", Double.NaN)
            .row("c", 9.0)
            .build();

    private Shell shell;
    private TablePane pane;
    private org.eclipse.swt.widgets.Table grid;

    @BeforeEach
    void open() {
        shell = new Shell(Display.getCurrent());
        pane = new TablePane(shell);
        grid = (org.eclipse.swt.widgets.Table) pane.getChildren()[0];
    }

    @AfterEach
    void close() {
        shell.dispose();
    }

    private List<String> afterClickOnHeading() {
        grid.getColumn(1).notifyListeners(SWT.Selection, new Event());
        return Stream.of(grid.getItems()).map(item -> item.getText(1)).toList();
    }

    @Test
    void headingsSortByValueWithMissingLast() {
        pane.show(SCORES);
        assertEquals(List.of("9.0", "100.0", ""), afterClickOnHeading());
        assertEquals(List.of("100.0", "9.0", ""), afterClickOnHeading());
        assertEquals(List.of("100.0", "", "9.0"), afterClickOnHeading());
    }

    @Test
    void rowsKeepTheirOwnIndicesWhenSorted() {
        List<Integer> told = new ArrayList<>();
        pane.onSelection(rows -> told.add(rows[0]));
        pane.onOpen(told::add);
        pane.show(SCORES);
        pane.select(2);
        afterClickOnHeading();
        assertEquals(0, grid.getSelectionIndex());
        Event event = new Event();
        event.item = grid.getItem(1);
        grid.notifyListeners(SWT.Selection, event);
        grid.notifyListeners(SWT.DefaultSelection, event);
        assertEquals(List.of(2, 0), told);
    }

    private static void drain() {
        for (int round = 0; round < 10; round++) {
            LockSupport.parkNanos(20_000_000);
            while (Display.getCurrent().readAndDispatch()) {
                Thread.onSpinWait();
            }
        }
    }

    /** A change of theme visits every item that is not disposed, and one without a row crashes GTK. */
    @Test
    void noItemOutlivesItsRow() {
        List<TableItem> made = new ArrayList<>();
        grid.addListener(SWT.SetData, event -> made.add((TableItem) event.item));
        shell.setLayout(new FillLayout());
        shell.open();
        for (Table next : List.of(SCORES, Table.of("None").build())) {
            pane.show(new Table("Long", SCORES.fields(), 200, row -> new Object[] {"a", 1.0}, List.of()));
            grid.forceFocus();
            pane.select(5);
            drain();
            pane.show(next);
            drain();
        }
        assertEquals(
                List.of(),
                made.stream()
                        .filter(item -> !item.isDisposed())
                        .map(grid::indexOf)
                        .toList());
    }

    @Test
    void copiedRowsHaveHeadingsAllDigitsAndNoFormula() {
        pane.show(SCORES);
        pane.select(0);
        assertEquals("Model\tRMSE (W/m²)\n'=a\t100.04\n", RowSorter.tabbed(pane.selectedTable()));
    }

    @Test
    void aLongTableMakesFewOfItsRows() {
        int[] made = {0};
        pane.show(new Table(
                "Long",
                List.of(Field.count("n", "n")),
                100_000,
                row -> {
                    made[0]++;
                    return new @Nullable Object[] {row};
                },
                List.of()));
        assertEquals("99999", grid.getItem(99_999).getText());
        assertTrue(made[0] < 1000, made[0] + " rows made");
    }
}
