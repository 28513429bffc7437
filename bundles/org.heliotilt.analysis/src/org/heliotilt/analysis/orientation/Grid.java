package org.heliotilt.analysis.orientation;

import java.util.BitSet;
import java.util.List;
import org.heliotilt.core.Plane;

/** Irradiation in kWh/m2 for every whole degree of tilt and azimuth. */
public final class Grid {
    public static final int AZIMUTHS = 360;

    /** A plane is near the optimum if it gets this share of the optimum's irradiation. */
    public static final double NEAR = 0.99;

    /** Sums that differ by less than this share differ by rounding. */
    private static final double TIE = 1e-9;

    private final double[] cells;

    /**
     * The bounds of the planes within 1 % of the best.
     *
     * @param fromAzimuthDeg the azimuths run clockwise from here; NaN if the region holds every azimuth
     */
    public record Region(int fromTiltDeg, int toTiltDeg, double fromAzimuthDeg, double toAzimuthDeg) {}

    /** Wraps the cells, tilt by tilt, without copying them. */
    Grid(double[] cells) {
        this.cells = cells;
    }

    static Grid sum(List<Grid> grids) {
        double[] sum = new double[grids.getFirst().cells.length];
        for (Grid grid : grids) {
            for (int i = 0; i < sum.length; i++) {
                sum[i] += grid.cells[i];
            }
        }
        return new Grid(sum);
    }

    /** By how many percent a sum exceeds another; NaN if that is 0. */
    public static double gain(double sum, double base) {
        return base > 0 ? 100 * (sum / base - 1) : Double.NaN;
    }

    double[] cells() {
        return cells;
    }

    public int maxTiltDeg() {
        return cells.length / AZIMUTHS - 1;
    }

    public double at(int tiltDeg, int azimuthDeg) {
        return cells[tiltDeg * AZIMUTHS + Math.floorMod(azimuthDeg, AZIMUTHS)];
    }

    /** A plane on the north-south sweep: negative tilts face north. */
    public double atSigned(int tiltDeg) {
        return at(Math.abs(tiltDeg), tiltDeg < 0 ? 0 : 180);
    }

    /** Any plane within the grid, interpolated between its four cells. */
    public double at(Plane plane) {
        int tilt = Math.min((int) plane.tiltDeg(), maxTiltDeg() - 1);
        int azimuth = (int) plane.azimuthDeg();
        double u = plane.tiltDeg() - tilt;
        double v = plane.azimuthDeg() - azimuth;
        return (1 - u) * ((1 - v) * at(tilt, azimuth) + v * at(tilt, azimuth + 1))
                + u * ((1 - v) * at(tilt + 1, azimuth) + v * at(tilt + 1, azimuth + 1));
    }

    public double horizontal() {
        return cells[0];
    }

    /** A cell as a percentage of the horizontal. */
    public double percent(int tiltDeg, int azimuthDeg) {
        return 100 + gain(at(tiltDeg, azimuthDeg), horizontal());
    }

    /** The largest cell; of equal ones, the flattest. */
    public Optimum bestCell(OrientationOptions.Facing facing) {
        int stride = facing == OrientationOptions.Facing.ANY ? 1 : AZIMUTHS / 2;
        int best = 0;
        for (int i = AZIMUTHS; i < cells.length; i += stride) {
            if (cells[i] > cells[best] * (1 + TIE)) {
                best = i;
            }
        }
        return new Optimum(best / AZIMUTHS, best == 0 ? Double.NaN : best % AZIMUTHS, cells[best], horizontal());
    }

    /** The best plane to a tenth of a degree: the top of the paraboloid through the largest cell and its neighbours. */
    public Optimum best(OrientationOptions.Facing facing) {
        Optimum cell = bestCell(facing);
        int t = (int) cell.tiltDeg();
        if (t == 0 || t == maxTiltDeg()) {
            return cell;
        }
        int a = (int) cell.azimuthDeg();
        boolean free = facing == OrientationOptions.Facing.ANY;
        double dt = (at(t + 1, a) - at(t - 1, a)) / 2;
        double dtt = at(t + 1, a) - 2 * at(t, a) + at(t - 1, a);
        double da = free ? (at(t, a + 1) - at(t, a - 1)) / 2 : 0;
        double daa = free ? at(t, a + 1) - 2 * at(t, a) + at(t, a - 1) : -1;
        double dta = free ? (at(t + 1, a + 1) - at(t + 1, a - 1) - at(t - 1, a + 1) + at(t - 1, a - 1)) / 4 : 0;
        double determinant = dtt * daa - dta * dta;
        double u = Math.rint(10 * (dta * da - daa * dt) / determinant) / 10;
        double v = Math.rint(10 * (dta * dt - dtt * da) / determinant) / 10;
        if (!(dtt < 0 && determinant > 0 && Math.abs(u) < 1 && Math.abs(v) <= 2)) {
            return cell;
        }
        double top = at(t, a) + dt * u + da * v + (dtt * u * u + daa * v * v) / 2 + dta * u * v;
        return new Optimum(
                Math.rint(10 * (t + u)) / 10,
                Math.floorMod(Math.round(10 * (a + v)), 10 * AZIMUTHS) / 10.0,
                Math.max(top, at(t, a)),
                horizontal());
    }

    /** The planes within 1 % of the largest cell. */
    public Region nearBest() {
        double level = NEAR * bestCell(OrientationOptions.Facing.ANY).irradiation();
        BitSet tilts = new BitSet();
        BitSet azimuths = new BitSet();
        for (int i = 0; i < cells.length; i++) {
            if (cells[i] >= level) {
                tilts.set(i / AZIMUTHS);
                azimuths.set(i % AZIMUTHS);
                azimuths.set(i % AZIMUTHS + AZIMUTHS);
            }
        }
        int widestGap = 1;
        double from = Double.NaN;
        double to = Double.NaN;
        for (int a = azimuths.nextSetBit(0); a < AZIMUTHS; a = azimuths.nextSetBit(a + 1)) {
            int next = azimuths.nextSetBit(a + 1);
            if (next - a > widestGap) {
                widestGap = next - a;
                from = next % AZIMUTHS;
                to = a;
            }
        }
        return new Region(tilts.nextSetBit(0), tilts.length() - 1, from, to);
    }
}
