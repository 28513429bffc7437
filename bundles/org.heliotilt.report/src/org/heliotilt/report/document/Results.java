package org.heliotilt.report.document;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.heliotilt.analysis.azimuth.Azimuths;
import org.heliotilt.analysis.calibration.Calibration;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.Candidate;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Series;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.analysis.orientation.ByModel;
import org.heliotilt.analysis.orientation.Optima;
import org.heliotilt.analysis.orientation.OrientationOptions;
import org.heliotilt.analysis.orientation.Schedule;
import org.heliotilt.analysis.orientation.Sunlight;
import org.heliotilt.analysis.orientation.YieldMap;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.analysis.refit.Scope;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.analysis.resource.Resource;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.io.FilePreview;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.LoadedModel;
import org.heliotilt.report.calibration.CalibrationFigures;
import org.heliotilt.report.calibration.CalibrationReport;
import org.heliotilt.report.compare.ComparisonFigures;
import org.heliotilt.report.compare.ComparisonNotes;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.compare.TaylorDiagram;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.findings.DataSummary;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.report.findings.RecordsReport;
import org.heliotilt.report.orientation.AzimuthReport;
import org.heliotilt.report.orientation.MapFigures;
import org.heliotilt.report.orientation.MapTables;
import org.heliotilt.report.orientation.OptimumReport;
import org.heliotilt.report.refit.CoefficientExport;
import org.heliotilt.report.refit.RefitFigures;
import org.heliotilt.report.refit.RefitTables;
import org.heliotilt.report.resource.ResourceFigures;
import org.heliotilt.report.resource.ResourceTables;
import org.heliotilt.report.screening.ScreeningTables;
import org.heliotilt.report.screening.Stretch;
import org.heliotilt.report.table.Field;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.findings.Finding;
import org.heliotilt.station.findings.Findings;
import org.heliotilt.station.screening.Screening;

/** The chapters of a report that hold results. Each tells the methods chapter what it used. */
record Results(Dataset study, Methods methods, Progress progress) {
    private static final int PLOTTED_MODELS = 4;
    private static final int MOST_REMARKS = 3;
    private static final int MOST_DAYS_BY_MONTH = 2 * 366;

    List<Chapter.Block> data() {
        List<Chapter.Block> blocks = new ArrayList<>();
        Arrays.stream(study.study().notes().split("\\n\\s*\\n"))
                .filter(text -> !text.isBlank())
                .map(Chapter.Paragraph::new)
                .forEach(blocks::add);
        study.study().sources().stream()
                .map(source -> FilePreview.of(
                                source,
                                study.study().readOptions(),
                                study.catalog().readers())
                        .remark())
                .filter(remark -> !remark.isEmpty())
                .distinct()
                .limit(MOST_REMARKS)
                .forEach(remark -> blocks.add(new Chapter.Paragraph("The data file says of itself: " + remark)));
        blocks.add(new Chapter.Paragraph(DataSummary.of(study)));
        Table.Builder files = Table.of("Files", Field.text("file", "File"), Field.text("sha256", "SHA-256"));
        Stream.concat(study.study().sources().stream().map(SourceFile::path), study.study().coefficientFiles().stream())
                .forEach(file -> files.row(
                        String.valueOf(file.getFileName()), SourceFile.of(file).sha256()));
        blocks.add(new Chapter.Tabled(files.notes(study.file().notes()).build()));
        if (!study.study().planes().isEmpty()) {
            blocks.add(new Chapter.Tabled(RecordsReport.planes(study.study().planes())));
        }
        return blocks;
    }

    List<Chapter.Block> findings() {
        List<Finding> findings = Findings.of(study, study.catalog(), progress);
        return List.of(
                findings.isEmpty()
                        ? new Chapter.Paragraph(FindingsReport.NOTHING)
                        : new Chapter.Tabled(FindingsReport.table(findings, List.of())),
                new Chapter.Drawn(
                        "A clear day against the sun's path, on which a wrong clock shows.",
                        FindingsReport.of(study, findings).figures().get()));
    }

