package org.heliotilt.analysis.calibration;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;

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

    private final List<Layout> layouts;
    private final JointFit joint;
    private final List<JointFit> stationAlone = new ArrayList<>();
    private final List<JointFit> both = new ArrayList<>();

    /**
     * @param samples of the stations that share the sky
     * @param folds for each fold, the days that its fits may see
     */
    public Split(
            List<StationSample> samples,
            SkyFamily sky,
            boolean robust,
            List<Predicate<LocalDate>> folds,
            Progress progress) {
        JointFit.Weighing weighing = robust ? JointFit.Weighing.ROBUST : JointFit.Weighing.PLAIN;
        layouts = samples.stream().map(Layout::of).toList();
        joint = Periods.refine(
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
    }

    /** @param fold -1 for the fit to all days */
    public Reader reader(boolean withSky, int fold, int station) {
        return new Reader((withSky ? both : stationAlone).get(fold + 1), station);
    }

    /** The sky and the terms that make the RMSE least, as in the fits that are scored. */
    public FittedSky closest() {
        return new FittedSky(joint, both.getFirst());
    }

    /**
     * A sky that can be used without its terms. It is fitted to those of a calibration, since the terms that make the RMSE
     * least take up the model's misfit, and a sky that leans on them fails on sound sensors.
     */
    public FittedSky calibrated(Progress progress) {
        JointFit terms = Calibration.fit(layouts, joint.setup.sky(), progress);
        JointFit.Setup setup = joint.setup.with(terms.setup.layouts()).on(joint.setup.days(), JointFit.Freedom.SKY);
        return new FittedSky(terms, new JointFit(setup, terms, progress));
    }
}
