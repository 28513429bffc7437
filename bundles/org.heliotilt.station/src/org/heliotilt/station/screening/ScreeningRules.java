package org.heliotilt.station.screening;

import java.util.ArrayList;
import java.util.List;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.study.Study;

/** A study's limits, and the usage group that it gives each flag. */
public final class ScreeningRules {
    public static final Setting<Double> LIMIT = Setting.number("screening.limit", "Limits", "", Double.NaN)
            .pairs("LIMIT=VALUE")
            .help("Changes a limit of screening.");

    public static final Setting<Usage> USE = Setting.choice(
                    "screening.use", "Usage groups", Usage.CALIBRATION, Usage::title)
            .pairs("FLAG=GROUP")
            .otherwise("")
            .help("Puts a flag into another usage group.");

    /** What a small negative offset raises without doing harm. */
    private static final long OFFSET_FLAGS =
            Flag.BELOW_MINIMUM.bit() | Flag.BSRN_IMPOSSIBLE.bit() | Flag.BSRN_RARE.bit() | Flag.DNI_RARE.bit();

    private final boolean enabled;
    private final boolean knmi;
    private final double[] limits = new double[Limit.values().length];
    private final long notForCalibration;
    private final long notForSums;

    /** Throws {@link InputException} for a setting that is unknown or cannot be used. */
    public ScreeningRules(Settings settings, long stepMillis) {
        enabled = Study.SCREENING.in(settings);
        knmi = KnmiClosure.SETTING.in(settings);
        List<String> known = new ArrayList<>();
        for (Limit limit : Limit.values()) {
            limits[limit.ordinal()] = limit.setting().given(settings).orElse(limit.defaultFor(stepMillis));
            known.add(limit.id());
        }
        refuseOthers(settings, LIMIT.key() + ".", known);
        known.clear();
        long doubtful = 0;
        long useless = 0;
        for (Flag flag : Flag.values()) {
            Setting<Usage> setting = USE.member(flag.id());
            Usage usage = setting.given(settings).orElse(flag.defaultUsage());
            if (!choices(flag).contains(usage)) {
                throw setting.invalid(
                        settings, "A mended or missing value is never a measurement. Remove the setting.");
            }
            doubtful |= usage == Usage.CALIBRATION ? 0 : flag.bit();
            useless |= usage == Usage.NONE ? flag.bit() : 0;
            known.add(flag.id());
        }
        refuseOthers(settings, USE.key() + ".", known);
        notForCalibration = doubtful;
        notForSums = useless;
    }

    /** The groups that a study may give a flag. */
    public static List<Usage> choices(Flag flag) {
        if (flag == Flag.MISSING) {
            return List.of(Usage.NONE);
        }
        return flag.isIn(Flag.TREATMENTS) ? List.of(Usage.SUMS, Usage.NONE) : List.of(Usage.values());
    }

    /** Whether two studies screen alike. */
    public static boolean same(Settings one, Settings other) {
        return one.under(Study.SCREENING.key()).equals(other.under(Study.SCREENING.key()));
    }

    /** The settings without their limits and usage groups. */
    public static Settings defaults(Settings settings) {
        return settings.without(LIMIT.key(), USE.key());
    }

    /** The study without the tests that trust a plane's orientation, for an analysis that doubts it. */
    public static Study forAnyOrientation(Study study) {
        String harmless = Settings.idOf(Usage.CALIBRATION);
        return study.withSetting(USE.member(Flag.TILTED_HIGH.id()), harmless)
                .withSetting(USE.member(Flag.TILTED_LOW.id()), harmless);
    }

    /** Whether the automatic tests run. */
    public boolean enabled() {
        return enabled;
    }

    /** Whether the KNMI closure filter runs. */
    public boolean knmi() {
        return knmi;
    }

    /** NaN where the step has none. */
    public double get(Limit limit) {
        return limits[limit.ordinal()];
    }

    /** The worst group among a set of flags. */
    public Usage usage(long flags) {
        long harmful = harmful(flags);
        if (harmful == 0) {
            return Usage.CALIBRATION;
        }
        return (harmful & notForSums) == 0 ? Usage.SUMS : Usage.NONE;
    }

    /** Those of a value's flags that keep it out of a calibration. */
    public long harmful(long flags) {
        return flags & notForCalibration & ~excused(flags);
    }

    /** Those of a value's flags that only a small negative offset has raised. */
    static long excused(long flags) {
        return (flags & Flag.SMALL_OFFSET) == 0 ? 0 : flags & OFFSET_FLAGS;
    }

    private static void refuseOthers(Settings settings, String prefix, List<String> known) {
        for (String id : settings.under(prefix).values().keySet()) {
            if (!known.contains(id)) {
                throw new InputException("There is no setting '" + prefix + id + "'. After '" + prefix
                        + "' choose one of: " + String.join(", ", known) + ".");
            }
        }
    }
}
