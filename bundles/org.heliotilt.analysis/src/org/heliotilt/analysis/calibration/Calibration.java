package org.heliotilt.analysis.calibration;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.Decomposed;

/**
 * A station's terms as its own record shows them. This checks consistency with the GHI sensor, and is no traceable
 * calibration.
 *
 * @param terms each for the whole record; one that changes is followed by its periods
 * @param overcast the evidence for the gain of DHI
 * @param misfit what the fitted sky leaves unexplained on a plane at one time of day, as a share of its diffuse light
 * @param days how many have usable records
 * @param records how many were fitted
 */
public record Calibration(
        Dataset data,
        List<Term> terms,
        List<HorizontalEvidence.OvercastDay> overcast,
        double misfit,
        int days,
        int records) {

    /** The misfit that is allowed for until it has been measured. */
    private static final double FIRST_MISFIT = 0.03;

    /** Noise alone can feign a smaller one. */
    private static final double NO_MISFIT = 0.005;

    /** With one or two planes the sky takes up most of the misfit, so it is assumed to be like that of real stations. */
    private static final double MISFIT_OF_ONE_PLANE = 0.05;

    private static final double MISFIT_OF_TWO_PLANES = 0.02;

    /** Beyond this many minutes, records were chosen and compared under a wrong sun, so all is done again. */
    private static final double LARGE_SHIFT_MINUTES = 4;

    public Calibration {
        terms = List.copyOf(terms);
        overcast = List.copyOf(overcast);
    }

    /** Fits the terms together with any Perez sky. */
    public static Calibration of(Dataset data, Progress progress) {
        return of(data, PerezFamily.anySky(), progress);
    }

    /** Fits the terms together with a sky; an InputException if no record is usable. */
    public static Calibration of(Dataset given, SkyFamily sky, Progress progress) {
        Dataset data = Decomposed.FEED.isIn(given.settings())
                ? given.under(given.study().withSetting(Decomposed.FEED, ""))
                : given;
        progress.report("Calibrating", 0);
        JointFit fit = fit(data, sky, progress);
        double minutes = fit.ofStation(0)[fit.setup.layouts().getFirst().clock.first()];
        double shift = Math.abs(minutes) > LARGE_SHIFT_MINUTES ? Math.rint(minutes) : 0;
        if (shift != 0) {
            progress.report("Calibrating", 0.5);
            fit = fit(data.under(Remedies.shifted(data.study(), shift)), sky, progress);
        }
        Layout layout = fit.setup.layouts().getFirst();
        StationSample sample = layout.sample;
        return new Calibration(
                given,
                new Judge(fit, shift).terms(),
                IntStream.range(0, layout.overcast.size())
                        .mapToObj(i -> new HorizontalEvidence.OvercastDay(
                                sample.date(layout.overcast.days()[i]),
                                layout.overcast.values()[i]))
                        .toList(),
                fit.setup.misfit(),
                fit.sums.days.size(),
                sample.size());
    }

    private static JointFit fit(Dataset data, SkyFamily sky, Progress progress) {
        StationSample sample = StationSample.whole(data);
        if (sample.horizontal.isEmpty()) {
            throw new InputException(
                    "No daylight record is fit for a calibration. Check the site, the clock, the period and the screening.");
        }
        return fit(List.of(Layout.of(sample)), sky, progress);
    }

    /** Measures the misfit, finds the periods, and fits again allowing for both. */
    static JointFit fit(List<Layout> layouts, SkyFamily sky, Progress progress) {
        long planes = layouts.stream()
                .mapToLong(layout -> IntStream.range(0, layout.sample.planes())
                        .filter(plane -> layout.sample.daysOf(plane) > 0)
                        .count())
                .sum();
        double least = planes < 2 ? MISFIT_OF_ONE_PLANE : planes == 2 ? MISFIT_OF_TWO_PLANES : 0;
        JointFit fit = new JointFit(
                new JointFit.Setup(
                        layouts,
                        sky,
                        JointFit.Freedom.BOTH,
                        JointFit.Weighing.FOR_TERMS,
                        Math.max(least, FIRST_MISFIT),
                        false,
                        date -> true),
                null,
                progress);
        fit = Periods.refine(fit, Math.max(least, new Uncertainty(fit).misfit()), progress);
        double misfit = Math.max(least, new Uncertainty(fit).misfit());
        return new JointFit(fit.setup.allowingFor(misfit < NO_MISFIT ? 0 : misfit), fit, progress);
    }

    /** A term for the whole record, if the station has it. */
    public Optional<Term> term(TermKind kind, String column) {
        return terms.stream()
                .filter(term -> term.kind() == kind && term.column().equals(column))
                .findFirst();
    }

    /** The terms that are off, by period where they change. */
    public List<Term> faults() {
        return terms.stream()
                .filter(term -> term.status() == Term.Status.OFF)
                .filter(term -> term.period().isPresent()
                        || terms.stream().filter(term::isLike).count() == 1)
                .toList();
    }

    /** The faults that {@link #applied} corrects: all but an albedo by period, which a study cannot hold. */
    public List<Term> correctable() {
        return faults().stream()
                .filter(term -> term.kind() == TermKind.GAIN || term.period().isEmpty())
                .toList();
    }

    /** The study with its faults corrected by ordinary edits and settings. */
    public Study applied() {
        Study study = data.study();
        for (Term term : correctable()) {
            study = Remedies.applied(study, term, data);
        }
        return study;
    }
}
