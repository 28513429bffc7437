package org.heliotilt.engine.builtin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.heliotilt.analysis.clearsky.ClearSkyComparison;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.compare.Indicators;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Series;
import org.heliotilt.analysis.compare.StationRanking;
import org.heliotilt.analysis.daily.DailyRecords;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.compare.ComparisonFigures;
import org.heliotilt.report.compare.ComparisonNotes;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.compare.StationReport;
import org.heliotilt.report.compare.TaylorDiagram;
import org.heliotilt.report.table.Table;
import org.heliotilt.station.StationAir;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import org.heliotilt.station.sky.Decomposed;

/** Ranks models of any kind against the measurements. */
public final class CompareAnalysis extends StudyAnalysis {

    /** The choices that are in no form but {@link #rareForm}. */
    private static final List<Setting<?>> RARER = List.of(
            ComparisonOptions.STATISTICS,
            ComparisonOptions.SKILL_AGAINST,
            ComparisonOptions.UNCERTAINTY,
            ComparisonOptions.BLOCK_DAYS,
            ComparisonOptions.FOLDING);

    /** How many of the best models a figure of single models shows. */
    private static final int PLOTTED = 3;

    /** How many of the best chains a printed ranking shows. The grid and the CSV have them all. */
    private static final int PRINTED_CHAINS = 20;

    private enum Plot {
        RANKING,
        GRID,
        TAYLOR,
        SCATTER,
        SERIES,
        RESIDUALS
    }

