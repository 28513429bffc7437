package org.heliotilt.analysis.orientation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.read.StationReader;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.Mount;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Shading;

/**
 * The weather files of a folder, by their distance from a place.
 *
 * @param stations the nearest first
 * @param skipped the files that could not be read, or do not say where their station is
 */
public record NearestStations(List<Candidate> stations, List<Path> skipped) {
    private static final double EARTH_RADIUS_KM = 6371.0088;

    /** One weather file. */
    public record Candidate(Path file, String name, Site site, double distanceKm) {
        /** A study with this file for its data. Its horizon, its modelled planes and its choices stay. */
        public Study asDataOf(Study study) {
            Study changed = Study.EMPTY
                    .withName(study.name())
                    .withNotes(study.notes())
                    .withSources(List.of(SourceFile.of(file)))
                    .withPlanes(study.planes().stream()
                            .filter(plane -> !(plane.mount() instanceof Mount.Logged))
                            .map(StudyPlane::unmeasured)
                            .distinct()
                            .toList())
                    .withCoefficientFiles(study.coefficientFiles())
                    .withHorizon(study.horizon())
                    .withSettings(none -> study.settings());
            for (Setting<?> setting : List.of(
                    Study.LATITUDE, Study.LONGITUDE, Study.ELEVATION, Selection.FROM, Selection.TO, Shading.STATION)) {
                changed = changed.withSetting(setting, "");
            }
            return changed;
        }
    }

    /** Reads every file in a folder and below it. */
    public static NearestStations in(Path folder, Site place, Catalog catalog, Progress progress) {
        List<Path> files = files(folder);
        Map<String, StationReader> readers = catalog.readers();
        List<Candidate> stations = new ArrayList<>();
        List<Path> skipped = new ArrayList<>();
        for (Path file : files) {
            progress.checkCancelled();
            progress.report("Reading the stations", (double) (stations.size() + skipped.size()) / files.size());
            try {
                StationFile read = StudyLoader.load(
                        Study.EMPTY.withSources(List.of(new SourceFile(file, ""))), readers, Progress.NONE);
                read.site()
                        .ifPresentOrElse(
                                site -> stations.add(new Candidate(file, read.name(), site, distanceKm(place, site))),
                                () -> skipped.add(file));
            } catch (InputException e) {
                skipped.add(file);
            }
        }
        if (stations.isEmpty()) {
            throw InputException.in(
                    folder,
                    "None of its " + files.size() + " files is a weather file that says where its station is.",
                    "Choose a folder of TMY, EPW, SAM, PVGIS or BSRN files.");
        }
        stations.sort(Comparator.comparingDouble(Candidate::distanceKm));
        return new NearestStations(List.copyOf(stations), List.copyOf(skipped));
    }

    private static List<Path> files(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw InputException.in(folder, "There is no such folder.", "Give a folder of weather files.");
        }
        try (Stream<Path> all = Files.walk(folder.toRealPath())) {
            Path real = folder.toRealPath();
            return all.filter(Files::isRegularFile)
                    .map(file -> folder.resolve(real.relativize(file)))
                    .sorted()
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    folder + ": It cannot be listed (" + e.getMessage() + "). Check its permissions.", e);
        }
    }

    /** Along a great circle, by the haversine formula. */
    static double distanceKm(Site one, Site other) {
        double north = Math.sin(Math.toRadians(other.latitudeDeg() - one.latitudeDeg()) / 2);
        double east = Math.sin(Math.toRadians(other.longitudeDeg() - one.longitudeDeg()) / 2);
        double haversine = north * north
                + Math.cos(Math.toRadians(one.latitudeDeg()))
                        * Math.cos(Math.toRadians(other.latitudeDeg()))
                        * east
                        * east;
        return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(haversine)));
    }
}
