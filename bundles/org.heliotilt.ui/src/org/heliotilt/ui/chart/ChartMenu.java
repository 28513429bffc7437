package org.heliotilt.ui.chart;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Menu;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.write.FigureFormat;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.Export;

/** The context menu of a chart. What it copies or exports is what is in view, drawn for print. */
final class ChartMenu {
    private static final String HELP = """
            Zoom: turn the wheel, drag over a region, or press + and -.
            Pan: drag with the middle button or with Ctrl held, or press the arrow keys.
            Show all: double-click, or press 0.
            Values: rest the pointer on the data.""";

    private ChartMenu() {}

    static Menu create(ChartPane pane) {
        Menu menu = new Menu(pane);
        Controls.item(menu, "&Reset Zoom\t0", pane::resetZoom);
        Controls.item(menu, "&Copy as Image", () -> copy(pane.getDisplay(), pane.visibleFigures()));
        Controls.item(menu, "&Export Figure...", () -> Export.figures(pane.getShell(), pane.visibleFigures()));
        Controls.item(
                menu,
                "&Mouse and Keys",
                () -> MessageDialog.openInformation(pane.getShell(), "Mouse and Keys in Charts", HELP));
        menu.addListener(SWT.Show, event -> menu.getItem(0).setEnabled(pane.isZoomed()));
        return menu;
    }

    private static void copy(Display display, List<Figure> figures) {
        Job.create("Copying the figure", monitor -> {
                    ByteArrayOutputStream png = new ByteArrayOutputStream();
                    try {
                        FigureFormat.PNG.write(figures, png);
                    } catch (IOException e) {
                        return Status.error("The figure could not be drawn.", e);
                    }
                    ImageData image = new ImageData(new ByteArrayInputStream(png.toByteArray()));
                    display.asyncExec(() -> {
                        Clipboard clipboard = new Clipboard(display);
                        clipboard.setContents(new Object[] {image}, new Transfer[] {ImageTransfer.getInstance()});
                        clipboard.dispose();
                    });
                    return Status.OK_STATUS;
                })
                .schedule();
    }
}
