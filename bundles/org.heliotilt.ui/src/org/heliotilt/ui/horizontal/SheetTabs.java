package org.heliotilt.ui.horizontal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.table.TablePane;

/** A tab for each sheet, with its figure beside its table. Tabs outlive a new result, and so keep their zoom and sorting. */
final class SheetTabs {
    /** Three days show their shapes; a month is a comb. */
    private static final double REACH_MILLIS = 1.5 * TimeAxis.DAY_MILLIS;

    private final CTabFolder folder;
    private final List<Tab> tabs = new ArrayList<>();

    private record Tab(String title, SashForm sash, ChartPane chart, TablePane table) {}

    SheetTabs(Composite parent) {
        folder = new CTabFolder(parent, SWT.TOP | SWT.FLAT);
    }

    void show(List<HorizontalPage.Sheet> sheets) {
        List<String> titles = sheets.stream().map(HorizontalPage.Sheet::title).toList();
        if (!titles.equals(tabs.stream().map(Tab::title).toList())) {
            Arrays.stream(folder.getItems()).forEach(CTabItem::dispose);
            tabs.forEach(tab -> tab.sash.dispose());
            tabs.clear();
            titles.forEach(this::add);
        }
        for (int i = 0; i < sheets.size(); i++) {
            Tab tab = tabs.get(i);
            HorizontalPage.Sheet sheet = sheets.get(i);
            tab.table.show(sheet.table());
            sheet.figure().ifPresentOrElse(tab.chart::show, () -> tab.sash.setMaximizedControl(tab.table));
            if (!tab.chart.isZoomed()) {
                sheet.focusMillis()
                        .ifPresent(millis -> tab.chart.setXRange(millis - REACH_MILLIS, millis + REACH_MILLIS));
            }
        }
    }

    private void add(String title) {
        SashForm sash = Controls.tab(folder, title, parent -> new SashForm(parent, SWT.HORIZONTAL));
        tabs.add(new Tab(title, sash, new ChartPane(sash), new TablePane(sash)));
        sash.setWeights(55, 45);
    }
}
