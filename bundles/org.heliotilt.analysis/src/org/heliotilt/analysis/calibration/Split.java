package org.heliotilt.analysis.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.io.text.Phrases;

/**
 * The fits that split a refit's gain into instruments and sky: the station terms under the published sky, and both
 * together. Each is made once from all days, and once without each fold. Immutable.
 */
public final class Split {

    /** The misfit of real stations, which sets how large a step in a plane's gain must be. */
    private static final double USUAL_MISFIT = 0.05;

    /** What a station's planes would read by one fit. For one thread. */
    public static final class Reader {
        private final Instruments instruments;
        private final DiffuseModel model;

        private Reader(JointFit fit, int station) {
            instruments = new Instruments(fit.setup.layouts().get(station), fit.ofStation(station));
            model = fit.setup.sky().model(fit.skyParameters());
        }

        /** The reading of each measured plane, by its place, at a record of one of the dataset's days. */
        public IntToDoubleFunction at(int day, int record) {
            Sky sky = instruments.sky(day, record);
            Transposition shared = new Transposition(model, sky);
            return plane -> instruments.gain(plane, day)
                    * instruments.light(plane, instruments.view(plane, record, sky), model, shared);
        }
    }

    /** A term that differs from its declared value by more than its tolerance; {@code direct} if the horizontal sensors show it without any model. */
    public record Change(
            int station, TermKind kind, String column, String period, double declared, double value, boolean direct) {

        /** In the term's spreads. */
        public double size() {
            return Math.abs(value - declared) / kind.spread();
        }

        /** Such as "the gain of dhi is 0.915". */
        public String phrase() {
            return kind.of(column) + " is " + Phrases.plain(kind.round(value))
                    + (kind.unit().isEmpty() ? "" : " " + kind.unit()) + period;
        }
    }

    /** The station terms that go with the sky that is handed out, and that sky. */
    private final JointFit kept;

    private final JointFit keptSky;
    private final List<JointFit> stationAlone = new ArrayList<>();
    private final List<JointFit> both = new ArrayList<>();

    /**
     * @param samples of the stations that share the sky
     * @param toBeSaved whether the sky will be used without its terms. It is then fitted to those of a calibration, since the terms
     *     that make the RMSE least take up the model's misfit, and a sky that leans on them fails on sound sensors.
     * @param folds for each fold, the days that its fits may see
     */
    public Split(
            List<StationSample> samples,
            SkyFamily sky,
            boolean robust,
            boolean toBeSaved,
            List<Predicate<LocalDate>> folds,
            Progress progress) {
        JointFit.Weighing weighing = robust ? JointFit.Weighing.ROBUST : JointFit.Weighing.PLAIN;
        List<Layout> layouts = samples.stream().map(Layout::of).toList();
        JointFit joint = Periods.refine(
                new JointFit(
                        new JointFit.Setup(layouts, sky, JointFit.Freedom.BOTH, weighing, 0, false, date -> true),
                        null,
                        progress),
                USUAL_MISFIT,
                progress);
        for (Predicate<LocalDate> days :
                Stream.concat(Stream.of(joint.setup.days()), folds.stream()).toList()) {
            progress.report("Fitting the instruments", (double) both.size() / (folds.size() + 1));
            JointFit terms =
                    both.isEmpty() ? joint : new JointFit(joint.setup.on(days, JointFit.Freedom.BOTH), joint, progress);
            stationAlone.add(new JointFit(
                    joint.setup.on(days, JointFit.Freedom.STATION),
                    both.isEmpty() ? joint : stationAlone.getFirst(),
                    progress));
            both.add(new JointFit(joint.setup.on(days, JointFit.Freedom.SKY), terms, progress));
        }
        kept = toBeSaved ? Calibration.fit(layouts, sky, progress) : joint;
        keptSky = toBeSaved
                ? new JointFit(
                        joint.setup.with(kept.setup.layouts()).on(joint.setup.days(), JointFit.Freedom.SKY),
                        kept,
                        progress)
                : both.getFirst();
    }

    /** @param fold -1 for the fit to all days */
    public Reader reader(boolean withSky, int fold, int station) {
        return new Reader((withSky ? both : stationAlone).get(fold + 1), station);
    }

    /** The sky's parameters, fitted to all days together with the station terms. */
    public double[] parameters() {
        return keptSky.skyParameters();
    }

    /** Their standard errors; NaN for one that was not fitted, and with too few days. */
    public double[] standardErrors() {
        Uncertainty uncertainty = new Uncertainty(kept);
        return IntStream.range(0, kept.setup.first(0))
                .mapToDouble(i -> kept.isFree(i) && uncertainty.days() >= DayBootstrap.FEWEST_DAYS
                        ? uncertainty.halfWidth(i) / Uncertainty.Z
                        : Double.NaN)
                .toArray();
    }

    /** The station terms that go with those parameters, the largest first. They carry no intervals: see {@link Calibration}. */
    public List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        JointFit fit = kept;
        for (int station = 0; station < fit.setup.layouts().size(); station++) {
            Layout layout = fit.setup.layouts().get(station);
            double[] values = fit.ofStation(station);
            for (Slot slot : layout.slots.stream().filter(layout::has).toList()) {
                for (int period = 0; period < slot.periods(); period++) {
                    double change = values[slot.first() + period];
                    String when = slot.periods() == 1
                            ? ""
                            : " from " + layout.sample.date(period == 0 ? 0 : slot.breaks()[period - 1]);
                    if (Math.abs(change) > slot.kind().tolerance()) {
                        changes.add(new Change(
                                station,
                                slot.kind(),
                                slot.column(),
                                when,
                                layout.declared(slot),
                                layout.declared(slot) + change,
                                !fit.isFree(fit.setup.first(station) + slot.first() + period)));
                    }
                }
            }
        }
        changes.sort(Comparator.comparingDouble(Change::size).reversed());
        return changes;
    }
}
