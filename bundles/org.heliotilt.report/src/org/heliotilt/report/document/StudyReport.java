package org.heliotilt.report.document;

import java.util.List;
import java.util.function.Supplier;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.station.dataset.Dataset;

/** Everything that Heliotilt can say of a study. An analysis that does not suit the data is left out with its reason. */
public record StudyReport(String title, List<Chapter> chapters, List<Citation> citations) {
    /** Runs the analyses with the study's settings. */
    public static StudyReport of(Dataset data, Progress progress) {
        Methods methods = new Methods(data);
        Results results = new Results(data, methods, progress);
        List<Chapter> chapters = List.of(
                chapter("Data", results::data),
                chapter("Findings", results::findings),
                chapter("Screening", results::screening),
                chapter("Resource", results::resource),
                chapter("Ranking", results::ranking),
                chapter("Perez refit", results::refit),
                chapter("Orientation", results::orientation),
                chapter("Sensor azimuth", results::azimuth),
                chapter("Methods", methods::blocks));
        return new StudyReport(data.name(), chapters, methods.citations());
    }

    private static Chapter chapter(String title, Supplier<List<Chapter.Block>> blocks) {
        try {
            return new Chapter(title, blocks.get());
        } catch (InputException e) {
            return new Chapter(title, List.of(new Chapter.Words("Left out. " + e.getMessage())));
        }
    }
}
