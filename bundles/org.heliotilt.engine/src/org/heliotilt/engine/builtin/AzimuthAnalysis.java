package org.heliotilt.engine.builtin;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.heliotilt.analysis.azimuth.AzimuthOptions;
import org.heliotilt.analysis.azimuth.Azimuths;
import org.heliotilt.analysis.azimuth.Estimate;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.orientation.AzimuthReport;
import org.heliotilt.station.StationAir;

/** Which way each tilted sensor truly faces. */
public final class AzimuthAnalysis extends StudyAnalysis {
    private enum Part {
        ESTIMATES,
        DAYS
    }

    private static final Setting<Part> TABLE = Setting.choice("table", "Table", Part.ESTIMATES)
            .help("The days are the series of the method peak.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Path> SAVE = Setting.file(
                    "save", "Corrected study", Setting.Form.OUTPUT, StudyFile.EXTENSION)
            .help("Write a study in which the planes that the data contradict are corrected.");

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(
                MapSettings.MODELS,
                List.of(
                        AzimuthOptions.METHOD,
                        AzimuthOptions.FIT_TILT,
                        AzimuthOptions.WINDOW,
                        AzimuthOptions.TOLERANCE,
                        StationAir.LINKE.otherwise("from the measured beam, else 3"),
                        TABLE,
                        SAVE));
    }

    @Override
    public Presentation run(Job job) {
        Azimuths azimuths = Azimuths.of(job.data(), OrientationOptions.modelSet(job.data()), job);
        if (azimuths.estimates().stream().noneMatch(Estimate::isFound)) {
            throw new InputException(
                    "No azimuth can be estimated. " + String.join(" ", AzimuthReport.remarks(azimuths)));
        }
        job.save(SAVE, azimuths.apply(azimuths.corrections(), job.study()));
        job.ifGiven(SAVE)
                .ifPresent(file -> job.note(file + " is written; planes corrected: "
                        + azimuths.corrections().size() + "."));
        return new Presentation(
                List.of(job.get(TABLE) == Part.DAYS ? AzimuthReport.days(azimuths) : AzimuthReport.table(azimuths)),
                () -> azimuths.estimates().stream()
                        .map(AzimuthReport::figure)
                        .flatMap(Optional::stream)
                        .toList());
    }
}
