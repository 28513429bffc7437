package org.heliotilt.station.findings;

import java.util.List;
import java.util.Optional;
import org.heliotilt.core.Site;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.findings.Envelope.Timing;

/** Finds a latitude of the wrong sign by the length of the days. It cannot near an equinox or near the equator. */
final class LatitudeCheck {
    /** Haze, height and horizon change half a day's length by less than this. */
    private static final double LEAST_MINUTES = 25;

    /** Fewer days may all be short because of cloud. */
    private static final int DAYS_FOR_A_CLEAR_ONE = 7;

    private LatitudeCheck() {}

    static Optional<Finding> run(Sample sample) {
        Site site = sample.site();
        double stated = shortfall(sample, site.latitudeDeg());
        if (!(Math.abs(stated) > LEAST_MINUTES) || stated > 0 && sample.days() < DAYS_FOR_A_CLEAR_ONE) {
            return Optional.empty();
        }
        double mirrored = shortfall(sample, -site.latitudeDeg());
        double brightness = UnitCheck.brightness(sample, -site.latitudeDeg());
        if (!(Math.abs(mirrored) < Math.min(LEAST_MINUTES, Math.abs(stated) / 2)
                && brightness > 0.7
                && brightness < 1.4)) {
            return Optional.empty();
        }
        String other = Tally.plain(-site.latitudeDeg(), 9);
        sample.moveTo(new Site(-site.latitudeDeg(), site.longitudeDeg(), site.elevationM()));
        return Optional.of(new Finding(
                        Finding.Kind.LOCATION,
                        List.of(),
                        "The brightest days are " + Math.round(2 * Math.abs(stated)) + " min "
                                + (stated > 0 ? "shorter" : "longer") + " than a clear day at latitude "
                                + Tally.plain(site.latitudeDeg(), 9) + ", and fit latitude " + other + ".",
                        -2 * site.latitudeDeg(),
                        "deg",
                        "Give " + Study.LATITUDE.as(other)
                                + ": north is positive. If the latitude is right, check the dates.")
                .fixedBy(study -> study.withSetting(Study.LATITUDE, other)));
    }

    private static double shortfall(Sample sample, double latitudeDeg) {
        return new Envelope(sample, latitudeDeg)
                .timing(0, sample.days())
                .map(Timing::shortfall)
                .orElse(Double.NaN);
    }
}
