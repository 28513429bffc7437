package org.heliotilt.report.screening;

import org.heliotilt.report.figure.Ink;
import org.heliotilt.station.screening.Flag;
import org.heliotilt.station.screening.ScreeningRules;
import org.heliotilt.station.screening.Usage;

/** How a value is drawn. The order gives the colours, and the last wins where several share a pixel. */
enum Standing {
    FIT(Usage.CALIBRATION.title()),
    DOUBTFUL(Usage.SUMS.title()),
    MENDED("Mended"),
    SUSPECT("Suspect period"),
    UNUSABLE(Usage.NONE.title());

    private final String title;

    Standing(String title) {
        this.title = title;
    }

    static Standing of(ScreeningRules rules, long flags) {
        Usage usage = rules.usage(flags);
        if (usage != Usage.SUMS) {
            return usage == Usage.NONE ? UNUSABLE : FIT;
        }
        if ((flags & Flag.TREATMENTS) != 0) {
            return MENDED;
        }
        return Flag.SUSPECT_PERIOD.isIn(flags) ? SUSPECT : DOUBTFUL;
    }

    String title() {
        return title;
    }

    Ink ink() {
        return new Ink.Series(ordinal());
    }
}
