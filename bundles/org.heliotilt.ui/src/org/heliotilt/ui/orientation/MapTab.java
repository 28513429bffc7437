package org.heliotilt.ui.orientation;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.builtin.MapAnalysis;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.orientation.MapFigures;
import org.heliotilt.report.orientation.MapTables;
import org.heliotilt.report.orientation.Narrow;
import org.heliotilt.report.table.Table;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.chart.ChartPoint;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.SettingsForm;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.table.Export;
import org.heliotilt.ui.table.TablePane;

/** The yield map, with its summary and the coverage of the data. */
final class MapTab extends Tab {
    private static final Setting<String> AGAINST = Setting.text("against", "Difference to", "")
            .naming(ModelKind.DIFFUSE.id())
            .otherwise("none")
            .scope(Setting.Scope.RUN)
            .help("Draw the difference to the map of this model.");
    private static final String HINT = "Click the map to read a plane.";

    private final SettingsForm form;
    private final ChartPane chart;
    private final ChartPane coverage;
    private final TablePane summary;
    private final Label readout;
    private final Button export;
    private Optional<ByModel<YieldMap>> shown = Optional.empty();
    private Function<ChartPoint, String> reader = point -> HINT;

    MapTab(CTabFolder folder, StudyFields fields, Runnable recompute) {
        super(folder, "Map");
        form = new SettingsForm(fields, recompute)
                .add(bar, List.of(MapAnalysis.LAYOUT, MapAnalysis.COLOURS, AGAINST, OrientationOptions.MAX_TILT));
        export = Controls.button(
                bar,
                "Export...",
                () -> shown.ifPresent(maps -> Export.table(bar.getShell(), MapTables.cells(List.of(maps)))));
        export.setToolTipText("Save every cell of the map");
        SashForm across = new SashForm(body, SWT.HORIZONTAL);
        Composite left = new Composite(across, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        chart = new ChartPane(left);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(chart);
        readout = Controls.paragraph(left);
        ((GridData) readout.getLayoutData()).horizontalIndent = 6;
        CTabFolder right = new CTabFolder(across, SWT.BOTTOM);
        summary = Controls.tab(right, "Summary", TablePane::new);
        coverage = Controls.tab(right, "Coverage", ChartPane::new);
        across.setWeights(58, 42);
        chart.onClick(point -> read(reader.apply(point)));
    }

    private void read(String text) {
        readout.setText(Controls.worded(text));
        readout.requestLayout();
    }

    @Override
    Work prepare() {
        MapFigures.Projection projection = MapAnalysis.LAYOUT.in(form.given());
        MapFigures.Scale colours = MapAnalysis.COLOURS.in(form.given());
        String other = AGAINST.in(form.given());
        export.setEnabled(false);
        return (maps, progress) -> {
            ByModel<YieldMap> result =
                    maps.each(other.isEmpty() ? maps.modelSet() : maps.modelSet(other), progress, map -> map);
            YieldMap first = result.results().getFirst();
            Figure figure = result.results().stream()
                    .skip(1)
                    .filter(map -> map.model().id().equals(other))
                    .findFirst()
                    .map(base -> MapFigures.difference(base, first, projection))
                    .orElseGet(() -> MapFigures.map(first, projection, colours));
            Figure covered = MapFigures.coverage(first.sunlight());
            Table table = Narrow.upright(MapTables.summary(List.of(result)));
            return () -> {
                chart.show(figure);
                coverage.show(covered);
                summary.show(table);
                shown = Optional.of(result);
                export.setEnabled(true);
                reader = point -> projection
                        .planeAt(point.x(), point.y(), first.total().maxTiltDeg())
                        .map(plane -> MapTables.readout(result.results(), plane))
                        .orElse(HINT);
                read(HINT);
            };
        };
    }
}
