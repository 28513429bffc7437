package org.heliotilt.station.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heliotilt.core.series.Quantity;
import org.heliotilt.io.study.StudyPlane;
import org.heliotilt.station.MeasuredPlane;
import org.heliotilt.station.Orientation;
import org.heliotilt.station.horizon.Direction;
import org.heliotilt.station.sky.Response;

/**
 * Tests the tilted sensors against the brightest and the darkest sky that the horizontal ones allow. No diffuse model
 * takes part, so none is favoured: the bright bound takes the diffuse light as all circumsolar or as all in view,
 * whichever gives more, over fresh snow; the dark bound takes a fifth of the isotropic value over black ground.
 */
final class TiltedChecks {
    private static final double SNOW_ALBEDO = 0.9;
    private static final double DARKEST_SKY_SHARE = 0.2;

    /** Allowed for the sensor's alignment. */
    private static final double ALIGNMENT_DEG = 2;

    private static final double SUN_DEG_PER_HOUR = 15;
    private static final long BOTH = Flag.TILTED_HIGH.bit() | Flag.TILTED_LOW.bit();

    /** Has a normal if the plane is fixed. */
    private record Target(FlagSheet sheet, StudyPlane plane, Orientation orientation, Optional<Direction> normal) {}

    private final DaySheets day;
    private final Target[] targets;
    private final FlagSheet ghi;
    private final FlagSheet dni;
    private final FlagSheet dhi;

    /** How far the cosine of incidence may stray from that of the record's middle. */
    private final double play;

    TiltedChecks(DaySheets day) {
        this.day = day;
        ghi = day.of(Quantity.GHI);
        dni = day.of(Quantity.DNI);
        dhi = day.of(Quantity.DHI);
        play = Math.toRadians(ALIGNMENT_DEG + SUN_DEG_PER_HOUR * day.time.stepHours() / 2);
        List<Target> found = new ArrayList<>();
        for (MeasuredPlane plane : day.station.planes()) {
            StudyPlane declared = plane.declared();
            found.add(new Target(
                    day.of(plane.name()),
                    declared,
                    Orientation.of(declared.mount(), day.station),
                    declared.moves() ? Optional.empty() : Optional.of(Direction.of(plane.plane()))));
        }
        targets = found.toArray(new Target[0]);
    }

    /** Comes after the tests of the horizontal sensors, since a doubtful sky is no yardstick. */
    void run() {
        for (Target target : targets) {
            impossible(target.sheet);
        }
        for (int record = day.dawn; targets.length > 0 && record < day.dusk; record++) {
            long doubts = day.rules.harmful(ghi.raised(record))
                    | day.rules.harmful(dni.raised(record))
                    | day.rules.harmful(dhi.raised(record));
            if (doubts == 0 && day.isDaylight(record)) {
                bounds(record);
            }
        }
    }

    /** BSRN's limit of GHI, for a sun that is either down or square on the plane. */
    private void impossible(FlagSheet sheet) {
        sheet.testedEverywhere(Flag.TILTED_IMPOSSIBLE.bit());
        if (sheet.nightStaysBelow(100)
                && sheet.staysWithin(Double.NEGATIVE_INFINITY, 1.5 * day.sun.extraterrestrial(day.from))) {
            return;
        }
        for (int record = day.from; record < day.to; record++) {
            double above = day.mu(record) == 0 ? 0 : day.sun.extraterrestrial(record);
            sheet.atMost(record, Flag.TILTED_IMPOSSIBLE, sheet.at(record), 1.5 * above + 100);
        }
    }

    private void bounds(int record) {
        double mu = day.mu(record);
        double global = day.light(ghi, record);
        double diffuse = day.light(dhi, record);
        double direct = day.light(dni, record);
        if (!dni.exists()) {
            direct = dhi.exists() ? Math.max(0, global - diffuse) / mu : 0;
        }
        if (!dhi.exists()) {
            diffuse = Math.max(0, global - direct * mu);
        }
        global = ghi.exists() ? global : diffuse + direct * mu;
        if (Double.isNaN(global + diffuse + direct)) {
            return;
        }
        double azimuth = Math.toRadians(day.sun.azimuthDeg(record));
        double level = Math.sqrt(1 - mu * mu);
        double east = level * Math.sin(azimuth);
        double north = level * Math.cos(azimuth);
        double high = day.rules.get(Limit.TILTED_HIGH);
        double low = day.rules.get(Limit.TILTED_LOW);
        double margin = day.rules.get(Limit.TILTED_MARGIN);
        for (Target target : targets) {
            double value = day.light(target.sheet, record);
            if (Double.isNaN(value) || !target.orientation.isKnown(record)) {
                continue;
            }
            boolean fixed = target.normal.isPresent();
            Direction normal = fixed
                    ? target.normal.get()
                    : Direction.of(target.orientation.at(record).plane());
            double cosine = east * normal.east() + north * normal.north() + mu * normal.up();
            // A plane that moves may turn as far as the sun does.
            double stray = fixed ? play : 2 * play;
            double most = Math.max(0, cosine + stray);
            double least = Math.max(0, cosine - stray);
            double bright =
                    direct * most + diffuse * Math.max(1, most / mu) + SNOW_ALBEDO * global * (1 - normal.up()) / 2;
            double dark = direct * least * Math.min(1, Response.toBeam(target.plane, least))
                    + DARKEST_SKY_SHARE * diffuse * (1 + normal.up()) / 2;
            target.sheet.enter(
                    record,
                    BOTH,
                    FlagSheet.ifAbove(value, high * bright + margin, Flag.TILTED_HIGH.bit())
                            | FlagSheet.ifAbove(low * dark - margin, value, Flag.TILTED_LOW.bit()));
        }
    }
}
