package org.heliotilt.engine.job;

import java.nio.file.Path;
import org.heliotilt.core.Progress;
import org.heliotilt.core.read.StationFile;
import org.heliotilt.io.StudyLoader;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.Catalog;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.edits.Corrections;

/** What a front end does for a job. */
public interface Host extends Progress {
    Catalog catalog();

    void note(String sentence);

    void warn(String sentence);

    /** A study file, as the user has it now. */
    default Study read(Path file) {
        return StudyFile.read(file);
    }

    /** Reads and corrects a study's files, which needs no site, and passes on what was assumed. */
    default StationFile readFiles(Study study) {
        StationFile file = Corrections.apply(StudyLoader.load(study, catalog().readers(), this), study);
        file.notes().forEach(this::note);
        return file;
    }

    /** The data of a study, with what was assumed passed on. */
    Dataset load(Study study);

    /** Hears that a phase of the work has ended. */
    default void ended(String phase) {}
}
