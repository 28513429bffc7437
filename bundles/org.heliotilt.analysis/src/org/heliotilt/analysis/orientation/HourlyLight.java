package org.heliotilt.analysis.orientation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.heliotilt.core.Progress;
import org.heliotilt.core.diffuse.PlaneIrradiance;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.models.Parallel;

/**
 * The light on a survey's planes in one clock hour, or in one record if records are longer. Values are means in W/m2
 * over the hour's usable records, and NaN if it has none.
 *
 * @param coverage the share of the hour that has usable records, in percent
 * @param shaded the light on each plane behind the horizon
 * @param unshaded the global irradiance of each plane under an open sky
 */
public record HourlyLight(
        long startMillis, long endMillis, double coverage, Irradiance weather, List<Light> shaded, double[] unshaded) {
    private static final long HOUR_MILLIS = 3_600_000;

    /** The light on one plane. */
    public record Light(double beam, double sky, double ground) {
        public double global() {
            return beam + sky + ground;
        }
    }

    /** Every hour of the study's period that has records. */
    public static List<HourlyLight> of(Survey survey, Progress progress) {
        Dataset data = survey.map().sunlight().data();
        TimeAxis time = data.time();
        boolean whole = time.stepMillis() >= HOUR_MILLIS;
        long offset = data.days().offset().getTotalSeconds() * 1000L;
        Map<Long, List<Integer>> hours = Selection.period(data).toBitSet().stream()
                .boxed()
                .collect(Collectors.groupingBy(
                        record -> time.middleMillis(record)
                                - (whole
                                        ? time.stepMillis() / 2
                                        : Math.floorMod(time.middleMillis(record) + offset, HOUR_MILLIS)),
                        TreeMap::new,
                        Collectors.toList()));
        List<Long> starts = List.copyOf(hours.keySet());
        HourlyLight[] result = new HourlyLight[starts.size()];
        Parallel.withModel(
                survey.map().model(),
                "Averaging the hours",
                result.length,
                i -> result[i] = mean(
                        survey,
                        starts.get(i),
                        whole ? time.stepMillis() : HOUR_MILLIS,
                        hours.getOrDefault(starts.get(i), List.of())),
                progress);
        return List.of(result);
    }

    private static HourlyLight mean(Survey survey, long start, long length, List<Integer> records) {
        Sunlight sunlight = survey.map().sunlight();
        Shading shading = sunlight.shading();
        List<Surface> surfaces = survey.planes().stream()
                .map(named -> new Surface(named.plane()))
                .toList();
        List<Integer> usable =
                records.stream().filter(sunlight.usable()::contains).toList();
        double[] weather = new double[3];
        double[][] sums = new double[surfaces.size()][4];
        for (int record : usable) {
            Sky sky = sunlight.data().skies().apply(record);
            add(weather, sky.ghi(), sky.dni(), sky.dhi());
            Transposition transposition = new Transposition(survey.map().model().model(), sky);
            for (int i = 0; i < sums.length; i++) {
                PlaneIrradiance open = transposition.on(surfaces.get(i).under(sky));
                PlaneIrradiance left = shading.apply(
                        open, transposition, shading.at(record), surfaces.get(i).plane());
                add(sums[i], left.beam(), left.sky().total(), left.ground(), open.global());
            }
        }
        double n = usable.size();
        return new HourlyLight(
                start,
                start + length,
                Math.min(100, 100 * n * sunlight.data().time().stepMillis() / length),
                new Irradiance(weather[0] / n, weather[1] / n, weather[2] / n),
                Arrays.stream(sums)
                        .map(sum -> new Light(sum[0] / n, sum[1] / n, sum[2] / n))
                        .toList(),
                Arrays.stream(sums).mapToDouble(sum -> sum[3] / n).toArray());
    }

    private static void add(double[] sums, double... values) {
        Arrays.setAll(sums, i -> sums[i] + values[i]);
    }
}