    List<Chapter.Block> screening() {
        Screening screening = study.screening();
        Stretch period = Stretch.period(study);
        methods.usedScreening();
        Table causes = ScreeningTables.causes(screening, period);
        List<Chapter.Block> blocks = new ArrayList<>(List.of(
                new Chapter.Tabled(ScreeningTables.usage(screening, period)),
                causes.rowCount() == 0 ? new Chapter.Paragraph("No period is suspect.") : new Chapter.Tabled(causes)));
        if (!study.study().edits().isEmpty()) {
            blocks.add(new Chapter.Tabled(
                    ScreeningTables.edits(study.study().edits(), study.mended().reached())));
        }
        return blocks;
    }

    List<Chapter.Block> resource() {
        Resource resource = new Resource(study, progress);
        return List.of(
                new Chapter.Tabled(ResourceTables.overview(
                        resource,
                        study.days().count() > MOST_DAYS_BY_MONTH ? Resource.Length.YEAR : Resource.Length.MONTH)),
                new Chapter.Tabled(ResourceTables.sky(resource)),
                new Chapter.Drawn(
                        "Mean irradiance at " + study.name() + " by month and hour of the day.",
                        List.of(ResourceFigures.heatMap(resource, 0))));
    }

    List<Chapter.Block> orientation() {
        ByModel<Optima> optima =
                ByModel.fromMaps(study, progress, map -> Optima.of(map, List.of(Schedule.Kind.MONTHS), progress));
        List<YieldMap> maps = optima.results().stream().map(Optima::map).toList();
        Sunlight sunlight = maps.getFirst().sunlight();
        methods.used(
                sunlight, maps.stream().<LoadedModel<?>>map(YieldMap::model).toList());
        return List.of(
                new Chapter.Tabled(MapTables.summary(List.of(new ByModel<>(maps, optima.notes())))),
                new Chapter.Drawn(
                        "Irradiation for every tilt and azimuth, in percent of that on the horizontal.",
                        maps.stream()
                                .map(map -> MapFigures.map(
                                        map, MapFigures.Projection.RECTANGULAR, MapFigures.Scale.PERCENT))
                                .toList()),
                new Chapter.Tabled(OptimumReport.table(optima, false)));
    }

    List<Chapter.Block> azimuth() {
        Azimuths azimuths = Azimuths.of(study, OrientationOptions.modelSet(study), progress);
        methods.used(azimuths);
        return List.of(new Chapter.Tabled(AzimuthReport.table(azimuths)));
    }

    List<Chapter.Block> calibration() {
        Calibration calibration = Calibration.of(study, progress);
        methods.usedCalibration();
        List<Chapter.Block> blocks = new ArrayList<>();
        CalibrationReport.of(calibration, false, progress)
                .tables()
                .forEach(table -> blocks.add(new Chapter.Tabled(table)));
        List<Figure> figures = CalibrationFigures.evidence(calibration);
        if (!figures.isEmpty()) {
            blocks.add(new Chapter.Drawn(
                    "The station's terms with their 95 % intervals, and the evidence from overcast skies.", figures));
        }
        return blocks;
    }

