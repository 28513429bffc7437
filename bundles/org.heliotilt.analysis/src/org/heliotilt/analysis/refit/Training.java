package org.heliotilt.analysis.refit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heliotilt.core.diffuse.PerezCoefficients;
import org.heliotilt.core.diffuse.PerezForm;

/** The days and sensors of one fit. */
final class Training {
    final List<Day> days;
    final List<Sensor> sensors;

    private final List<Day.Track[]> tracks;
    private final double[] ones;

    Training(List<Day> days, List<Sensor> sensors) {
        this.days = days;
        this.sensors = sensors.stream()
                .filter(sensor -> Readings.hasReadings(sensor, days))
                .toList();
        Set<Integer> indices = sensors.stream().map(Sensor::index).collect(Collectors.toSet());
        tracks = days.stream()
                .map(day -> day.tracks.stream()
                        .filter(track -> track.count() > 0 && indices.contains(track.sensor()))
                        .toArray(Day.Track[]::new))
                .toList();
        ones = new double[sensors.size()];
        Arrays.fill(ones, 1);
    }

    void addDay(int day, Normals normals) {
        if (tracks.get(day).length > 0) {
            normals.add(days.get(day).skies, tracks.get(day), ones);
        }
    }

    /** The matrix of the planes that were not measured, each day weighted by the readings of its fullest sensor. */
    double[][] anchorMatrix(PerezCoefficients start) {
        double[] weights = Anchors.weights(Sensor.positionsOf(sensors));
        Normals normals = new Normals(start.form(), start.toArray(), false, Double.POSITIVE_INFINITY);
        for (int i = 0; i < days.size(); i++) {
            Day day = days.get(i);
            double scale = Arrays.stream(tracks.get(i))
                            .mapToDouble(Day.Track::count)
                            .max()
                            .orElse(0)
                    / day.thinned.dhi().length;
            normals.add(
                    day.thinned,
                    day.anchors.toArray(Day.Track[]::new),
                    Arrays.stream(weights).map(weight -> weight * scale).toArray());
        }
        return normals.matrix();
    }

    long readings() {
        return tracks.stream()
                .flatMap(Arrays::stream)
                .mapToLong(Day.Track::count)
                .sum();
    }

    /** How many readings count as one independent reading. */
    double redundancy() {
        double readings = 0;
        double independent = 0;
        for (int i = 0; i < days.size(); i++) {
            for (Day.Track track : tracks.get(i)) {
                readings += track.count();
                independent += track.count() / days.get(i).redundancy;
            }
        }
        return readings == 0 ? 1 : readings / independent;
    }

    /**
     * How much the data hold on a row of coefficients. For a spline a reading counts with the row's weight.
     *
     * @param squaredDhi the sum that a regressor of ordinary size would have
     */
    record Support(double readings, int days, double squaredDhi) {}

    List<Support> support(PerezForm form) {
        double[] readings = new double[form.rows()];
        double[] squares = new double[form.rows()];
        Regressors regressors = new Regressors(form);
        int[] dayCounts = new int[form.rows()];
        for (int d = 0; d < days.size(); d++) {
            double[] before = readings.clone();
            addSupport(regressors, days.get(d).skies, tracks.get(d), readings, squares);
            for (int row = 0; row < form.rows(); row++) {
                dayCounts[row] += readings[row] > before[row] ? 1 : 0;
            }
        }
        return IntStream.range(0, form.rows())
                .mapToObj(row -> new Support(readings[row], dayCounts[row], squares[row]))
                .toList();
    }

    private static void addSupport(
            Regressors regressors, Day.Skies skies, Day.Track[] tracks, double[] readings, double[] squares) {
        regressors.load(skies);
        for (int record = 0; record < skies.dhi().length; record++) {
            int count = 0;
            for (Day.Track track : tracks) {
                count += Double.isNaN(track.measured()[record]) ? 0 : 1;
            }
            for (int i = 0; i < regressors.width; i += Regressors.TERMS) {
                int row = regressors.firstRows[record] + i / Regressors.TERMS;
                double weight = regressors.values[record * regressors.width + i];
                double dhi = weight * skies.dhi()[record];
                readings[row] += weight * count;
                squares[row] += dhi * dhi * count;
            }
        }
    }
}
