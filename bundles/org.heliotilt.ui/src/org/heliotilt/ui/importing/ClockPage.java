package org.heliotilt.ui.importing;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.Locale;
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
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.Stamp;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.io.records.ReadingSettings;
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

    private String proposedZone = "";

    ClockPage(Supplier<Draft> draft) {
        super(
                "Site and clock",
                "If site and clock are right, the measured day rises and sets with the sun's curve.",
                draft);
    }

    @Override
    void create(Composite form, Composite side) {
        text(form, Study.LATITUDE, look -> site(look, Site::latitudeDeg, "needed; north is positive"));
        text(form, Study.LONGITUDE, look -> site(look, Site::longitudeDeg, "needed; east is positive"));
        text(form, Study.ELEVATION, look -> site(look, Site::elevationM, "0"));
        text(form, ReadingSettings.ZONE, ClockPage::zone);
        choice(
                form,
                ReadingSettings.STAMP,
                ClockPage::stamp,
                look -> Arrays.stream(Stamp.values()).map(Stamp::id).toList());
        text(form, "Shift (min)", look -> "0", Value.reading(Corrections.SHIFT));
        Label help = Controls.paragraph(form);

        ((GridData) help.getLayoutData()).horizontalSpan = 2;
        onLook(look -> {
            help.setText(
                    "\n" + place(look)
                            + (isProposed(look.study())
                                    ? "The time zone is proposed from the longitude. Check it against the chart. "
                                    : "")
                            + "Give the zone as an offset, such as -07:00, or by name, such as Europe/Berlin, if the clock follows summer time.");
            form.layout();
            form.getDisplay().asyncExec(this::proposeZone);
        });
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
                    .map(FindingsReport::sentences)
                    .orElse(
                            look.clearDay().isPresent()
                                    ? "Nothing was found against the clock, the site or the unit."
                                    : look.problem()));
            apply.setEnabled(first(look).flatMap(Finding::fix).isPresent());
        });
    }

    /** In words, because a wrong sign of the longitude does not show in the chart while the zone is proposed from it. */
    private static String place(Look look) {
        return look.isSound()
                ? Study.LONGITUDE
                        .given(look.study().settings())
                        .map(longitude -> "The station lies " + (longitude < 0 ? "west" : "east") + " of Greenwich. ")
                        .orElse("")
                : "";
    }

    private boolean isProposed(Study study) {
        return !proposedZone.isEmpty() && proposedZone.equals(ReadingSettings.ZONE.textIn(study.reading()));
    }

    /** The standard time of the nearest meridian, once for each such zone, and never over what the user has typed. */
    private void proposeZone() {
        Study study = draft().study();
        boolean open = draft().look().zoneNeeded() && !ReadingSettings.ZONE.isIn(study.reading()) || isProposed(study);
        if (getControl().isDisposed() || draft().isBusy() || !open) {
            return;
        }
        try {
            Study.LONGITUDE
                    .given(study.settings())
                    .or(() -> draft().look().file().flatMap(StationFile::site).map(Site::longitudeDeg))
                    .map(longitude -> String.format(Locale.ROOT, "%+03d:00", Math.round(longitude / 15)))
                    .filter(zone -> !zone.equals(proposedZone))
                    .ifPresent(zone -> {
                        proposedZone = zone;
                        draft().change(old -> old.withSetting(ReadingSettings.ZONE, zone));
                    });
        } catch (InputException wrongLongitude) {
            // The page says so already.
        }
    }

    @Override
    String warning(Look look) {
        return first(look).map(Finding::evidence).orElse("");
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
