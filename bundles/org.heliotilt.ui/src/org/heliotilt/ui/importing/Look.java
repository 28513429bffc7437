package org.heliotilt.ui.importing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.series.Column;
import org.heliotilt.io.FilePreview;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.records.MissingZoneException;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.ClearDay;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;
import org.heliotilt.station.findings.PlaneProposal;

/**
 * What came of reading a draft, as far as reading got.
 *
 * @param study the draft that was read
 * @param zoneNeeded whether the records were read as UTC only so that they can be shown
 * @param problem what stopped the reading or the checks, empty if nothing did
 */
record Look(
        Study study,
        Optional<FilePreview> preview,
        Optional<StationFile> file,
        boolean zoneNeeded,
        Optional<ClearDay> clearDay,
        List<Finding> findings,
        List<PlaneProposal> proposals,
        String problem) {
    static final Look NOTHING = failed(Study.EMPTY, Optional.empty(), "");

    static Look failed(Study study, Optional<FilePreview> preview, String problem) {
        return new Look(study, preview, Optional.empty(), false, Optional.empty(), List.of(), List.of(), problem);
    }

    /** Reads a changed draft. The files are read again only if the change concerns them. */
    Look at(Study draft, Catalog catalog, Progress progress) {
        if (draft.sources().isEmpty()) {
            return failed(draft, Optional.empty(), "");
        }
        if (file.isPresent()
                && draft.sources().equals(study.sources())
                && draft.readOptions().equals(study.readOptions())) {
            return checked(draft, preview, file.get(), zoneNeeded, catalog, progress);
        }
        Optional<FilePreview> start = Optional.empty();
        try {
            Map<String, StationReader> readers = catalog.readers();
            start = Optional.of(FilePreview.of(draft.sources().getFirst(), draft.readOptions(), readers));
            try {
                return checked(draft, start, StudyLoader.load(draft, readers, progress), false, catalog, progress);
            } catch (MissingZoneException e) {
                Study inUtc = draft.withReading(ReadOptions.ZONE, "UTC");
                return checked(draft, start, StudyLoader.load(inUtc, readers, progress), true, catalog, progress);
            }
        } catch (InputException e) {
            return failed(draft, start, String.valueOf(e.getMessage()));
        }
    }

    private static Look checked(
            Study draft,
            Optional<FilePreview> preview,
            StationFile file,
            boolean zoneNeeded,
            Catalog catalog,
            Progress progress) {
        String problem = "The file does not say which time zone its stamps are in. Give the zone.";
        try {
            Dataset data = Dataset.of(draft, file, catalog);
            if (!zoneNeeded) {
                return new Look(
                        draft,
                        preview,
                        Optional.of(file),
                        false,
                        ClearDay.of(data.measurements(), data.site()),
                        Findings.of(data, catalog, progress),
                        PlaneProposal.of(data),
                        "");
            }
        } catch (InputException e) {
            problem = String.valueOf(e.getMessage());
        }
        return new Look(draft, preview, Optional.of(file), zoneNeeded, Optional.empty(), List.of(), List.of(), problem);
    }

    /** Whether the draft can be analysed. */
    boolean isSound() {
        return file.isPresent() && problem.isEmpty();
    }

    /** The columns that may be planes. */
    List<String> spareColumns() {
        return file.stream()
                .flatMap(read -> read.measurements().columns().stream())
                .filter(column -> column.quantity().repeats())
                .map(Column::header)
                .toList();
    }

    /** The names among which a column can be chosen. */
    List<String> columns() {
        return Stream.concat(
                        file.stream()
                                .flatMap(read -> read.measurements().columns().stream())
                                .map(Column::header),
                        preview.filter(start -> file.isEmpty()).stream().flatMap(start -> start.columns().stream()))
                .toList();
    }
}
