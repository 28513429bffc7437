package org.heliotilt.analysis.azimuth;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.Plane;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Measurements;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.MeasuredPlane;

/**
 * What one method says of one plane.
 *
 * @param azimuthDeg a compass bearing; NaN if the data do not suit the method, and the remarks then say why
 * @param uncertaintyDeg a standard uncertainty
 * @param tiltDeg the fitted tilt; NaN if it was not fitted
 * @param days on how many days the estimate rests
 */
public record Estimate(
        MeasuredPlane plane,
        Method method,
        String model,
        double azimuthDeg,
        double uncertaintyDeg,
        double tiltDeg,
        int days,
        Evidence evidence,
        List<String> remarks) {
    /** The ways to estimate an azimuth. */
    public enum Method {
        /** From the time of each clear day's peak. */
        PEAK,
        /** From the transposition that fits best. */
        FIT
    }

    /** What an estimate rests on. Azimuths are given as turns from the declared one, clockwise. */
    public sealed interface Evidence {}

    /** The data do not suit the method. */
    public record None() implements Evidence {}

    /** The relative RMS deviation, in percent, at each turn. */
    public record ErrorCurve(double[] turnsDeg, double[] percents) implements Evidence {}

    /** Each clear day's estimate, and the places in that list at which the plane had moved. */
    public record DailySeries(List<LocalDate> dates, double[] turnsDeg, int[] moves) implements Evidence {}

    static Estimate unsuited(MeasuredPlane plane, Method method, String model, String reason) {
        return new Estimate(plane, method, model, Double.NaN, Double.NaN, Double.NaN, 0, new None(), List.of(reason));
    }

    public boolean isFound() {
        return !Double.isNaN(azimuthDeg);
    }

    /** The study's azimuth; NaN for a plane that moves. */
    public double declaredDeg() {
        return plane.declared().moves() ? Double.NaN : plane.plane().azimuthDeg();
    }

    /** How far the estimate lies clockwise of the declared azimuth. */
    public double turnDeg() {
        return Math.IEEEremainder(azimuthDeg - declaredDeg(), 360);
    }

    /** Whether it lies more than twice its uncertainty from the declared azimuth. */
    public boolean contradictsStudy() {
        return Math.abs(turnDeg()) > 2 * uncertaintyDeg;
    }

    /** The plane as it was found, to a tenth of a degree. */
    public Plane found() {
        return new Plane(
                Double.isNaN(tiltDeg) ? plane.plane().tiltDeg() : Math.rint(10 * tiltDeg) / 10,
                Math.floorMod(Math.round(10 * azimuthDeg), 3600) / 10.0);
    }

    /** The study, of which these are the data, with the plane as it was found. */
    Study correct(Study study, Measurements measurements) {
        return study.withPlanes(study.planes().stream()
                .map(each -> each.isMeasured()
                                && measurements
                                        .column(each.column())
                                        .map(Column::name)
                                        .equals(Optional.of(plane.name()))
                        ? each.withPlane(found())
                        : each)
                .toList());
    }
}
