package org.heliotilt.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.help.ManualView;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.WorkbenchParts;
import org.heliotilt.ui.refit.NewCoefficientsHandler;
import org.heliotilt.ui.studies.Studies;
import org.heliotilt.ui.table.Export;
import org.heliotilt.ui.table.TablePane;

/** The commands that act on what the window shows, told apart by their ids. */
public final class WindowHandler extends AbstractHandler {
    @Override
    @NonNullByDefault({})
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        switch (event.getCommand().getId().substring("org.heliotilt.ui.".length())) {
            case "resetLayout" -> Perspective.reset(window);
            case "export" -> {
                if (event.getTrigger() instanceof Event click && click.widget instanceof ToolItem button) {
                    button.setToolTipText(null); // It would cover the menu.
                }
                offerExports(window.getShell());
            }
            case "refit" -> {
                List<Path> sets = Studies.get()
                        .selected()
                        .map(study -> study.study().coefficientFiles().stream()
                                .filter(file -> !ModelFile.isOne(file))
                                .toList())
                        .orElse(List.of());
                if (sets.isEmpty()) {
                    new NewCoefficientsHandler().execute(event);
                } else {
                    WorkbenchParts.edit(window, sets.getLast(), WorkbenchParts.PEREZ_EDITOR_ID);
                }
            }
            case "help" -> ManualView.explain(window, Objects.toString(HandlerUtil.getActivePartId(event)));
            default ->
                throw new ExecutionException(
                        "Not a window command: " + event.getCommand().getId());
        }
        return null;
    }

    /** Opens a menu of the tables and figures that are in sight. */
    private static void offerExports(Shell shell) {
        Menu menu = new Menu(shell);
        Controls.within(shell).filter(Control::isVisible).forEach(control -> {
            if (control instanceof TablePane pane && pane.sortedTable().rowCount() > 0) {
                item(menu, "Table", pane.sortedTable().title(), () -> Export.table(shell, pane.sortedTable()));
            } else if (control instanceof ChartPane pane
                    && !pane.visibleFigures().isEmpty()) {
                item(
                        menu,
                        "Figure",
                        Export.title(pane.visibleFigures()),
                        () -> Export.figures(shell, pane.visibleFigures()));
            }
        });
        if (menu.getItemCount() == 0) {
            new MenuItem(menu, SWT.PUSH).setText("No table or figure is in sight");
            menu.getItem(0).setEnabled(false);
        }
        if (shell.getData(WindowHandler.class.getName()) instanceof Menu last) {
            last.dispose();
        }
        shell.setData(WindowHandler.class.getName(), menu);
        menu.setVisible(true);
    }

    private static void item(Menu menu, String kind, String title, Runnable action) {
        Controls.item(menu, kind + (title.isBlank() ? "" : ": " + Controls.worded(title)) + "...", action);
    }
}
