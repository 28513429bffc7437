package org.heliotilt.analysis.calibration;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.analysis.compare.Interval;

/** Turns the joint fit of one station into terms, each with its status and what stands in its way. */
final class Judge {

    /** Another unknown is named if it causes this share of a term's variance, or has this correlation with it. */
    private static final double NOTABLE_SHARE = 0.15;

    private static final double NOTABLE_CORRELATION = 0.7;

    /** A term whose own prior causes this share has hardly been seen. */
    private static final double MOSTLY = 0.9;

    /** In degrees: a flatter plane has no azimuth to speak of, and may lean any way. */
    private static final double LEVEL_TILT = 2;

    /** Times the variance of DHI / GHI under overcast. Simulations with 1 and 5 % of noise show about half as much. */
    private static final double DILUTION = 30;

    /** In half-widths of an interval. */
    private static final double FAR_OUTSIDE = 1.5;

    /** Why the record cannot show a term, whatever the fit makes of it. */
    private record Obstacle(String confounder, String advice) {}

    private final JointFit fit;
    private final Uncertainty uncertainty;
    private final Layout layout;
    private final StationSample sample;
    private final int first;
    private final double shiftMinutes;

    /** Takes the minutes by which the records were moved before the fit. */
    Judge(JointFit fit, double shiftMinutes) {
        this.fit = fit;
        this.shiftMinutes = shiftMinutes;
        uncertainty = new Uncertainty(fit);
        layout = fit.setup.layouts().getFirst();
        sample = layout.sample;
        first = fit.setup.first(0);
    }

