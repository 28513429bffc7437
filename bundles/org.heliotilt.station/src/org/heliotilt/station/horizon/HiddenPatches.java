package org.heliotilt.station.horizon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.heliotilt.core.diffuse.RadianceDome;

/** The patches of sky that a horizon hides, wholly or in part: at most 30 rings of 3 degrees by 72 sectors of 5. */
public final class HiddenPatches {
    private static final int RING_DEG = 3;
    private static final int SECTOR_DEG = 5;

    /** For each patch, the unit vector to the middle of its hidden part: east, north and up. */
    private final double[][] directions;

    /** The solid angle of that part, as a plane that faces it sees it. */
    private final double[] sizes;

    HiddenPatches(Horizon horizon) {
        List<double[]> hidden = new ArrayList<>();
        for (int sector = 0; sector < 360; sector += SECTOR_DEG) {
            double[][] column = new double[90 / RING_DEG][3];
            for (int strip = sector; strip < sector + SECTOR_DEG; strip++) {
                double[] edges = DoubleStream.concat(DoubleStream.of(0), Arrays.stream(horizon.crossings(strip + 0.5)))
                        .toArray();
                for (int i = 0; i + 1 < edges.length; i += 2) {
                    hide(column, Math.toRadians(strip + 0.5), edges[i], edges[i + 1]);
                }
            }
            Arrays.stream(column).filter(patch -> patch[2] > 0).forEach(hidden::add);
        }
        sizes = hidden.stream()
                .mapToDouble(v -> Math.sqrt(v[0] * v[0] + v[1] * v[1] + v[2] * v[2]))
                .toArray();
        directions = new double[sizes.length][];
        Arrays.setAll(
                directions,
                i -> Arrays.stream(hidden.get(i)).map(part -> part / sizes[i]).toArray());
    }

    /** Adds an obstacle one degree wide to the integrals of the direction over each patch of a sector. */
    private static void hide(double[][] column, double azimuthRad, double footDeg, double topDeg) {
        for (int ring = 0; ring < column.length; ring++) {
            double low = Math.toRadians(Math.max(footDeg, ring * RING_DEG));
            double high = Math.toRadians(Math.min(topDeg, (ring + 1) * RING_DEG));
            if (high > low) {
                double out = Math.toRadians(SkyView.t(high) - SkyView.t(low));
                column[ring][0] += out * Math.sin(azimuthRad);
                column[ring][1] += out * Math.cos(azimuthRad);
                column[ring][2] += Math.toRadians(SkyView.s(high) - SkyView.s(low));
            }
        }
    }

    public int count() {
        return sizes.length;
    }

    /** The radiance of each patch, in W/m2/sr. The array is shared. */
    public double[] radiances(RadianceDome dome) {
        return dome.along(directions);
    }

    /** The light that patches of these radiances would send to a plane, in W/m2. */
    public double on(Direction normal, double[] radiances) {
        double light = 0;
        for (int i = 0; i < sizes.length; i++) {
            double[] to = directions[i];
            double cosine = to[0] * normal.east() + to[1] * normal.north() + to[2] * normal.up();
            light += cosine > 0 ? cosine * sizes[i] * radiances[i] : 0;
        }
        return light;
    }
}