    List<Chapter.Block> ranking() {
        Comparison comparison = ComparisonKinds.compare(study, progress);
        methods.used(comparison);
        String pooled = ComparisonSetup.POOLED;
        List<Candidate> best = comparison.ranking(pooled).scores().stream()
                .limit(PLOTTED_MODELS)
                .map(Score::candidate)
                .toList();
        Series series = Series.of(comparison, best, pooled, progress);
        String quantity = comparison.setup().quantity().toLowerCase(Locale.ROOT);
        List<Chapter.Block> blocks = new ArrayList<>(List.of(
                new Chapter.Paragraph(ComparisonNotes.verdict(comparison, pooled) + " "
                        + String.join(" ", ComparisonNotes.warnings(comparison.ranking(pooled)))),
                new Chapter.Tabled(ComparisonTables.filters(comparison)),
                new Chapter.Tabled(ComparisonTables.ranking(comparison, pooled)),
                new Chapter.Drawn(
                        "The models ranked by their error in " + quantity
                                + ", with intervals from resampling blocks of days.",
                        List.of(ComparisonFigures.ranking(comparison, pooled)))));
        if (comparison.setup().targets().size() > 1) {
            blocks.add(new Chapter.Tabled(ComparisonTables.grid(comparison)));
        }
        blocks.add(new Chapter.Drawn(
                "The spread of each model and its correlation with the measurements.",
                List.of(TaylorDiagram.of(comparison.ranking(pooled)))));
        blocks.add(new Chapter.Drawn(
                "Modelled against measured " + quantity + ", for the best models. The dashed line marks equality.",
                ComparisonFigures.scatter(series)));
        Breakdown by = Breakdown.of(comparison).contains(Breakdown.CLEARNESS) ? Breakdown.CLEARNESS : Breakdown.MONTH;
        blocks.add(new Chapter.Drawn(
                "Bias and scatter of the best models in " + quantity + ", by "
                        + by.title().toLowerCase(Locale.ROOT) + ".",
                ComparisonFigures.breakdown(comparison, ClassErrors.of(series, by))));
        blocks.add(new Chapter.Drawn(
                "The errors in " + quantity + " of the best model, "
                        + best.getFirst().name() + ", as model minus measurement.",
                ComparisonFigures.residuals(Series.of(comparison, best.subList(0, 1), pooled, progress))));
        return blocks;
    }

    /** The fit is made as the study's first saved set was, else with the defaults. */
    List<Chapter.Block> refit() {
        return refit(study.study().coefficientFiles().stream()
                .filter(file -> !ModelFile.isOne(file))
                .map(PerezFile::read)
                .filter(Results::needsOneStudy)
                .findFirst()
                .orElseGet(() -> PerezFile.startingFrom(
                        Refit.DEFAULT_START,
                        study.catalog().perezSet(Refit.DEFAULT_START).coefficients())));
    }

    /** A saved fit of a model: its values and its record, and the same fit made again on this study. */
    List<Chapter.Block> modelFit(Path file) {
        ModelFile saved = ModelFile.read(file);
        List<Chapter.Block> blocks = new ArrayList<>(List.of(
                new Chapter.Tabled(CoefficientExport.table(PerezFile.idOf(file), saved, study.catalog())),
                new Chapter.Tabled(CoefficientExport.provenance(saved))));
        try {
            if (needsOneStudy(saved)) {
                List<Chapter.Block> again = refit(saved);
                blocks.add(new Chapter.Paragraph("The same fit, made on the data of this report, gives what follows."));
                blocks.addAll(again);
            }
        } catch (InputException e) {
            blocks.add(new Chapter.Paragraph("The fit cannot be made on the data of this report. " + e.getMessage()));
        }
        return blocks;
    }

    private static boolean needsOneStudy(FitFile<?> file) {
        return file.studies().size() <= 1
                && Scope.of(file.settings()).heldOutStudies().isEmpty();
    }

    private List<Chapter.Block> refit(FitFile<?> recipe) {
        // A model's fit has a ground of its own.
        Dataset data = recipe instanceof ModelFile ? study.under(study.study().withSetting(Study.GROUND, "")) : study;
        ScoredFit fit = ScoredFit.of(
                Readings.of(List.of(new Readings.Source(study.name(), data)), recipe, progress), recipe, progress);
        methods.used(fit);
        List<Chapter.Block> blocks = new ArrayList<>();
        fit.warnings().forEach(warning -> blocks.add(new Chapter.Paragraph("Warning: " + warning)));
        RefitTables.all(fit, false).forEach(table -> blocks.add(new Chapter.Tabled(table)));
        if (fit instanceof Refit refit) {
            blocks.add(new Chapter.Drawn(
                    "The Perez model's circumsolar and horizon factors before and after the fit.",
                    new RefitFigures(refit.startName(), "refit")
                            .factors(refit.readings().typicalSkies(), refit.start(), refit.coefficients())));
        }
        blocks.add(new Chapter.Drawn(
                "Where the improvement comes from: the instruments, and the sky.", List.of(RefitFigures.budget(fit))));
        return blocks;
    }
}
