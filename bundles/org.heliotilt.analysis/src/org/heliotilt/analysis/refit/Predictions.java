package org.heliotilt.analysis.refit;

import java.time.ZoneOffset;
import java.util.List;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.Parallel;

/**
 * A set's global tilted irradiance beside every reading, in W/m2 and in time order for each study.
 *
 * @param millis the middle of each record, in milliseconds since 1970-01-01T00:00Z
 * @param offset the clock of the first study
 */
public record Predictions(double[] millis, double[] measured, double[] modelled, ZoneOffset offset) {
    static Predictions of(Readings readings, DiffuseModel model, Progress progress) {
        List<Day> days = readings.days();
        int[] starts = new int[days.size() + 1];
        for (int i = 0; i < days.size(); i++) {
            starts[i + 1] = starts[i]
                    + days.get(i).tracks.stream().mapToInt(Day.Track::count).sum();
        }
        int size = starts[days.size()];
        Predictions all = new Predictions(
                new double[size],
                new double[size],
                new double[size],
                readings.sources().getFirst().data().days().offset());
        new Parallel(progress)
                .forEach(
                        "Predicting",
                        days.size(),
                        (index, guard) -> all.fill(readings, days.get(index), model, starts[index]));
        return all;
    }

    private void fill(Readings readings, Day day, DiffuseModel model, int first) {
        TimeAxis time = readings.sources().get(day.study).data().time();
        Sky[] skies = readings.skiesOf(day);
        List<Sensor> sensors = readings.sensors();
        int place = first;
        for (int i = 0; i < skies.length; i++) {
            Transposition dome = new Transposition(model, skies[i]);
            for (Day.Track track : day.tracks) {
                if (!Double.isNaN(track.measured()[i])) {
                    millis[place] = time.middleMillis(day.records[i]);
                    measured[place] = track.measured()[i];
                    modelled[place++] = sensors.get(track.sensor())
                            .own()
                            .at(day.records[i], skies[i])
                            .read(model, dome, Shading.NONE, Shade.OPEN)
                            .global();
                }
            }
        }
    }
}
