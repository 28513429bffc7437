package org.heliotilt.station.findings;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.core.Site;
import org.heliotilt.core.read.ReadOptions;
import org.heliotilt.io.records.Clock;
import org.heliotilt.io.records.ReadingSettings;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.edits.Corrections;
import org.heliotilt.station.findings.Envelope.Timing;

/** Finds data that lead or lag the sun, throughout or for a part of the time, and a longitude of the wrong sign. */
final class ClockCheck {
    private static final double TOLERATED_MINUTES = 10;

    /** A day's pull towards its own offset is capped, so that a few cloudy days cannot outweigh the rest. */
    private static final double DAY_COST_CAP_MINUTES = 30;

    /** It takes three clear days to show that the clock has jumped. */
    private static final double JUMP_COST = 2.5 * DAY_COST_CAP_MINUTES;

    private static final double GRID_MINUTES = 5;
    private static final int GRID_REACH = 30;

    /** One zone for each common rule of summer time. */
    private static final List<String> SUMMER_TIME_ZONES = List.of(
            "Europe/London",
            "Europe/Berlin",
            "Europe/Athens",
            "America/Halifax",
            "America/New_York",
            "America/Chicago",
            "America/Denver",
            "America/Los_Angeles",
            "America/Anchorage",
            "America/Santiago",
            "Australia/Adelaide",
            "Australia/Sydney",
            "Pacific/Auckland");

    /** Days with one clock. The offset is NaN if they do not show it, and {@code sure} if it is beyond doubt. */
    private record Period(int from, int to, double late, boolean sure) {}

    private final Sample sample;
    private final Envelope envelope;
    private final double[] byBeam;

    ClockCheck(Sample sample) {
        this.sample = sample;
        this.envelope = new Envelope(sample, sample.site().latitudeDeg());
        this.byBeam = IntStream.range(0, sample.days())
                .mapToDouble(day -> BeamTiming.late(sample, day))
                .toArray();
    }

    /** Takes whether the zone of the stamps is the user's to choose. */
    Optional<Finding> run(boolean zoneIsOpen) {
        Period all = period(0, sample.days());
        if (Double.isNaN(all.late())) {
            return Optional.empty();
        }
        List<Period> periods = split(all.late());
        if (periods.size() > 1 && periods.stream().anyMatch(Period::sure)) {
            periods.forEach(period -> sample.setLate(period.from(), period.to(), period.late()));
            return Optional.of(jump(periods, zoneIsOpen));
        }
        if (!all.sure()) {
            return Optional.empty();
        }
        return Optional.of(isMirrored(all.late()) ? longitude(all.late()) : offset(all.late()));
    }

    private Period period(int from, int to) {
        double tolerated = TOLERATED_MINUTES * (sample.blockMinutes() >= 60 ? sample.leeway() : 1);
        Tally beam = new Tally();
        IntStream.range(from, to).forEach(day -> beam.add(byBeam[day]));
        Optional<Timing> timing = envelope.timing(from, to);
        double late = timing.map(Timing::late).orElse(Double.NaN);
        double doubt = timing.map(found -> Math.max(0, found.shortfall())).orElse(Double.NaN);
        // A DNI that was derived under the wrong clock agrees with that clock, so dawn and dusk may overrule the beam.
        if (beam.count() > 0
                && !(Math.abs(Math.IEEEremainder(beam.median() - late, 1440)) > doubt + TOLERATED_MINUTES)) {
            return new Period(from, to, beam.median(), Math.abs(beam.median()) > tolerated);
        }
        // A hill or a daily cloud cuts one end of the day, and leaves the twilight where it was.
        double twilight = envelope.twilight(from, to);
        if (Math.abs(twilight - late) > TOLERATED_MINUTES / 2
                && Math.abs(twilight - late) < doubt + TOLERATED_MINUTES
                && doubt > TOLERATED_MINUTES) {
            return new Period(
                    from, to, twilight, Math.abs(twilight) > TOLERATED_MINUTES + (to - from >= 10 ? doubt / 4 : doubt));
        }
        // Over many days cloud shortens mornings and evenings more nearly alike.
        double allowed = tolerated + (to - from >= 10 ? doubt / 2 : doubt);
        return new Period(from, to, late, Math.abs(late) > allowed);
    }

