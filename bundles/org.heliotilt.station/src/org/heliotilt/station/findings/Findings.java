package org.heliotilt.station.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.records.Records;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.station.Station;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.edits.BandCorrection;
import org.heliotilt.station.edits.Corrections;

/** Looks for what is wrong with a station's clock, site, units and sensors. */
public final class Findings {

    private static final String TASK = "Checking the data";

    private Findings() {}

    /** The findings on a study's period, the gravest first. They are made once for each dataset, whoever asks. */
    public static List<Finding> of(Dataset data, Catalog catalog, Progress progress) {
        return data.lasting(
                List.of(Findings.class, Selection.FROM.textIn(data.settings()), Selection.TO.textIn(data.settings())),
                progress,
                watch -> find(data, catalog, watch));
    }

    /** The findings on the clock and the site alone, for a use that makes no others; none without GHI or a site. */
    public static List<Finding> ofClock(Study study, StationFile file) {
        Measurements all = file.measurements();
        if (!Station.isPlaced(study, file)
                || all.column(Quantity.GHI).isEmpty()
                || all.time().stepMillis() > Station.LONGEST_STEP_MILLIS) {
            return List.of();
        }
        Site site = Station.site(study, file);
        Sample sample = new Sample(all, new Days(all.time(), site), new Ephemeris(site), study.reading());
        // These mend the sample, so that their faults do not pass for a wrong clock.
        SwapCheck.run(sample);
        Optional<Finding> latitude = LatitudeCheck.run(sample);
        UnitCheck.run(sample, false);
        new LagCheck(sample).run();
        return Stream.concat(
                        latitude.stream(),
                        new ClockCheck(sample).run(ReadingSettings.ZONE.isIn(study.reading())).stream())
                .toList();
    }

    /** Sentences on what these data do not allow to be checked. */
    public static List<String> unchecked(Dataset data) {
        Measurements measurements = data.measurements();
        if (measurements.column(Quantity.GHI).isEmpty()) {
            return List.of("Without GHI only the coverage can be checked.");
        }
        if (data.time().stepMillis() > Station.LONGEST_STEP_MILLIS) {
            return List.of(
                    "Records this long show no clock, so only their coverage and the unit of daily values are checked.");
        }
        boolean onlyGlobal = measurements.column(Quantity.DHI).isEmpty()
                && measurements.column(Quantity.DNI).isEmpty();
        return onlyGlobal ? List.of("Without DHI or DNI, gains and orientations cannot be checked.") : List.of();
    }

    private static List<Finding> find(Dataset data, Catalog catalog, Progress progress) {
        Study study = data.study();
        Site site = data.site();
        Measurements measurements =
                Period.within(study.settings(), data.measurements(), data.days().offset());
        Days days = measurements == data.measurements() ? data.days() : new Days(measurements.time(), site);
        Sample sample = new Sample(measurements, days, data.sun().ephemeris(), study.reading());
        List<Finding> findings = new ArrayList<>();
        boolean withinDay = measurements.time().stepMillis() <= Station.LONGEST_STEP_MILLIS;
        boolean unconverted = !Records.hasConverted(data.file())
                && study.reading().under(Corrections.SCALE_COLUMN).values().isEmpty();
        boolean zoneIsOpen = study.reading().get(ReadOptions.ZONE).isPresent();
        progress.report(TASK, 0);
        if (sample.has(Sample.GHI) && withinDay) {
            SwapCheck.run(sample).ifPresent(findings::add);
            LatitudeCheck.run(sample).ifPresent(findings::add);
            UnitCheck.run(sample, unconverted).ifPresent(findings::add);
            findings.addAll(new LagCheck(sample).run());
            new ClockCheck(sample).run(zoneIsOpen).ifPresent(findings::add);
            progress.checkCancelled();
            findings.addAll(new ComponentCheck(sample).run(BandCorrection.isIn(study)));
            if (data.shading().horizon().isEmpty()) {
                findings.addAll(ShadeCheck.run(sample));
            }
            if (!data.planes().isEmpty()) {
                findings.addAll(PlaneCheck.run(
                        sample,
                        data,
                        catalog.create(ModelKind.DIFFUSE, "perez", Map.of()).model()));
            }
        } else if (sample.has(Sample.GHI) && measurements.time().stepMillis() == Clock.DAY) {
            UnitCheck.run(sample, unconverted).ifPresent(findings::add);
        }
        findings.addAll(UnusedColumns.run(data));
        findings.addAll(new CoverageCheck(sample, days).run(sample));
        progress.report(TASK, 1);
        findings.sort(Comparator.comparing(Finding::kind));
        return List.copyOf(findings);
    }
}
