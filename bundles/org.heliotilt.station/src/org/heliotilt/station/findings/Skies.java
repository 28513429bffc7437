package org.heliotilt.station.findings;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.heliotilt.core.diffuse.DiffuseModel;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Transposition;
import org.heliotilt.core.model.Irradiance;
import org.heliotilt.core.series.Days;
import org.heliotilt.core.sun.Sun;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.horizon.Shade;
import org.heliotilt.station.horizon.Shading;
import org.heliotilt.station.sky.PlaneView;

/** Some moments whose components are sound, each with its sky under a diffuse model: what planes are judged by. */
final class Skies {

    private static final int MOST_SAMPLED = 400;
    private static final int MOST_EACH_DAY = 16;
    private static final double HIGHEST_ZENITH_DEG = 80;
    private static final double LEAST_GHI = 30;

    /** Skies whose components differ by more than this share cannot be modelled. */
    private static final double CLOSURE_TOLERANCE = 0.15;

    /**
     * @param record the dataset's record at that time
     * @param values gives each column's value
     */
    record Moment(int record, LocalDate date, ToDoubleFunction<String> values, Sky sky, Transposition light) {}

    private final Dataset data;
    private final DiffuseModel model;
    private final List<Moment> moments = new ArrayList<>();

    private Skies(Dataset data, DiffuseModel model) {

        this.data = data;
        this.model = model;
    }

    /** Blocks from all over the sample. */
    static Skies sampled(Sample sample, Dataset data, DiffuseModel model) {
        Skies skies = new Skies(data, model);
        double[] ghi = sample.values(Sample.GHI);
        Sun[] suns = sample.suns();
        int[] lit = IntStream.range(0, ghi.length)
                .filter(block -> suns[block].zenithDeg() < HIGHEST_ZENITH_DEG && ghi[block] > LEAST_GHI)
                .toArray();
        for (int block : spread(lit)) {
            skies.add(sample, sample.record(block), suns[block], name -> sample.values(name)[block]);
        }
        return skies;
    }

    /** Records from all over a dataset, with any of its columns. A decomposition may stand in for what is not measured. */
    static Skies of(Dataset data, DiffuseModel model) {
        Skies skies = new Skies(data, model);
        IntFunction<Sky> all = data.skies();
        for (int record : spread(IntStream.range(0, data.time().size())
                .filter(each -> data.sun().zenithDeg(each) < HIGHEST_ZENITH_DEG)
                .toArray())) {
            Sky sky = all.apply(record);
            if (sky.ghi() > LEAST_GHI && !Double.isNaN(sky.dni() + sky.dhi() + sky.albedo())) {
                skies.add(
                        record,
                        name -> data.measurements().column(name).orElseThrow().get(record),
                        sky);
            }
        }
        return skies;
    }

    /** The golden ratio spreads the picks over all hours, where a fixed stride might keep meeting the same ones. */
    private static int[] spread(int[] all) {
        return all.length <= MOST_SAMPLED
                ? all
                : IntStream.range(0, MOST_SAMPLED)
                        .map(i -> all[(int) (i * 0.6180339887 % 1 * all.length)])
                        .toArray();
    }

    /** A few records of every day, sampled or not, in time order. */
    static Skies daily(Sample sample, Dataset data, DiffuseModel model) {
        Skies skies = new Skies(data, model);
        Days days = sample.calendar();
        for (int day = 0; day < days.count(); day++) {
            int[] lit = IntStream.range(days.from(day), days.to(day))
                    .filter(record -> sample.value(Sample.GHI, record) > LEAST_GHI)
                    .toArray();
            int count = Math.min(MOST_EACH_DAY, lit.length);
            for (int i = 0; i < count; i++) {
                int record = lit[(int) ((i + 0.5) * lit.length / count)];
                Sun sun = sample.sun(record);
                if (sun.zenithDeg() < HIGHEST_ZENITH_DEG) {
                    skies.add(sample, record, sun, name -> sample.value(name, record));
                }
            }
        }
        return skies;
    }

    private void add(Sample sample, int sampled, Sun sun, ToDoubleFunction<String> values) {
        int record = data.time().firstFrom(sample.time().middleMillis(sampled));
        double albedo = data.albedo().at().applyAsDouble(record);
        components(
                        sun,
                        values.applyAsDouble(Sample.GHI),
                        values.applyAsDouble(Sample.DNI),
                        values.applyAsDouble(Sample.DHI))
                .filter(light -> !Double.isNaN(albedo))
                .map(light -> new Sky(sun, light, albedo, data.ground().model()))
                .ifPresent(sky -> add(record, values, sky));
    }

    private void add(int record, ToDoubleFunction<String> values, Sky sky) {
        moments.add(new Moment(
                record, data.days().date(data.days().dayOf(record)), values, sky, new Transposition(model, sky)));
    }

    private static Optional<Irradiance> components(Sun sun, double ghi, double dni, double dhi) {
        double cos = sun.cosZenith();
        boolean unshaded = dhi > 0.85 * ghi && dni * cos > 0.3 * ghi;
        double diffuse = Double.isNaN(dhi) || unshaded ? ghi - dni * cos : Math.min(dhi, ghi);
        double beam = Double.isNaN(dni) ? (ghi - diffuse) / cos : dni;
        boolean trackerOff = diffuse > 0.95 * ghi && ghi > 0.6 * sun.extraterrestrial() * cos;
        boolean sound = diffuse > 0
                && !trackerOff
                && beam < sun.extraterrestrial()
                && Math.abs(diffuse + beam * cos - ghi) < CLOSURE_TOLERANCE * ghi;
        return sound ? Optional.of(new Irradiance(ghi, beam, diffuse)) : Optional.empty();
    }

    List<Moment> moments() {
        return moments;
    }

    Dataset data() {
        return data;
    }

    /** The model's reading of a sensor at a moment, in W/m2. */
    double modelled(Moment moment, PlaneView view) {
        return view.read(model, moment.light(), Shading.NONE, Shade.OPEN).global();
    }
}
