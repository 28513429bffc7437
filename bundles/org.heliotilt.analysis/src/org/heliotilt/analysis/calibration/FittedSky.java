package org.heliotilt.analysis.calibration;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.heliotilt.analysis.compare.DayBootstrap;
import org.heliotilt.io.text.Phrases;

/** A sky that was fitted to all days, and the station terms that go with it. Immutable. */
public final class FittedSky {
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

    private final JointFit terms;
    private final JointFit sky;

    FittedSky(JointFit terms, JointFit sky) {
        this.terms = terms;
        this.sky = sky;
    }

    /** The sky's parameters. */
    public double[] parameters() {
        return sky.skyParameters();
    }

    /** Their standard errors; NaN for one that was not fitted, and with too few days. */
    public double[] standardErrors() {
        Uncertainty uncertainty = new Uncertainty(terms);
        return IntStream.range(0, terms.setup.first(0))
                .mapToDouble(i -> terms.isFree(i) && uncertainty.days() >= DayBootstrap.FEWEST_DAYS
                        ? uncertainty.halfWidth(i) / Uncertainty.Z
                        : Double.NaN)
                .toArray();
    }

    /** The station terms that go with those parameters, the largest first. They carry no intervals: see {@link Calibration}. */
    public List<Change> changes() {
        List<Change> changes = new ArrayList<>();
        for (int station = 0; station < terms.setup.layouts().size(); station++) {
            Layout layout = terms.setup.layouts().get(station);
            double[] values = terms.ofStation(station);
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
                                !terms.isFree(terms.setup.first(station) + slot.first() + period)));
                    }
                }
            }
        }
        changes.sort(Comparator.comparingDouble(Change::size).reversed());
        return changes;
    }
}
