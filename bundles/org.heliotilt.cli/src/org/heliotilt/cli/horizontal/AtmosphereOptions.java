package org.heliotilt.cli.horizontal;

import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.io.study.Study;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.sky.ReferenceSky;
import picocli.CommandLine.Option;

/** What clear-sky models need to know of the air. */
public final class AtmosphereOptions implements StudyChange {
    @Option(
            names = "--linke",
            paramLabel = "TL",
            description = "Linke turbidity: one number, or twelve from January. Default: from the clear periods.")
    private @Nullable String linke;

    @Option(
            names = "--aerosol",
            paramLabel = "AOD",
            description = "Aerosol optical depth at 500 nm: one number or twelve. Default: the column aod.")
    private @Nullable String aerosol;

    @Option(
            names = "--angstrom-exponent",
            paramLabel = "ALPHA",
            description = "How fast that depth falls with the wavelength. Default 1.3.")
    private @Nullable Double exponent;

    @Option(
            names = "--water",
            paramLabel = "CM",
            description = "Precipitable water: one number or twelve. Default: its column, else from the dew point.")
    private @Nullable String water;

    @Option(
            names = "--clear-sky",
            paramLabel = "ID",
            description = "The clear-sky model that serves models of other kinds, such as bugler and angstrom.")
    private @Nullable String reference;

    @Override
    public Study applyTo(Study study) {
        Study changed = StudyChange.set(study, StationAir.LINKE, linke);
        changed = StudyChange.set(changed, StationAir.AEROSOL, aerosol);
        changed = StudyChange.set(changed, StationAir.ANGSTROM_EXPONENT, exponent);
        changed = StudyChange.set(changed, StationAir.WATER, water);
        return StudyChange.set(changed, ReferenceSky.MODEL, reference);
    }
}
