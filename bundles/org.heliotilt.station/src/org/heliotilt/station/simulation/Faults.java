package org.heliotilt.station.simulation;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Plane;
import org.heliotilt.io.study.StudyPlane;

/** What a simulated station really is, behind its study. Of two faults that set one value, the later holds. */
record Faults(SimulatedStation station) {

    /** Throws {@link InputException} for a fault that this station cannot have. */
    void check() {
        for (Fault fault : station.faults()) {
            boolean angle = fault.kind() == Fault.Kind.AZIMUTH || fault.kind() == Fault.Kind.TILT;
            List<String> columns = Stream.concat(
                            angle ? Stream.empty() : Stream.of("ghi", "dni", "dhi"),
                            station.planes().stream()
                                    .filter(plane -> !(angle && plane.moves()))
                                    .map(StudyPlane::column))
                    .toList();
            if (!fault.column().isEmpty() && !columns.contains(fault.column())) {
                throw new InputException("The fault " + fault.text() + " names no " + (angle ? "fixed plane" : "sensor")
                        + " of this station. Choose from: " + String.join(", ", columns) + ".");
            }
            if (fault.from()
                    .filter(day -> !day.isBefore(station.firstDay().plusDays(station.days())))
                    .isPresent()) {
                throw new InputException("The fault " + fault.text() + " begins after the last simulated day.");
            }
        }
    }

    double value(Fault.Kind kind, String column, double sound) {
        return of(kind, column).mapToDouble(Fault::value).reduce(sound, (earlier, later) -> later);
    }

    private Stream<Fault> of(Fault.Kind kind, String column) {
        return station.faults().stream()
                .filter(fault -> fault.kind() == kind && fault.column().equals(column));
    }

    /** A sensor's gain on a day, counted from 0. */
    double gain(String column, int day) {
        LocalDate date = station.firstDay().plusDays(day);
        double step = of(Fault.Kind.GAIN, column)
                .filter(fault -> !fault.from().orElse(date).isAfter(date))
                .sorted(Comparator.comparing(fault -> fault.from().orElse(LocalDate.MIN)))
                .mapToDouble(Fault::value)
                .reduce(1, (earlier, later) -> later);
        return step * (1 + (value(Fault.Kind.DRIFT, column, 1) - 1) * day / Math.max(1, station.days() - 1));
    }

    StudyPlane actual(StudyPlane declared) {
        StudyPlane plane = declared.withAngularLoss(value(Fault.Kind.ANGULAR, "", declared.angularLoss()));
        return plane.moves()
                ? plane
                : plane.withPlane(Plane.facing(
                        value(Fault.Kind.TILT, plane.column(), plane.plane().tiltDeg()),
                        value(Fault.Kind.AZIMUTH, plane.column(), plane.plane().azimuthDeg())));
    }
}