    /** Cuts the days where the offset changes, by the cheapest path through a grid of offsets. */
    private List<Period> split(double centre) {
        int days = sample.days();
        int states = 2 * GRID_REACH + 1;
        double[] cost = new double[states];
        int[][] before = new int[days][states];
        for (int day = 0; day < days; day++) {
            Timing timing = Double.isNaN(byBeam[day])
                    ? envelope.timing(day, day + 1).orElse(new Timing(0, 1e6))
                    : new Timing(byBeam[day], 0);
            double weight = 1 / (1 + Math.pow(Math.max(0, timing.shortfall()) / TOLERATED_MINUTES, 2));
            int cheapest = cheapest(cost);
            double jumped = cost[cheapest] + JUMP_COST;
            for (int state = 0; state < states; state++) {
                double off = Math.abs(
                        Math.IEEEremainder(centre + (state - GRID_REACH) * GRID_MINUTES - timing.late(), 1440));
                before[day][state] = cost[state] <= jumped ? state : cheapest;
                cost[state] = Math.min(cost[state], jumped) + weight * Math.min(off, DAY_COST_CAP_MINUTES);
            }
        }
        List<Period> periods = new ArrayList<>();
        int state = cheapest(cost);
        for (int day = days - 1, end = days; day >= 0; day--) {
            if (day == 0 || before[day][state] != state) {
                Period period = period(day, end);
                if (!periods.isEmpty()
                        && !(Math.abs(period.late() - periods.getFirst().late()) > TOLERATED_MINUTES)) {
                    period = period(day, periods.removeFirst().to());
                }
                periods.addFirst(period);
                state = before[day][state];
                end = day;
            }
        }
        periods.removeIf(period -> Double.isNaN(period.late()));
        return periods;
    }

    private static int cheapest(double[] cost) {
        int best = 0;
        for (int state = 1; state < cost.length; state++) {
            best = cost[state] < cost[best] ? state : best;
        }
        return best;
    }

    private Finding jump(List<Period> periods, boolean zoneIsOpen) {
        String evidence = "The clock jumps. "
                + periods.stream()
                        .map(period -> "From " + sample.date(period.from()) + " to " + sample.date(period.to() - 1)
                                + " the data " + (period.sure() ? against(period.late()) : "agree with the sun") + ".")
                        .collect(Collectors.joining(" "));
        double size = periods.stream()
                .map(Period::late)
                .max(Comparator.comparingDouble(Math::abs))
                .orElseThrow();
        Optional<String> zone = SUMMER_TIME_ZONES.stream()
                .filter(name -> zoneIsOpen && explains(ZoneId.of(name), periods))
                .findFirst();
        Finding finding = new Finding(
                Finding.Kind.CLOCK_OFFSET,
                List.of(),
                evidence,
                size,
                "min",
                zone.map(name -> "The clock follows summer time: give " + ReadingSettings.ZONE.as(name)
                                + ", or your own zone with that rule.")
                        .orElse("If the clock follows summer time, name its zone with " + ReadingSettings.ZONE
                                + "; if it does not, give a fixed offset."
                                + " Otherwise study each period by itself, with its own " + ReadingSettings.SHIFT
                                + "."));
        return zone.map(name -> finding.fixedBy(study -> study.withReading(ReadOptions.ZONE, name)))
                .orElse(finding);
    }

    /** Whether reading the stamps in a zone would remove the offset of every period. */
    private boolean explains(ZoneId zone, List<Period> periods) {
        return periods.stream().allMatch(period -> {
            Instant middle = Instant.ofEpochMilli(sample.dayMillis((period.from() + period.to()) / 2));
            int seconds = zone.getRules().getOffset(middle).getTotalSeconds()
                    - sample.time().zone().getRules().getOffset(middle).getTotalSeconds();
            return Math.abs(period.late() - seconds / 60.0) < 1.5 * TOLERATED_MINUTES;
        });
    }

