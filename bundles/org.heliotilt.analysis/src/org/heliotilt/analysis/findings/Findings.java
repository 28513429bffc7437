package org.heliotilt.analysis.findings;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.registry.ModelKind;

/** Looks for what is wrong with a station's clock, site, units and sensors. */
public final class Findings {
    /** Longer records have no course within the day. */
    static final long LONGEST_STEP_MILLIS = 3 * Clock.HOUR;

    private static final String TASK = "Checking the data";

    private Findings() {}

    /** The findings on what a study's files hold, the gravest first. */
    static List<Finding> of(
            Study study, StationFile station, Site site, double albedo, Catalog catalog, Progress progress) {
        Measurements measurements = station.measurements();
        Days days = new Days(measurements.time(), site);
        Sample sample = new Sample(measurements, days, new Ephemeris(site));
        List<Finding> findings = new ArrayList<>();
        boolean withinDay = measurements.time().stepMillis() <= LONGEST_STEP_MILLIS;
        boolean unconverted = station.notes().stream()
                .noneMatch(note -> note.contains(" to W/m2") || note.contains(" is multiplied "));
        boolean zoneIsOpen = study.reading().get(ReadOptions.ZONE).isPresent();
        progress.report(TASK, 0);
        if (sample.has(Sample.GHI) && withinDay) {
            SwapCheck.run(sample).ifPresent(findings::add);
            LatitudeCheck.run(sample).ifPresent(findings::add);
            UnitCheck.run(sample, unconverted).ifPresent(findings::add);
            findings.addAll(new LagCheck(sample).run());
            new ClockCheck(sample).run(zoneIsOpen).ifPresent(findings::add);
            progress.checkCancelled();
            findings.addAll(new ComponentCheck(sample).run());
            if (!study.measuredPlanes().isEmpty()) {
                DiffuseModel perez =
                        catalog.create(ModelKind.DIFFUSE, "perez", Map.of()).model();
                findings.addAll(new PlaneCheck(sample, study.measuredPlanes(), perez, albedo).run());
            }
        } else if (sample.has(Sample.GHI) && measurements.time().stepMillis() == Clock.DAY) {
            UnitCheck.run(sample, unconverted).ifPresent(findings::add);
        }
        findings.addAll(new CoverageCheck(sample, days.offset()).run(sample));
        progress.report(TASK, 1);
        findings.sort(Comparator.comparing(Finding::kind));
        return List.copyOf(findings);
    }
}
