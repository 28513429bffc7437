package org.heliotilt.analysis.resource;

import java.util.Arrays;
import org.heliotilt.analysis.compare.SkyClass;

/** What the sky was like in some days. Every ratio is of sums over the records at which both sides are usable. */
public final class SkyTally {
    private double global;
    private double above;
    private double diffuse;
    private double globalWithDiffuse;
    private final int[] classes = new int[SkyClass.values().length];

    SkyTally() {}

    /** Adds a record's GHI, DHI and extraterrestrial irradiance on the horizontal. */
    void add(double ghi, double dhi, double extraterrestrial, boolean daylight) {
        if (Double.isNaN(ghi) || extraterrestrial == 0) {
            return;
        }
        global += ghi;
        above += extraterrestrial;
        if (!Double.isNaN(dhi)) {
            diffuse += dhi;
            globalWithDiffuse += ghi;
        }
        if (daylight) {
            classes[SkyClass.of(ghi / extraterrestrial).ordinal()]++;
        }
    }

    void add(SkyTally other) {
        global += other.global;
        above += other.above;
        diffuse += other.diffuse;
        globalWithDiffuse += other.globalWithDiffuse;
        Arrays.setAll(classes, i -> classes[i] + other.classes[i]);
    }

    /** NaN without a record in daylight: a few minutes of dawn say nothing about a month. */
    public double clearnessIndex() {
        return records() == 0 ? Double.NaN : global / above;
    }

    public double diffuseFraction() {
        return records() == 0 ? Double.NaN : diffuse / globalWithDiffuse;
    }

    /** The number of daylight records that have a class. */
    public int records() {
        return Arrays.stream(classes).sum();
    }

    /** A class's share of those records. */
    public double percent(SkyClass sky) {
        return 100.0 * classes[sky.ordinal()] / records();
    }
}
