package org.heliotilt.ui.importing;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.study.Study;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.station.edits.Corrections;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.ui.chart.ChartPane;
import org.heliotilt.ui.parts.Controls;
import org.heliotilt.ui.studies.StudyFields.Value;

/** The site and the clock, beside the clearest day, which must lie under the sun's curve. */
final class ClockPage extends DraftPage {
    private static final Set<Finding.Kind> SHOWN = EnumSet.of(
            Finding.Kind.LOCATION, Finding.Kind.CLOCK_OFFSET, Finding.Kind.UNIT, Finding.Kind.SWAPPED_COLUMNS);

    ClockPage(Supplier<Draft> draft) {
        super(
                "Site and clock",
                "If site and clock are right, the measured day rises and sets with the sun's curve.",
                draft);
    }

    @Override
    void create(Composite form, Composite side) {
        text(
                form,
                "Latitude (deg north)",
                look -> site(look, Site::latitudeDeg, "needed"),
                Value.setting(Study.LATITUDE));
        text(
                form,
                "Longitude (deg east)",
                look -> site(look, Site::longitudeDeg, "needed"),
                Value.setting(Study.LONGITUDE));
        text(form, "Elevation (m)", look -> site(look, Site::elevationM, "0"), Value.setting(Study.ELEVATION));
        text(form, "Time zone", ClockPage::zone, Value.reading(ReadOptions.ZONE));
        choice(
                form,
                "A stamp marks",
                ReadOptions.STAMP,
                ClockPage::stamp,
                look -> Arrays.stream(Stamp.values()).map(Stamp::id).toList());
        text(form, "Shift (min)", look -> "0", Value.reading(Corrections.SHIFT));
        Label help = Controls.paragraph(form);
        help.setText(
                "\nGive the zone as an offset, such as -07:00, or by name, such as Europe/Berlin, if the clock follows summer time.");
        ((GridData) help.getLayoutData()).horizontalSpan = 2;
        ChartPane chart = new ChartPane(side);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(chart);
        Composite below = new Composite(side, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(below);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(below);
        Text verdict = prose(below, 3);
        Button apply = Controls.button(below, "Apply", this::apply);
        onLook(look -> {
            look.clearDay()
                    .ifPresentOrElse(
                            day -> chart.show(FindingsReport.clearDay(day)),
                            () -> chart.showMessage(
                                    look.isSound()
                                            ? "The data have no daily course of GHI to show."
                                            : "The clearest day is shown here once the site and the clock are known."));
            verdict.setText(first(look)
                    .map(FindingsReport::line)
                    .orElse(
                            look.clearDay().isPresent()
                                    ? "Nothing was found against the clock, the site or the unit."
                                    : look.problem()));
            apply.setEnabled(first(look).flatMap(Finding::fix).isPresent());
        });
    }

    private void apply() {
        if (!draft().isBusy()) {
            first(draft().look()).flatMap(Finding::fix).ifPresent(draft()::change);
        }
    }

    private static Optional<Finding> first(Look look) {
        return look.findings().stream()
                .filter(finding -> SHOWN.contains(finding.kind()))
                .findFirst();
    }

    private static String site(Look look, ToDoubleFunction<Site> part, String absent) {
        return look.file()
                .flatMap(StationFile::site)
                .map(site -> (float) part.applyAsDouble(site) + " (file)")
                .orElse(absent);
    }

    private static String zone(Look look) {
        return look.file()
                .filter(file -> !look.zoneNeeded())
                .map(file -> file.measurements().time().zone().getId().replaceFirst("^Z$", "UTC") + " (file)")
                .orElse("needed");
    }

    private static String stamp(Look look) {
        return look.file()
                .flatMap(Records::assumedStamp)
                .map(stamp -> stamp.id() + " (assumed)")
                .orElse("from the file");
    }

    @Override
    String problem(Look look) {
        return look.isSound() ? "" : look.problem().isEmpty() ? "Choose the files first." : look.problem();
    }
}