    private static final Setting<List<String>> MODELS = Setting.text("models", "Models", "")
            .list()
            .written("ID")
            .help("The ids of the models to rank, or groups such as classic and all.")
            .scope(Setting.Scope.RUN);
    private static final Setting<List<String>> DECOMPOSITIONS = Setting.text("decomposition", "Decompositions", "")
            .list()
            .written("ID")
            .help(
                    "The decomposition model that feeds them from GHI, even where DHI is measured. With several, chains are ranked.")
            .scope(Setting.Scope.RUN);
    private static final Setting<List<String>> SKIES = Study.models(ModelKind.CLEAR_SKY.id())
            .option("skies")
            .help("The clear-sky models that feed the chains of clear-sky-chain.");
    private static final Setting<String> QUANTITY = ComparisonOptions.QUANTITY.among(
            settings -> ComparisonKinds.of(settings).quantities());
    private static final Setting<String> PLANE = Setting.text("on", "Plane", ComparisonSetup.POOLED)
            .naming(Setting.PLANE)
            .help("The plane of the printed ranking, the breakdown and the plot; all pools them.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Breakdown> BY = Setting.choice("by", "By", Breakdown.MONTH, Breakdown::title)
            .otherwise("")
            .help("Break the errors down by classes.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Plot> FIGURE = Setting.choice("figure", "Figure", Plot.RANKING)
            .help("What the plot shows; the last three are of the best three models. With a breakdown it shows that.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(
                List.of(ComparisonKinds.KIND, MODELS, DECOMPOSITIONS, Study.PARAMETER, StudyOptions.COEFFICIENTS),
                StudyOptions.ATMOSPHERE,
                List.of(
                        SKIES,
                        DecompositionComparison.LOCAL_FITS,
                        InputCoverage.COMPLETE_INPUTS,
                        QUANTITY,
                        ComparisonOptions.AVERAGE,
                        ComparisonOptions.UNIT,
                        ComparisonOptions.RANK_BY,
                        ComparisonOptions.FLOOR,
                        Selection.MAX_ZENITH,
                        PLANE,
                        BY,
                        FIGURE),
                RARER);
    }

    @Override
    public String operands() {
        return "Data files, one study, or several studies for one ranking over their stations.";
    }

    @Override
    public Presentation run(Job job) {
        UsageException.check(() -> Indicators.named(job.given(), job.host().catalog()));
        if (isOfStations(job.files())) {
            return ofStations(job);
        }
        Comparison comparison = comparison(job.data(), job);
        String target = job.get(PLANE);
        ComparisonNotes.notRun(comparison).forEach(job::note);
        if (job.isForScripts()) {
            warn(ComparisonNotes.warnings(comparison.ranking(target)), job);
        }
        Optional<Breakdown> by = job.ifGiven(BY);
        if (by.isPresent()) {
            return new Presentation(
                    List.of(ComparisonTables.breakdown(
                            comparison, target, ClassErrors.of(comparison, target, by.get(), job))),
                    () -> ComparisonFigures.breakdown(comparison, ClassErrors.of(best(comparison, job), by.get())));
        }
        return new Presentation(tables(comparison, job), () -> switch (job.get(FIGURE)) {
            case RANKING -> List.of(ComparisonFigures.ranking(comparison, target));
            case GRID -> List.of(ComparisonFigures.grid(comparison, target));
            case TAYLOR -> List.of(TaylorDiagram.of(comparison.ranking(target)));
            case SCATTER -> ComparisonFigures.scatter(best(comparison, job));
            case SERIES -> ComparisonFigures.timeSeries(best(comparison, job));
            case RESIDUALS -> ComparisonFigures.residuals(best(comparison, job));
        });
    }

    /** Whether some files are several studies. */
    public static boolean isOfStations(List<Path> files) {
        return files.size() > 1 && files.stream().allMatch(StudyFile::isStudy);
    }

    /** One ranking over the studies of a job. Each is named before its findings. */
    public static StationRanking stations(Job job) {
        job.protect(job.files());
        // All studies are opened before any is compared, so that a mistake on the command line costs no time.
        Map<Path, Supplier<Study>> studies = new HashMap<>();
        for (Path file : job.files()) {
            try {
                job.host().read(file);
            } catch (InputException e) {
                studies.put(file, () -> {
                    throw e;
                });
                continue;
            }
            Study study = job.study(List.of(file));
            studies.put(file, () -> study);
        }
        return StationRanking.of(
                job.files(),
                file -> studies.get(file).get(),
                (station, study, progress) -> {
                    job.note("Comparing the station " + station + ".");
                    return ComparisonKinds.compare(job.load(study), progress);
                },
                job);
    }

    private static Presentation ofStations(Job job) {
        if (job.ifGiven(BY).isPresent()
                || !job.get(PLANE).equals(ComparisonSetup.POOLED)
                || job.get(FIGURE).compareTo(Plot.GRID) > 0) {
            throw new UsageException(
                    "Several studies are ranked on all their planes, and drawn as " + FIGURE.as("ranking") + " or "
                            + FIGURE.as("grid") + ". For " + BY + ", " + PLANE + " or another figure, give one study.");
        }
        StationReport report = new StationReport(stations(job));
        warn(job.isForScripts() ? report.warnings() : report.failures(), job);
        int most = report.result()
                        .pooled()
                        .scores()
                        .getFirst()
                        .candidate()
                        .source()
                        .isPresent()
                ? PRINTED_CHAINS
                : Integer.MAX_VALUE;
        List<Table> tables = new ArrayList<>(
                job.isForScripts() ? List.of() : List.of(report.ranking(most), report.grid(most), report.stations()));
        if (job.isForScripts() || job.audience() == Audience.WORKBOOK) {
            tables.addFirst(report.complete());
        }
        return new Presentation(
                tables, () -> List.of(job.get(FIGURE) == Plot.GRID ? report.heatMap() : report.intervals(most)));
    }

    private static void warn(List<String> warnings, Job job) {
        warnings.forEach(warning -> job.warn(warning.substring(ComparisonNotes.WARNING.length())));
    }

    /** The comparison that a study asks for, run once for the command's tables and the view's. */
    public static Comparison comparison(Dataset data, Progress progress) {
        return data.once(Comparison.class, progress, watch -> ComparisonKinds.compare(data, watch));
    }

    /** Each shows only with the kinds on which it acts. */
    @Override
    public List<Setting<?>> form() {
        List<Setting<?>> form =
                new ArrayList<>(List.of(ComparisonKinds.KIND.resets(QUANTITY, ComparisonOptions.AVERAGE)));
        ModelKind.ALL.stream()
                .filter(kind -> kind != ModelKind.GROUND)
                .forEach(kind -> form.add(
                        with(Study.models(kind.id()), each -> each.kinds().getFirst() == kind)));
        form.addAll(List.of(
                with(QUANTITY, kind -> kind.quantities().size() > 1),
                ComparisonOptions.AVERAGE,
                with(ComparisonOptions.UNIT, kind -> !kind.quantities().equals(DailyRecords.Scale.IDS)),
                ComparisonOptions.RANK_BY,
                Decomposed.FEED.when(settings ->
                        ComparisonKinds.of(settings) == DiffuseComparison.KIND && Decomposed.FEED.isIn(settings)),
                with(DecompositionComparison.LOCAL_FITS, kind -> kind == DecompositionComparison.KIND)));
        Stream.of(StationAir.LINKE, StationAir.AEROSOL, StationAir.WATER)
                .forEach(air -> form.add(with(air, kind -> kind.kinds().contains(ModelKind.CLEAR_SKY))));
        form.add(with(
                InputCoverage.COMPLETE_INPUTS,
                kind -> !Collections.disjoint(
                        kind.kinds(),
                        List.of(
                                ModelKind.DECOMPOSITION,
                                ModelKind.CLEAR_SKY,
                                ModelKind.SUNSHINE,
                                ModelKind.DAILY_DIFFUSE))));
        return form;
    }

    /** The choices that a view shows only when they are asked for. */
    public List<Setting<?>> rareForm() {
        return Stream.concat(form().stream().filter(CompareAnalysis::isRare), RARER.stream())
                .toList();
    }

    /** Whether a choice of {@link #form} is among those. */
    public static boolean isRare(Setting<?> setting) {
        return Stream.of(ComparisonOptions.AVERAGE, ComparisonOptions.UNIT)
                .anyMatch(rare -> rare.key().equals(setting.key()));
    }

    private static Setting<?> with(Setting<?> setting, Predicate<ComparisonKind> kinds) {
        return setting.when(settings -> kinds.test(ComparisonKinds.of(settings)));
    }

    @Override
    protected Study configure(Study study, Settings given) {
        boolean several = DECOMPOSITIONS.in(given).size() > 1;
        Study changed = several && ComparisonKinds.of(study.settings()) == DiffuseComparison.KIND
                ? study.choosing(ComparisonKinds.KIND, DecompositionComparison.CHAINS.id())
                : study;
        if (QUANTITY.isIn(given)) {
            Settings wanted = changed.settings().with(QUANTITY, QUANTITY.textIn(given));
            UsageException.check(() -> QUANTITY.in(wanted));
        }
        ComparisonKind kind = ComparisonKinds.of(changed.settings());
        if (DecompositionComparison.LOCAL_FITS.in(given) && kind != DecompositionComparison.KIND
                || SKIES.isIn(given) && kind != ClearSkyComparison.CHAINS) {
            throw new UsageException(DecompositionComparison.LOCAL_FITS + " needs "
                    + ComparisonKinds.KIND.as(DecompositionComparison.KIND.id()) + ", and " + SKIES + " needs "
                    + ComparisonKinds.KIND.as(ClearSkyComparison.CHAINS.id()) + ".");
        }
        changed = StudyOptions.moved(
                changed,
                given,
                DECOMPOSITIONS,
                kind.kinds().contains(ModelKind.DECOMPOSITION)
                        ? Study.models(ModelKind.DECOMPOSITION.id())
                        : StudyOptions.FEED);
        return StudyOptions.moved(
                changed, given, MODELS, Study.models(kind.kinds().getFirst().id()));
    }

    private static List<Table> tables(Comparison comparison, Job job) {
        if (job.isForScripts()) {
            comparison
                    .setup()
                    .targets()
                    .forEach(each -> job.note(each.name() + ": "
                            + each.records().count() + " of " + each.records().total() + " records compared"
                            + (each.records().count() == each.records().total()
                                    ? "."
                                    : "; " + each.records().describeRemoved() + ".")));
            return List.of(ComparisonTables.complete(comparison));
        }
        String target = job.get(PLANE);
        boolean chains = ComparisonTables.hasChains(comparison);
        List<Table> tables = new ArrayList<>(
                List.of(ComparisonTables.ranking(comparison, target, chains ? PRINTED_CHAINS : Integer.MAX_VALUE)));
        if (job.audience() == Audience.WORKBOOK) {
            tables.addFirst(ComparisonTables.complete(comparison));
        }
        if (chains || comparison.setup().targets().size() > 1) {
            tables.add(ComparisonTables.grid(comparison, target));
        }
        tables.add(ComparisonTables.filters(comparison));
        return tables;
    }

    private static Series best(Comparison comparison, Job job) {
        String target = job.get(PLANE);
        return Series.of(
                comparison,
                comparison.ranking(target).scores().stream()
                        .limit(PLOTTED)
                        .map(Score::candidate)
                        .toList(),
                target,
                job);
    }
}
