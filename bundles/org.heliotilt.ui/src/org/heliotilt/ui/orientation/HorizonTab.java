package org.heliotilt.ui.orientation;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.HourlyLight;
import org.heliotilt.analysis.orientation.Survey;
import org.heliotilt.core.HorizonPoint;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.horizon.HorizonFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.orientation.HorizonReport;
import org.heliotilt.report.orientation.Narrow;
import org.heliotilt.report.orientation.SunPathDiagram;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Horizon;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Background;
import org.heliotilt.ui.parts.Choice;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.parts.Dialogs;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.table.Export;
import org.heliotilt.ui.table.TablePane;

/** The study's horizon on a sun-path diagram, and what it costs. */
final class HorizonTab extends Tab {
    private final StudyFields fields;
    private final Choice convention;
    private final Button stations;
    private final Button exportPoints;
    private final Button exportHours;
    private final HorizonCanvas canvas;
    private final TablePane summary;
    private final ChartPane access;
    private final TablePane months;
    private final SashForm side;
    private final ChartPane invitation;
    private final CTabFolder results;
    private final Background background;
    private Optional<Dataset> data = Optional.empty();
    private Optional<ByModel<Survey>> surveys = Optional.empty();

    /** The file that the horizon came from, for as long as it is unchanged: it can be read again in another convention. */
    private Optional<Path> imported = Optional.empty();

    private List<HorizonPoint> importedPoints = List.of();

    HorizonTab(CTabFolder folder, StudyFields fields) {
        super(folder, "Horizon");
        this.fields = fields;
        background = new Background(body);
        Controls.button(
                bar,
                "Import...",
                () -> Dialogs.chooseFiles(bar.getShell(), "Import a Horizon", "*").stream()
                        .findFirst()
                        .ifPresent(file -> read(file, Optional.empty())));
        convention = new Choice(bar, "Its azimuths", id -> readAgain());
        stations = Controls.button(
                bar,
                "Station's Own",
                () -> data.ifPresent(loaded -> set(loaded.file().horizon(), "the station's own")));
        Controls.button(bar, "Clear", () -> set(List.of(), ""));
        fields.settings(bar, Shading.RULE);
        exportPoints = Controls.button(
                bar,
                "Export Points...",
                () -> surveys.ifPresent(known -> Export.table(
                        bar.getShell(),
                        HorizonReport.points(
                                known.results().getFirst().map().sunlight().shading()))));
        exportHours = Controls.button(bar, "Export Hours...", () -> surveys.ifPresent(this::exportHours));
        Controls.button(
                bar, "Nearest Station...", () -> NearestStationDialogs.open(bar.getShell(), data.map(Dataset::site)));
        SashForm across = new SashForm(body, SWT.HORIZONTAL);
        Composite left = new Composite(across, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(left);
        canvas = new HorizonCanvas(left, points -> set(points, "drawn"));
        Label hint = Controls.paragraph(left);
        hint.setText("Click to add a point, drag to move it, Shift+click to remove it.");
        ((GridData) hint.getLayoutData()).horizontalIndent = 6;
        side = new SashForm(across, SWT.NONE);
        invitation = new ChartPane(side);
        invitation.showMessage(
                "The study has no horizon. Click on the diagram to draw one, or import a CSV, PVGIS or *.hor file.");
        results = new CTabFolder(side, SWT.BOTTOM);
        summary = Controls.tab(results, "Summary", TablePane::new);
        access = Controls.tab(results, "Solar Access", ChartPane::new);
        months = Controls.tab(results, "By Month", TablePane::new);
        fields.add(body, this::follow);
    }

    private void follow(Study study) {
        if (!Shading.STATION.textIn(study.settings()).equals("true")) {
            canvas.show(study.horizon());
        }
        convention.reveal(imported.isPresent() && study.horizon().equals(importedPoints));
    }

    private void set(List<HorizonPoint> points, String origin) {
        fields.change("Horizon", study -> Shading.withHorizon(study, points, origin));
    }

    private void read(Path file, Optional<HorizonFile.Convention> given) {
        Dialogs.attempt(bar.getShell(), "Import a Horizon", () -> {
            HorizonFile read = HorizonFile.read(file, given);
            importedPoints = new Horizon(read.points()).points();
            imported = Optional.of(file);
            convention.show(
                    Choice.titles(
                            List.of(HorizonFile.Convention.values()),
                            Settings::idOf,
                            HorizonFile.Convention::description),
                    Settings.idOf(read.convention()));
            set(read.points(), read.origin());
        });
    }

    private void readAgain() {
        imported.ifPresent(file -> read(file, chosen(convention, HorizonFile.Convention.values())));
    }

    private void exportHours(ByModel<Survey> known) {
        background.run(
                "Averaging the hours",
                progress -> HorizonReport.series(
                        known,
                        known.results().stream()
                                .map(survey -> HourlyLight.of(survey, progress))
                                .toList()),
                table -> Export.table(bar.getShell(), table),
                problem -> MessageDialog.openError(bar.getShell(), "Export Hours", problem));
    }

    @Override
    Work prepare() {
        exportPoints.setEnabled(false);
        exportHours.setEnabled(false);
        return (maps, progress) -> {
            Dataset loaded = maps.data();
            SunPathDiagram diagram = new SunPathDiagram(loaded.sun().ephemeris());
            List<HorizonPoint> points =
                    loaded.shading().horizon().map(Horizon::points).orElse(List.of());
            Optional<ByModel<Survey>> result = points.isEmpty()
                    ? Optional.empty()
                    : Optional.of(maps.each(maps.modelSet(), progress, map -> Survey.of(map, progress)));

            return () -> {
                data = Optional.of(loaded);
                surveys = result;
                canvas.show(diagram, points);
                stations.setEnabled(!loaded.file().horizon().isEmpty());
                exportPoints.setEnabled(result.isPresent());
                exportHours.setEnabled(result.isPresent());
                side.setMaximizedControl(result.isPresent() ? results : invitation);
                result.ifPresent(known -> {
                    summary.show(Narrow.upright(Narrow.of(HorizonReport.summary(known))));
                    access.show(HorizonReport.accessFigure(known.results().getFirst()));
                    months.show(Narrow.of(HorizonReport.access(known, false), "unshaded"));
                });
            };
        };
    }
}
