package org.heliotilt.ui.orientation;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.heliotilt.analysis.azimuth.AzimuthOptions;
import org.heliotilt.analysis.azimuth.Azimuths;
import org.heliotilt.analysis.azimuth.Estimate;
import org.heliotilt.report.orientation.AzimuthReport;
import org.heliotilt.report.orientation.Narrow;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.StationAir;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.StudyFields;
import org.heliotilt.ui.table.TablePane;

/** The estimates of the sensors' true azimuths, with the offer to put them into the study. */
final class AzimuthTab extends Tab {
    private final StudyFields fields;
    private final Button correctAll;
    private final Button useSelected;
    private final TablePane table;
    private final ChartPane chart;
    private Optional<Azimuths> shown = Optional.empty();
    private Optional<Estimate> selected = Optional.empty();

    AzimuthTab(CTabFolder folder, StudyFields fields) {
        super(folder, "True Azimuth");
        this.fields = fields;
        fields.settings(bar, AzimuthOptions.FIT_TILT, StationAir.LINKE);
        correctAll = Controls.button(
                bar,
                "Correct the Study",
                () -> correct(shown.map(Azimuths::corrections).orElse(List.of())));
        correctAll.setToolTipText("Turn every plane that lies more than twice the uncertainty from its estimate");
        useSelected = Controls.button(
                bar, "Use Selected Estimate", () -> correct(selected.stream().toList()));
        SashForm sash = new SashForm(body, SWT.HORIZONTAL);
        table = new TablePane(sash);
        chart = new ChartPane(sash);
        sash.setWeights(60, 40);
        table.onSelection(rows -> Arrays.stream(rows).findFirst().ifPresent(this::select));
    }

    private void correct(List<Estimate> estimates) {
        shown.ifPresent(azimuths -> fields.change("Azimuth", study -> azimuths.apply(estimates, study)));
    }

    private void select(int row) {
        selected = shown.map(azimuths -> azimuths.estimates().get(row));
        useSelected.setEnabled(selected.filter(Estimate::isFound).isPresent());
        selected.ifPresent(estimate -> AzimuthReport.figure(estimate)
                .ifPresentOrElse(chart::show, () -> chart.showMessage(String.join(" ", estimate.remarks()))));
    }

    @Override
    Work prepare() {
        shown = Optional.empty();
        correctAll.setEnabled(false);
        useSelected.setEnabled(false);
        return (maps, progress) -> {
            Azimuths azimuths = Azimuths.of(maps.data(), maps.modelSet(), progress);
            Table rows = Narrow.of(
                    AzimuthReport.table(azimuths), maps.modelSet().models().size() == 1 ? "model" : "");
            List<Estimate> all = azimuths.estimates();
            int first = Stream.concat(
                            azimuths.corrections().stream(), all.stream().filter(Estimate::isFound))
                    .mapToInt(all::indexOf)
                    .findFirst()
                    .orElse(0);
            return () -> {
                shown = Optional.of(azimuths);
                correctAll.setEnabled(!azimuths.corrections().isEmpty());
                table.show(rows);
                table.select(first);
                select(first);
            };
        };
    }
}
