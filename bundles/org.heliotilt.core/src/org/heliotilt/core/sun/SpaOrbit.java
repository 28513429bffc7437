package org.heliotilt.core.sun;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.concurrent.ConcurrentHashMap;
import net.e175.klaus.solarpositioning.DeltaT;
import net.e175.klaus.solarpositioning.SPA;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.series.TimeAxis;

/**
 * SPA's long series, summed once a day and joined by a parabola through three midnights. The sun stays within 0.0001
 * degrees of the full algorithm.
 */
final class SpaOrbit implements Orbit {
    private record Midnight(double declinationDeg, double equationOfTimeDeg, double extraterrestrial) {}

    private record Span(long day, Midnight before, Midnight start, Midnight end) {}

    private final ConcurrentHashMap<Long, Midnight> midnights = new ConcurrentHashMap<>();

    /** The day asked for last. Threads may race on it: a span is immutable, and is checked before use. */
    private @Nullable Span recent;

    @Override
    public double declinationDeg(long millis) {
        Span span = span(millis);
        return parabola(millis, span.before.declinationDeg, span.start.declinationDeg, span.end.declinationDeg);
    }

    @Override
    public double equationOfTimeDeg(long millis) {
        Span span = span(millis);
        return parabola(
                millis, span.before.equationOfTimeDeg, span.start.equationOfTimeDeg, span.end.equationOfTimeDeg);
    }

    @Override
    public double extraterrestrial(long millis) {
        Span span = span(millis);
        return parabola(millis, span.before.extraterrestrial, span.start.extraterrestrial, span.end.extraterrestrial);
    }

    private Span span(long millis) {
        long day = Math.floorDiv(millis, TimeAxis.DAY_MILLIS);
        Span span = recent;
        if (span == null || span.day != day) {
            span = new Span(day, midnight(day - 1), midnight(day), midnight(day + 1));
            recent = span;
        }
        return span;
    }

    private Midnight midnight(long day) {
        return midnights.computeIfAbsent(day, SpaOrbit::sumSeries);
    }

    private static Midnight sumSeries(long epochDay) {
        LocalDate date = LocalDate.ofEpochDay(epochDay);
        SPA.SpaTimeDependent parts =
                SPA.calculateSpaTimeDependentParts(date.atStartOfDay(ZoneOffset.UTC), DeltaT.estimate(date));
        // At midnight UTC the mean sun's hour angle at Greenwich is 180 degrees.
        double equationOfTime = Math.IEEEremainder(parts.nuDegrees() - parts.alphaDegrees() - 180, 360);
        return new Midnight(parts.deltaDegrees(), equationOfTime, Sun.SOLAR_CONSTANT / (parts.r() * parts.r()));
    }

    private static double parabola(long millis, double before, double start, double end) {
        double t = Math.floorMod(millis, TimeAxis.DAY_MILLIS) / (double) TimeAxis.DAY_MILLIS;
        return start + t * (end - before) / 2 + t * t * (end - 2 * start + before) / 2;
    }
}
