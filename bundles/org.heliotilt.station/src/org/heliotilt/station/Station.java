package org.heliotilt.station;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.core.sun.Ephemeris;
import org.heliotilt.core.sun.Geometry;
import org.heliotilt.core.sun.SunTrack;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyPlane;

/** Measurements with their site, sun and days. */
public record Station(Site site, Measurements measurements, SunTrack sun, Days days, List<MeasuredPlane> planes) {
    /** In longer records the sun has no one place. */
    public static final long LONGEST_STEP_MILLIS = 3 * 3_600_000;

    public Station {
        planes = List.copyOf(planes);
    }

    /** Places the sun over what a study's files hold. */
    public static Station of(Study study, StationFile file) {
        Site site = site(study, file);
        Measurements measurements = file.measurements();
        SunTrack sun = new SunTrack(measurements.time(), new Ephemeris(site, geometry(study)));
        return new Station(site, measurements, sun, new Days(measurements.time(), site), planes(study, measurements));
    }

    /** The same files under a changed study. The sun is placed again only if it has moved. */
    public Station under(Study study, StationFile file) {
        boolean sameSun = site.equals(site(study, file)) && sun.ephemeris().geometry() == geometry(study);
        return sameSun
                ? new Station(site, file.measurements(), sun, days, planes(study, file.measurements()))
                : of(study, file);
    }

    /** The same records with other values. */
    public Station with(Measurements other) {
        return new Station(
                site,
                other,
                sun,
                days,
                planes.stream()
                        .map(plane -> new MeasuredPlane(
                                plane.declared(), other.column(plane.name()).orElseThrow()))
                        .toList());
    }

    public TimeAxis time() {
        return measurements.time();
    }

    private static Geometry geometry(Study study) {
        return Study.GEOMETRY.in(study.settings());
    }

    /** Whether the study or its files say where the station is. */
    public static boolean isPlaced(Study study, StationFile file) {
        return file.site().isPresent()
                || Study.LATITUDE.isIn(study.settings()) && Study.LONGITUDE.isIn(study.settings());
    }

    /** The site of the files, with what the study says in its place; an InputException if neither gives one. */
    public static Site site(Study study, StationFile file) {
        Settings settings = study.settings();
        Optional<Site> given = file.site();
        if (!isPlaced(study, file)) {
            throw new InputException("The data do not say where the station is. Give its latitude and longitude" + " ("
                    + Study.LATITUDE + " and " + Study.LONGITUDE + ", north and east positive).");
        }
        Site base = given.orElse(new Site(0, 0, 0));
        try {
            return new Site(
                    Study.LATITUDE.given(settings).orElse(base.latitudeDeg()),
                    Study.LONGITUDE.given(settings).orElse(base.longitudeDeg()),
                    Study.ELEVATION.given(settings).orElse(base.elevationM()));
        } catch (IllegalArgumentException e) {
            throw new InputException(e.getMessage() + ".", e);
        }
    }

    private static List<MeasuredPlane> planes(Study study, Measurements measurements) {
        Map<String, MeasuredPlane> planes = new LinkedHashMap<>();
        for (StudyPlane declared : study.measuredPlanes()) {
            Column column = measurements
                    .column(declared.column())
                    .orElseThrow(() -> new InputException("There is no column '" + declared.column()
                            + "' for the plane " + declared.angles() + ". The columns are: "
                            + String.join(
                                    ", ",
                                    measurements.columns().stream()
                                            .map(Column::header)
                                            .toList()) + "."));
            if (planes.put(column.name(), new MeasuredPlane(declared, column)) != null) {
                throw new InputException(
                        "The column '" + declared.column() + "' is given for two planes. Keep one of them.");
            }
        }
        return List.copyOf(planes.values());
    }
}
