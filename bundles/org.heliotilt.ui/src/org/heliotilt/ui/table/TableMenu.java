package org.heliotilt.ui.table;

import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.heliotilt.report.write.TableFormat;
import org.heliotilt.ui.parts.Controls;

/** The context menu and the keys of a table. Copying takes the selected rows, or all if none is selected. */
final class TableMenu {
    private TableMenu() {}

    static void attach(TablePane pane, org.eclipse.swt.widgets.Table grid) {
        Menu menu = new Menu(grid);
        Runnable copy = () -> copy(pane, TableFormat.CSV);
        Controls.item(menu, "&Copy\tCtrl+C", copy);
        Controls.item(menu, "Copy as &Markdown", () -> copy(pane, TableFormat.MARKDOWN));
        Controls.item(menu, "Copy as &LaTeX", () -> copy(pane, TableFormat.LATEX));
        Controls.item(menu, "Select &All\tCtrl+A", pane::selectAll);
        Controls.item(menu, "&Export Table...", () -> Export.table(pane.getShell(), pane.sortedTable()));
        grid.setMenu(menu);
        grid.addListener(SWT.KeyDown, event -> {
            if (event.stateMask == SWT.MOD1 && event.keyCode == 'c') {
                copy.run();
            } else if (event.stateMask == SWT.MOD1 && event.keyCode == 'a') {
                pane.selectAll();
            }
        });
    }

    private static void copy(TablePane pane, TableFormat format) {
        org.heliotilt.report.table.Table table = pane.selectedTable();
        Display display = pane.getDisplay();
        Job.create("Copying rows", monitor -> {
                    String text = format == TableFormat.CSV ? RowSorter.tabbed(table) : format.text(table);
                    display.asyncExec(() -> {
                        Clipboard clipboard = new Clipboard(display);
                        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
                        clipboard.dispose();
                    });
                    return Status.OK_STATUS;
                })
                .schedule();
    }
}
