package org.heliotilt.cli.compare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.clearsky.ClearSkyComparison;
import org.heliotilt.analysis.compare.Averaging;
import org.heliotilt.analysis.compare.Breakdown;
import org.heliotilt.analysis.compare.ClassErrors;
import org.heliotilt.analysis.compare.Comparison;
import org.heliotilt.analysis.compare.ComparisonKind;
import org.heliotilt.analysis.compare.ComparisonOptions;
import org.heliotilt.analysis.compare.ComparisonSetup;
import org.heliotilt.analysis.compare.DiffuseComparison;
import org.heliotilt.analysis.compare.Score;
import org.heliotilt.analysis.compare.Series;
import org.heliotilt.analysis.compare.Statistic;
import org.heliotilt.analysis.decomposition.DecompositionComparison;
import org.heliotilt.analysis.kinds.ComparisonKinds;
import org.heliotilt.cli.AnalysisCommand;
import org.heliotilt.cli.ModelOptions;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.cli.horizontal.AtmosphereOptions;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.ModelKind;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.compare.ComparisonFigures;
import org.heliotilt.report.compare.ComparisonNotes;
import org.heliotilt.report.compare.ComparisonTables;
import org.heliotilt.report.table.Table;
import org.heliotilt.report.write.TableFormat;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.dataset.InputCoverage;
import org.heliotilt.station.dataset.Selection;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code heliotilt compare}. */
public final class CompareCommand extends AnalysisCommand {
    /** How many of the best models a figure of single models shows. */
    private static final int PLOTTED = 3;

    /** How many of the best chains a printed ranking shows. The grid and the CSV have them all. */
    private static final int PRINTED_CHAINS = 20;

    private enum Plot {
        RANKING,
        GRID,
        SCATTER,
        SERIES,
        RESIDUALS
    }

    @Option(
            names = "--kind",
            paramLabel = "KIND",
            description =
                    "The family to rank: diffuse (default), decomposition, chain, clear-sky, clear-sky-chain, sunshine, daily-diffuse, hourly-ratio or daily-tilt.")
    private @Nullable String kind;

    @Mixin
    private ModelOptions models = new ModelOptions();

    @Mixin
    private AtmosphereOptions air = new AtmosphereOptions();

    @Option(
            names = "--skies",
            split = ",",
            paramLabel = "ID",
            description = "The clear-sky models that feed the chains of clear-sky-chain.")
    private List<String> skies = new ArrayList<>();

    @Option(
            names = "--local-fits",
            description = "Rank correlations fitted to this station among the decompositions, on held-out days.")
    private boolean localFits;

    @Option(
            names = "--complete-inputs",
            description =
                    "Score only the records on which every model has its inputs. By default a model with gaps is not run.")
    private boolean completeInputs;

    @Option(
            names = "--quantity",
            paramLabel = "NAME",
            description =
                    "What is scored. Diffuse models: global (default) or sky. Decomposition: dhi (default) or dni."
                            + " Clear sky: ghi (default), dni or dhi. Hourly ratios: ghi (default) or dhi. Other daily kinds: daily (default) or monthly.")
    private @Nullable String quantity;

    @Option(
            names = "--average",
            paramLabel = "PERIOD",
            description = "Average before comparing: none (default), 10min, hour, day or month.")
    private @Nullable String average;

    @Option(names = "--error-unit", paramLabel = "UNIT", description = "W/m2 (default) or MJ/m2/h.")
    private @Nullable String unit;

    @Option(
            names = "--rank-by",
            paramLabel = "STATISTIC",
            description = "mbe, mae, rmse (default), mpe, mape, nmbe or nrmse.")
    private @Nullable Statistic rankBy;

    @Option(
            names = "--floor",
            paramLabel = "W/M2",
            description = "MPE and MAPE leave out measurements up to this value. Default 10.")
    private @Nullable Double floor;

    @Option(
            names = "--max-zenith",
            paramLabel = "DEG",
            description = "Leave out records from this zenith angle on. Default 85.")
    private @Nullable Double maxZenith;

    @Option(
            names = "--on",
            paramLabel = "PLANE",
            description = "The plane of the printed ranking, the breakdown and the plot. Default: all, pooled.")
    private String target = ComparisonSetup.POOLED;

