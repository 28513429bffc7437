package org.heliotilt.analysis.refit;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.heliotilt.core.diffuse.PerezForm;
import org.heliotilt.core.diffuse.Sky;
import org.heliotilt.core.diffuse.Surface;
import org.heliotilt.core.series.TimeAxis;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.PlaneSensor;
import org.heliotilt.station.sky.PlaneView;

/** The usable records of one study on one day, reduced to what a fit needs. Floats halve the memory of ten years. */
final class Day {
    /** Records closer together than this tell little more about the sky than one of them does. */
    private static final double INDEPENDENT_MILLIS = 15 * 60_000;

    final int study;
    final LocalDate date;
    final boolean heldOut;
    final int[] records;

    /** How many of its records count as one independent record; 1 or more. */
    final double redundancy;

    final Skies skies;
    final List<Track> tracks = new ArrayList<>();

    /** One record in every quarter of an hour, and the planes of {@link Anchors} under those. */
    final Skies thinned;

    final List<Track> anchors = new ArrayList<>();
    final byte[] checksum;

    /** What the Perez model takes from each record's sky. */
    record Skies(double[] clearness, double[] brightness, double[] zenithRad, double[] dhi, byte[] bins) {
        Skies(Sky[] skies) {
            this(
                    new double[skies.length],
                    new double[skies.length],
                    new double[skies.length],
                    new double[skies.length],
                    new byte[skies.length]);
            for (int i = 0; i < skies.length; i++) {
                clearness[i] = skies[i].perezClearness();
                brightness[i] = skies[i].perezBrightness();
                zenithRad[i] = skies[i].zenithRad();
                dhi[i] = skies[i].dhi();
                bins[i] = (byte) PerezForm.bin(clearness[i]);
            }
        }
    }

    /**
     * One plane through the day, with each kind of light as its sensor reads it.
     *
     * @param skyView for each record; a single value if the plane does not move
     * @param sinTilt likewise
     * @param rest the beam and the ground's light, in W/m2
     * @param measured NaN where the sensor cannot be used
     * @param count the number of usable readings
     */
    record Track(
            int sensor,
            double[] skyView,
            double[] sinTilt,
            float[] beamRatio,
            float[] rest,
            double[] measured,
            int count) {
        static Track of(int sensor, boolean moves, IntFunction<PlaneView> views, double[] measured) {
            double[] skyView = new double[moves ? measured.length : 1];
            double[] sinTilt = new double[skyView.length];
            float[] beamRatio = new float[measured.length];
            float[] rest = new float[measured.length];
            int count = 0;
            for (int i = 0; i < measured.length; i++) {
                if (!Double.isNaN(measured[i])) {
                    PlaneView view = views.apply(i);
                    skyView[moves ? i : 0] =
                            view.response().dome() * view.exposure().skyView();
                    sinTilt[moves ? i : 0] =
                            view.response().dome() * view.exposure().tilt().sin();
                    beamRatio[i] = (float)
                            (view.response().circumsolar() * view.exposure().beamRatio85());
                    rest[i] = (float) (view.beam() + view.ground());
                    count++;
                }
            }
            return new Track(sensor, skyView, sinTilt, beamRatio, rest, measured, count);
        }

        /** A plane that nobody measured. */
        static Track ofAnchor(int sensor, Surface surface, Sky[] skies, double[] unread) {
            float[] beamRatio = new float[skies.length];
            for (int i = 0; i < skies.length; i++) {
                beamRatio[i] = (float) surface.under(skies[i]).beamRatio85();
            }
            return new Track(
                    sensor,
                    new double[] {surface.tilt().skyView()},
                    new double[] {surface.tilt().sin()},
                    beamRatio,
                    new float[skies.length],
                    unread,
                    skies.length);
        }
    }

    /** Takes each sensor's value at each of the records. */
    Day(Dataset data, LocalDate date, boolean heldOut, int[] records, List<Sensor> sensors, double[][] measured) {
        this.study = sensors.getFirst().study();
        this.date = date;
        this.heldOut = heldOut;
        this.records = records;
        redundancy = Math.max(1, INDEPENDENT_MILLIS / data.time().stepMillis());
        Sky[] all = skiesOf(data);
        skies = new Skies(all);
        for (int i = 0; i < sensors.size(); i++) {
            PlaneSensor own = sensors.get(i).own();
            tracks.add(Track.of(
                    sensors.get(i).index(),
                    own.declared().moves(),
                    place -> own.at(records[place], all[place]),
                    measured[i]));
        }
        Sky[] few = new Sky[Math.ceilDiv(all.length, (int) redundancy)];
        Arrays.setAll(few, i -> all[(int) ((i + 0.5) * all.length / few.length)]);
        thinned = new Skies(few);
        double[] unread = new double[few.length];
        Anchors.SURFACES.forEach(surface -> anchors.add(Track.ofAnchor(anchors.size(), surface, few, unread)));
        checksum = checksum(data.time(), all);
    }

    Sky[] skiesOf(Dataset data) {
        IntFunction<Sky> sky = data.skies();
        Sky[] all = new Sky[records.length];
        Arrays.setAll(all, i -> sky.apply(records[i]));
        return all;
    }

    /** Values count as floats, so that the last bit of a derived component, which may differ between computers, does not. */
    private byte[] checksum(TimeAxis time, Sky[] all) {
        ByteBuffer bytes = ByteBuffer.allocate(records.length * (Long.BYTES + Float.BYTES * (4 + tracks.size())));
        for (int i = 0; i < records.length; i++) {
            Sky sky = all[i];
            bytes.putLong(time.middleMillis(records[i]))
                    .putFloat((float) sky.ghi())
                    .putFloat((float) sky.dni())
                    .putFloat((float) sky.dhi())
                    .putFloat((float) sky.albedo());
            for (Track track : tracks) {
                bytes.putFloat((float) track.measured()[i]);
            }
        }
        return Provenance.sha256().digest(bytes.array());
    }
}
