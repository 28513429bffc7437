package org.heliotilt.report.document;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heliotilt.analysis.compare.Indicator;
import org.heliotilt.analysis.compare.StationRanking;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.text.Phrases;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.report.compare.ComparisonNotes;
import org.heliotilt.report.compare.StationReport;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;

/** Everything that Heliotilt can say of a study. An analysis that does not suit the data is left out with its reason. */
public record StudyReport(String title, List<Chapter> chapters, List<Citation> citations) {
    /** Of many chains, a report shows so many of the best. */
    private static final int MOST_MODELS = 50;

    /** Runs the analyses with the study's settings. */
    public static StudyReport of(Dataset data, Progress progress) {
        Methods methods = new Methods(data);
        Results results = new Results(data, methods, progress);
        List<Chapter> chapters = new ArrayList<>(List.of(
                chapter("Data", results::data),
                chapter("Findings", results::findings),
                chapter("Screening", results::screening),
                chapter("Resource", results::resource),
                chapter("Calibration", results::calibration),
                chapter("Ranking", results::ranking),
                chapter("Perez refit", results::refit)));
        data.study().coefficientFiles().stream()
                .filter(ModelFile::isOne)
                .forEach(file ->
                        chapters.add(chapter("Model fit: " + PerezFile.idOf(file), () -> results.modelFit(file))));
        chapters.addAll(List.of(
                chapter("Orientation", results::orientation),
                chapter("Sensor azimuth", results::azimuth),
                chapter("Methods", methods::blocks)));
        return new StudyReport(data.name(), chapters, methods.citations());
    }

    /** The report of a ranking over several stations. */
    public static StudyReport of(StationRanking ranking) {
        StationReport report = new StationReport(ranking);
        Bibliography bibliography = new Bibliography();
        bibliography.cite("hansen2011");
        Table.Builder models = Table.of("Models", Field.text("model", "Model"), Field.text("reference", "Reference"));
        Stream.<LoadedModel<?>>concat(
                        ranking.pooled().scores().stream().flatMap(score -> score.candidate().links().stream()),
                        ranking.pooled().scoring().indicators().contributed().stream()
                                .map(Indicator.Contributed::code))
                .map(LoadedModel::info)
                .distinct()
                .forEach(info -> {
                    models.row(info.name(), info.reference());
                    bibliography.cite(info);
                });
        List<Chapter.Block> results =
                new ArrayList<>(List.of(new Chapter.Paragraph(ComparisonNotes.verdict(ranking.pooled()))));
        report.warnings().forEach(warning -> results.add(new Chapter.Paragraph(warning)));
        results.addAll(List.of(
                new Chapter.Tabled(report.ranking(MOST_MODELS).withNotes(List.of())),
                new Chapter.Drawn(
                        "The pooled ranking, with its 95 % intervals.", List.of(report.intervals(MOST_MODELS))),
                new Chapter.Tabled(report.grid(MOST_MODELS)),
                new Chapter.Drawn("Each model at each station and on each of its planes.", List.of(report.heatMap()))));
        List<Chapter> chapters = List.of(
                new Chapter(
                        "Stations",
                        List.of(
                                new Chapter.Tabled(report.stations()),
                                new Chapter.Paragraph(
                                        "The report of each study alone has its findings, screening and settings."))),
                new Chapter("Ranking", results),
                new Chapter(
                        "Methods",
                        List.of(
                                new Chapter.Paragraph(String.join(" ", report.notes())),
                                new Chapter.Tabled(models.build()))));
        return new StudyReport(
                "Models at " + Phrases.count(ranking.stations().size(), "station"), chapters, bibliography.cited());
    }

    private static Chapter chapter(String title, Supplier<List<Chapter.Block>> blocks) {
        try {
            return new Chapter(title, blocks.get());
        } catch (InputException e) {
            return new Chapter(title, List.of(new Chapter.Paragraph("Left out. " + e.getMessage())));
        }
    }
}