    @Option(
            names = "--by",
            paramLabel = "CLASS",
            description =
                    "Break the errors down by month, hour, clearness, daily-clearness, sky-class, perez-bin, declination, sun-azimuth or incidence.")
    private @Nullable String by;

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description =
                    "What --plot draws: ranking (default), grid, or for the three best models scatter, series or residuals. With --by, their breakdown.")
    private Plot plot = Plot.RANKING;

    @Override
    protected Study configure(Study study) {
        StudyChange.requireOneOf(
                "--average",
                average,
                Arrays.stream(Averaging.values()).map(Averaging::id).toList());
        StudyChange.requireOneOf(
                "--error-unit",
                unit,
                Arrays.stream(ComparisonOptions.Unit.values())
                        .map(ComparisonOptions.Unit::id)
                        .toList());
        StudyChange.requireOneOf(
                "--kind",
                kind,
                ComparisonKinds.ALL.stream().map(ComparisonKind::id).toList());
        if (by != null) {
            StudyChange.requireOneOf(
                    "--by",
                    by,
                    Arrays.stream(Breakdown.values()).map(Breakdown::id).toList());
        }
        Study changed = StudyChange.set(study, ComparisonOptions.KIND, kind);
        if (models.namesChains() && ComparisonKinds.of(changed.settings()) == DiffuseComparison.KIND) {
            changed = changed.withSetting(ComparisonOptions.KIND, DecompositionComparison.CHAINS.id());
        }
        ComparisonKind family = ComparisonKinds.of(changed.settings());
        if (family != ComparisonKinds.of(study.settings())) {
            changed = changed.withSetting(ComparisonOptions.QUANTITY, "");
        }
        StudyChange.requireOneOf("--quantity", quantity, family.quantities());
        changed = StudyChange.set(changed, ComparisonOptions.QUANTITY, quantity);
        changed = StudyChange.set(changed, ComparisonOptions.AVERAGE, average);
        changed = StudyChange.set(changed, ComparisonOptions.UNIT, unit);
        changed = StudyChange.set(changed, ComparisonOptions.RANK_BY, rankBy);
        changed = StudyChange.set(changed, ComparisonOptions.FLOOR, floor);
        changed = StudyChange.set(changed, Selection.MAX_ZENITH, maxZenith);
        if (localFits && family != DecompositionComparison.KIND
                || !skies.isEmpty() && family != ClearSkyComparison.CHAINS) {
            throw new UsageException(
                    "--local-fits needs --kind decomposition, and --skies needs --kind clear-sky-chain.");
        }
        changed = StudyChange.set(changed, Study.models(ModelKind.CLEAR_SKY.id()), skies);
        changed = localFits ? changed.withSetting(DecompositionComparison.LOCAL_FITS, "true") : changed;
        changed = completeInputs ? changed.withSetting(InputCoverage.COMPLETE_INPUTS, "true") : changed;
        return models.applyTo(air.applyTo(changed), family.kinds());
    }

    @Override
    protected Presentation analyse(Dataset data, Terminal terminal) {
        Comparison comparison = ComparisonKinds.compare(data, terminal);
        ComparisonNotes.notRun(comparison).forEach(sentence -> terminal.say("note: " + sentence));
        String classes = by;
        if (classes != null) {
            Breakdown breakdown =
                    Breakdown.valueOf(classes.toUpperCase(Locale.ROOT).replace('-', '_'));
            return new Presentation(
                    List.of(ComparisonTables.breakdown(
                            comparison, target, ClassErrors.of(comparison, target, breakdown, terminal))),
                    () -> ComparisonFigures.breakdown(
                            comparison, ClassErrors.of(best(comparison, terminal), breakdown)));
        }
        return new Presentation(tables(comparison, terminal), () -> switch (plot) {
            case RANKING -> List.of(ComparisonFigures.ranking(comparison, target));
            case GRID -> List.of(ComparisonFigures.grid(comparison, target));
            case SCATTER -> ComparisonFigures.scatter(best(comparison, terminal));
            case SERIES -> ComparisonFigures.timeSeries(best(comparison, terminal));
            case RESIDUALS -> ComparisonFigures.residuals(best(comparison, terminal));
        });
    }

    private List<Table> tables(Comparison comparison, Terminal terminal) {
        if (output().isOneTable()) {
            comparison
                    .setup()
                    .targets()
                    .forEach(each -> terminal.say("note: " + each.name() + ": "
                            + each.records().count() + " of " + each.records().total() + " records compared"
                            + (each.records().count() == each.records().total()
                                    ? "."
                                    : "; " + each.records().describeRemoved() + ".")));
            return List.of(ComparisonTables.complete(comparison));
        }
        boolean chains = ComparisonTables.hasChains(comparison);
        List<Table> tables = new ArrayList<>(
                List.of(ComparisonTables.ranking(comparison, target, chains ? PRINTED_CHAINS : Integer.MAX_VALUE)));
        if (output().format() == TableFormat.XLSX) {
            tables.addFirst(ComparisonTables.complete(comparison));
        }
        if (chains || comparison.setup().targets().size() > 1) {
            tables.add(ComparisonTables.grid(comparison, target));
        }
        tables.add(ComparisonTables.filters(comparison));
        return tables;
    }

    private Series best(Comparison comparison, Terminal terminal) {
        return Series.of(
                comparison,
                comparison.ranking(target).scores().stream()
                        .limit(PLOTTED)
                        .map(Score::candidate)
                        .toList(),
                target,
                terminal);
    }
}