    /** Whether the offset is that of the longitude's mirror image, and the zone does not speak against it. */
    private boolean isMirrored(double late) {
        double longitude = sample.site().longitudeDeg();
        double misfit = Math.abs(Math.IEEEremainder(late - 2 * longitude * Sample.MINUTES_PER_DEGREE, 1440));
        int zoneSeconds = sample.time()
                .zone()
                .getRules()
                .getStandardOffset(Instant.ofEpochMilli(sample.dayMillis(0)))
                .getTotalSeconds();
        boolean likely = zoneSeconds == 0
                ? Math.abs(late) > 150 || misfit < Math.abs(Math.IEEEremainder(late, 30))
                : zoneSeconds * longitude < 0
                        && (Math.abs(late) > 75 || misfit < Math.abs(Math.IEEEremainder(late, 30)));
        return misfit < 1.5 * TOLERATED_MINUTES && likely;
    }

    private Finding longitude(double late) {
        Site site = sample.site();
        String mirrored = Tally.plain(-site.longitudeDeg(), 9);
        sample.moveTo(new Site(site.latitudeDeg(), -site.longitudeDeg(), site.elevationM()));
        return new Finding(
                        Finding.Kind.LOCATION,
                        List.of(),
                        "The data " + against(late) + ", just as they would at longitude " + mirrored + ".",
                        -2 * site.longitudeDeg(),
                        "deg",
                        "Give " + Study.LONGITUDE.as(mirrored)
                                + ": east is positive. If the longitude is right, check the sign of "
                                + ReadingSettings.ZONE + ".")
                .fixedBy(study -> study.withSetting(Study.LONGITUDE, mirrored));
    }

    private Finding offset(double late) {
        double step = sample.time().stepMillis() / 60_000.0;
        // Clocks are wrong by half hours and stamps by half steps; the estimate is good to some minutes.
        double round = Stream.of(30.0, step / 2)
                .filter(unit -> unit >= 5 && Math.abs(Math.IEEEremainder(late, unit)) <= Math.min(7, unit / 3))
                .findFirst()
                .map(unit -> unit * Math.rint(late / unit))
                .orElse(Math.rint(late));
        sample.setLate(0, sample.days(), round);
        List<String> causes = new ArrayList<>();
        if (Math.abs(round) == step || Math.abs(round) == step / 2) {
            causes.add(ReadingSettings.STAMP.toString());
        }
        if (round % 30 == 0
                && sample.time().zone() instanceof ZoneOffset zone
                && sample.reading().get(Corrections.SHIFT).isEmpty()) {
            double hours = zone.getTotalSeconds() / 3600.0 + round / 60;
            causes.add(ReadingSettings.ZONE + " (the data fit "
                    + Clock.offset(Math.abs(hours) > 14 ? hours - Math.copySign(24, hours) : hours)
                            .getId()
                            .replace("Z", "UTC")
                    + ")");
        }
        String cause = causes.isEmpty()
                ? "Move the records with "
                : "Check " + String.join(" and ", causes) + ", or move the records with ";
        return new Finding(
                        Finding.Kind.CLOCK_OFFSET,
                        List.of(),
                        "The data " + against(late) + ", judged by the course of " + sample.days()
                                + (sample.days() == 1 ? " day." : " days."),
                        late,
                        "min",
                        cause + ReadingSettings.SHIFT.as(Fixes.total(sample, Corrections.SHIFT, -round)) + ".")
                .fixedBy(Fixes.adding(Corrections.SHIFT, -round));
    }

    private static String against(double late) {
        return (late > 0 ? "lag" : "lead") + " the sun by " + Math.round(Math.abs(late)) + " min";
    }
}
