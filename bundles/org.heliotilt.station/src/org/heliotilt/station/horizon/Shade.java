package org.heliotilt.station.horizon;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heliotilt.core.sun.Sun;

/** How much of the sun a horizon leaves during one record. */
public final class Shade {
    public static final Shade OPEN = new Shade(new Direction[0], new Direction[0], 1);
    public static final Shade HIDDEN = new Shade(new Direction[0], new Direction[0], 0);

    private final Direction[] seen;
    private final Direction[] hidden;
    private final double share;

    private Shade(Direction[] seen, Direction[] hidden, double share) {
        this.seen = seen;
        this.hidden = hidden;
        this.share = share;
    }

    /** The shade of some places of the sun, which stand for equal parts of a record. */
    static Shade of(Horizon horizon, List<Sun> suns) {
        Map<Boolean, List<Sun>> open = suns.stream()
                .collect(Collectors.partitioningBy(sun -> horizon.isOpen(sun.azimuthDeg(), sun.elevationDeg())));
        List<Sun> seen = open.getOrDefault(true, List.of());
        List<Sun> hidden = open.getOrDefault(false, List.of());
        if (seen.isEmpty() || hidden.isEmpty()) {
            return hidden.isEmpty() ? OPEN : HIDDEN;
        }
        return new Shade(directions(seen), directions(hidden), (double) seen.size() / suns.size());
    }

    private static Direction[] directions(List<Sun> suns) {
        return suns.stream().map(Direction::of).toArray(Direction[]::new);
    }

    /** Whether the sun comes out or goes in during the record, so that the open share differs between planes. */
    public boolean isPartial() {
        return seen.length > 0;
    }

    /** The open share of the time with the sun up. */
    public double share() {
        return share;
    }

    /** The open share of the time with the sun up and in front of a plane. */
    public double share(Direction normal) {
        int open = inFront(seen, normal);
        int all = open + inFront(hidden, normal);
        return all == 0 ? share : (double) open / all;
    }

    private static int inFront(Direction[] suns, Direction normal) {
        int count = 0;
        for (Direction sun : suns) {
            count += sun.dot(normal) > 0 ? 1 : 0;
        }
        return count;
    }
}