    /** Every term for the whole record; one that changes is followed by its periods. */
    List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (Slot slot : layout.slots.stream().filter(layout::has).toList()) {
            List<Term> periods =
                    slot.places().mapToObj(place -> term(slot, place)).toList();
            if (periods.size() > 1) {
                terms.add(overall(slot, periods));
            }
            terms.addAll(periods);
        }
        return terms;
    }

    private int[] daysOf(Slot slot, int place) {
        int[] used = IntStream.range(0, sample.days())
                .filter(day -> sample.records[day].length > 0)
                .toArray();
        return IntStream.rangeClosed(used[0], used[used.length - 1])
                .filter(day -> slot.on(day) == place)
                .toArray();
    }

    private Term term(Slot slot, int place) {
        TermKind kind = slot.kind();
        int at = first + place;
        double declared = layout.declared(slot);
        double difference = fit.values[at] + (kind == TermKind.CLOCK ? shiftMinutes : 0);
        Optional<Obstacle> obstacle = obstacle(slot, at);
        double half = Math.hypot(uncertainty.halfWidth(at), dilution(slot));
        Term.Status status =
                obstacle.isPresent() ? Term.Status.NOT_DETERMINED : status(kind, Math.abs(difference), half);
        boolean open = status == Term.Status.NOT_DETERMINED;

        double estimate = declared + difference;
        estimate -= kind == TermKind.AZIMUTH ? 360 * Math.floor(estimate / 360) : 0;
        // A term that the record cannot show may be anywhere in its prior, whatever the fit makes of it.
        double prior = Uncertainty.Z * Math.max(kind.spread(), fit.spreads[at]);
        double below = obstacle.isPresent() ? Math.max(half, prior + difference) : half;
        double above = obstacle.isPresent() ? Math.max(half, prior - difference) : half;
        int[] days = daysOf(slot, place);
        return new Term(
                kind,
                slot.column(),
                slot.periods() == 1
                        ? Optional.empty()
                        : Optional.of(new DateRange(sample.date(days[0]), sample.date(days[days.length - 1]))),
                declared,
                open ? Double.NaN : estimate,
                interval(kind, estimate - below, estimate + above),
                status,
                obstacle.map(found -> List.of(found.confounder)).orElseGet(() -> confounders(slot, at)),
                obstacle.map(Obstacle::advice).orElse(open ? advice(slot) : ""));
    }

    /** Noise in a beam that is the difference of two sensors makes the planes' gains and the albedo come out low. */
    private double dilution(Slot slot) {
        boolean diluted = slot == layout.albedo || slot.kind() == TermKind.GAIN && slot.plane() >= 0;
        return diluted && !sample.horizontals.measuresDni ? DILUTION * Math.pow(layout.overcast.noise(), 2) : 0;
    }

    private static Interval interval(TermKind kind, double low, double high) {
        if (!Double.isFinite(high - low)) {
            return Interval.UNKNOWN;
        }
        return kind == TermKind.ALBEDO ? new Interval(Math.max(0, low), Math.min(1, high)) : new Interval(low, high);
    }

    /** A wide interval still shows a fault that lies far outside it. */
    private static Term.Status status(TermKind kind, double distance, double half) {
        if (half <= kind.spread()) {
            return distance > Math.max(half, kind.tolerance()) ? Term.Status.OFF : Term.Status.AGREES;
        }
        return distance > FAR_OUTSIDE * half ? Term.Status.OFF : Term.Status.NOT_DETERMINED;
    }

    /** The mean over the days, within an interval that spans all periods. */
    private Term overall(Slot slot, List<Term> periods) {
        Set<Term.Status> statuses = periods.stream().map(Term::status).collect(Collectors.toSet());
        Term.Status status = statuses.contains(Term.Status.OFF)
                ? Term.Status.OFF
                : statuses.contains(Term.Status.NOT_DETERMINED) ? Term.Status.NOT_DETERMINED : Term.Status.AGREES;
        double mean = IntStream.range(0, sample.days())
                .mapToDouble(day -> fit.values[first + slot.on(day)])
                .average()
                .orElseThrow();
        return new Term(
                slot.kind(),
                slot.column(),
                Optional.empty(),
                layout.declared(slot),
                status == Term.Status.NOT_DETERMINED ? Double.NaN : layout.declared(slot) + mean,
                new Interval(
                        periods.stream()
                                .mapToDouble(term -> term.interval().low())
                                .min()
                                .orElseThrow(),
                        periods.stream()
                                .mapToDouble(term -> term.interval().high())
                                .max()
                                .orElseThrow()),
                status,
                List.of(),
                "It changes with time: use its periods.");
    }

    private Optional<Obstacle> obstacle(Slot slot, int at) {
        if (!fit.isFree(at)) {
            return Optional.empty();
        }
        if (slot == layout.dhi || slot == layout.dni && sample.horizontals != Horizontals.ALL) {
            return horizontalObstacle();
        }
        if (slot != layout.clock && slot != layout.dni && sample.planes() == 0) {
            return because("nothing that is measured", "Measure on a tilted plane.");
        }
        if ((slot.plane() < 0 ? uncertainty.days() : sample.daysOf(slot.plane())) < DayBootstrap.FEWEST_DAYS) {
            return because(
                    "the weather of too few days",
                    "Measure for " + DayBootstrap.FEWEST_DAYS + " days at least, and better for weeks.");
        }
        if (sample.horizontals == Horizontals.GHI_ALONE) {
            return because("the errors of the decomposition model", "Measure DHI or DNI.");
        }
        return fit.isSettled()
                ? geometricObstacle(slot)
                : because("a gross fault: the fit does not settle", "Correct the findings of the check first.");
    }

    private Optional<Obstacle> horizontalObstacle() {
        if (sample.horizontals == Horizontals.NO_GHI) {
            return because("the other component: there is no GHI sensor to refer to", "Measure GHI.");
        }
        if (sample.horizontals == Horizontals.NO_DHI) {
            return because("the planes' gains and the sky", "Measure DHI, which closes the sum.");
        }
        return because(
                "the sky: too few days are overcast",
                "Include " + DaySeries.FEWEST_DAYS
                        + " days of thick overcast, or run the DHI sensor unshaded beside the GHI sensor.");
    }

    private Optional<Obstacle> geometricObstacle(Slot slot) {
        boolean angle = slot.kind() == TermKind.TILT || slot.kind() == TermKind.AZIMUTH;
        if (angle && Math.abs(layout.declared(layout.tilts.get(slot.plane())) - 90) > 90 - LEVEL_TILT) {
            return because("the direction in which a level sensor leans", "Use a spirit level.");
        }
        if (slot.kind() == TermKind.GAIN && sample.horizontals == Horizontals.NO_GHI) {
            return because("the gains of DNI and DHI: there is no GHI sensor to refer to", "Measure GHI.");
        }
        return Optional.empty();
    }

    private static Optional<Obstacle> because(String confounder, String advice) {
        return Optional.of(new Obstacle(confounder, advice));
    }

    private List<String> confounders(Slot own, int at) {
        double[] sources = uncertainty.sources(at);
        double notable = NOTABLE_SHARE * Math.pow(uncertainty.halfWidth(at) / Uncertainty.Z, 2);
        List<String> names = new ArrayList<>();
        if (uncertainty.halfWidth(at) <= own.kind().tolerance()) {
            return names;
        }
        for (Slot slot : layout.slots) {
            if (slot != own
                    && slot.places()
                            .anyMatch(place -> sources[first + place] > notable
                                    || Math.abs(uncertainty.correlation(at, first + place)) > NOTABLE_CORRELATION)) {
                names.add(slot.name());
            }
        }
        if (Arrays.stream(sources, 0, first).sum() > notable) {
            names.add("the sky's coefficients");
        }
        if (fit.setup.misfit() > 0
                && Arrays.stream(sources, 0, first + layout.terms).sum() - sources[at] < notable / NOTABLE_SHARE / 2
                && sources[at] < MOSTLY * notable / NOTABLE_SHARE) {
            names.add("the model's misfit");
        }
        if (names.isEmpty() && uncertainty.halfWidth(at) > own.kind().spread()) {
            names.add("the scatter of the readings, on which it has little effect");
        }
        return names;
    }

    private String advice(Slot slot) {
        if (slot == layout.dhi || slot == layout.dni) {
            return "Measure for longer, under overcast and under clear skies.";
        }
        String beam = sample.horizontals.measuresDni ? "" : ", or measure DNI";
        boolean few = sample.planes() < 3;
        return switch (slot.kind()) {
            case GAIN -> "Run this sensor level beside the GHI sensor for a few clear days.";
            case AZIMUTH ->
                (few ? "Add a plane that faces another way" : "Measure through another season") + beam
                        + "; the sun must reach this plane.";
            case TILT -> "Measure through another season" + beam + "; the sun must reach this plane.";
            case ALBEDO -> "Add a sensor that faces down, or a wall beside a flatter plane.";
            case CLOCK -> (few ? "Add an east and a west wall" : "Measure on more clear days") + beam + ".";
            case ANGULAR -> (few ? "Add steep planes that the sun grazes" : "Measure on more clear days") + beam + ".";
        };
    }
}
