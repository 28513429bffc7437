package org.heliotilt.station.simulation;

import java.util.SplittableRandom;

/** A seeded random quantity with mean 0 and variance 1 that forgets its past over a given time. */
final class Drift {
    private final SplittableRandom random;
    private final double kept;
    private final double fresh;
    private double value;

    /** Takes the time over which it forgets, counted in calls of {@link #next}. */
    Drift(SplittableRandom random, double memory) {
        this.random = random;
        this.kept = Math.exp(-1 / memory);
        this.fresh = Math.sqrt(1 - kept * kept);
        this.value = random.nextGaussian();
    }

    double next() {
        value = kept * value + fresh * random.nextGaussian();
        return value;
    }
}
