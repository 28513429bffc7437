package org.heliotilt.report.findings;

import java.util.Locale;
import org.heliotilt.core.Site;
import org.heliotilt.core.series.Column;
import org.heliotilt.core.series.Days;
import org.heliotilt.station.dataset.Dataset;

/** Says in a sentence what a study's files hold. */
public final class DataSummary {
    private DataSummary() {}

    public static String of(Dataset data) {
        Days days = data.days();
        Site site = data.site();
        return String.format(
                Locale.ROOT,
                "%d records of %s on %d days, %s to %s, at latitude %.4f, longitude %.4f, %.0f m. Columns: %s.",
                data.time().size(),
                step(data.time().stepMillis()),
                days.count(),
                days.date(0),
                days.date(days.count() - 1),
                site.latitudeDeg(),
                site.longitudeDeg(),
                site.elevationM(),
                String.join(
                        ", ",
                        data.measurements().columns().stream().map(Column::name).toList()));
    }

    private static String step(long millis) {
        if (millis % 3_600_000 == 0) {
            return millis / 3_600_000 + " h";
        }
        return millis % 60_000 == 0 ? millis / 60_000 + " min" : millis / 1000.0 + " s";
    }
}
