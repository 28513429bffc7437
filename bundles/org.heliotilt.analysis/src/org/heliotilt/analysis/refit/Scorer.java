package org.heliotilt.analysis.refit;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ErrorSums;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.station.models.Parallel;

/** Runs the real model, floors included, on the readings. Days are summed in order, so the cores do not matter. */
final class Scorer {
    private static final int BINS = PerezForm.BINS.rows();

    /** One trial's errors on one day, by the place of the sensor among the day's tracks, and by bin. */
    record DaySums(ErrorSums[] byTrack, ErrorSums[] byBin) {}

    private Scorer() {}

    static List<Errors> score(Readings readings, List<Trial> trials, Progress progress) {
        List<Day> days = readings.days();
        List<Sensor> sensors = readings.sensors();
        DaySums[][] sums = new DaySums[trials.size()][days.size()];
        new Parallel(progress).forEach("Scoring", days.size(), (index, guard) -> {
            Day day = days.get(index);
            Sky[] skies = readings.skiesOf(day);
            double floor = readings.sources()
                    .get(day.study)
                    .data()
                    .settings()
                    .number(ComparisonOptions.FLOOR.key(), ErrorSums.DEFAULT_FLOOR);
            for (DaySums[] ofTrial : sums) {
                ofTrial[index] = new DaySums(Errors.empty(day.tracks.size()), Errors.empty(BINS));
            }
            for (int place = 0; place < day.tracks.size(); place++) {
                Day.Track track = day.tracks.get(place);
                Map<Trial.Predictor, ErrorSums[]> done = new IdentityHashMap<>();
                for (int trial = 0; trial < trials.size(); trial++) {
                    Trial.Predictor predictor = trials.get(trial).on(day, sensors.get(track.sensor()));
                    if (predictor != null) {
                        add(
                                done.computeIfAbsent(predictor, key -> byBin(key, day, track, skies, floor)),
                                place,
                                sums[trial][index]);
                    }
                }
            }
        });
        return Arrays.stream(sums).map(ofTrial -> new Errors(readings, ofTrial)).toList();
    }

    private static ErrorSums[] byBin(Trial.Predictor predictor, Day day, Day.Track track, Sky[] skies, double floor) {
        ErrorSums[] byBin = Errors.empty(BINS);
        for (int i = 0; i < skies.length; i++) {
            if (!Double.isNaN(track.measured()[i])) {
                byBin[PerezForm.bin(day.skies.clearness()[i])].add(
                        predictor.reading(track.surface().under(skies[i])), track.measured()[i], floor);
            }
        }
        return byBin;
    }

    private static void add(ErrorSums[] byBin, int place, DaySums sums) {
        for (int bin = 0; bin < BINS; bin++) {
            sums.byTrack()[place].add(byBin[bin]);
            sums.byBin()[bin].add(byBin[bin]);
        }
    }
}
