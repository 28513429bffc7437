package org.heliotilt.cli.refit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.analysis.refit.Provenance;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.analysis.refit.Scope;
import org.heliotilt.analysis.refit.Scores;
import org.heliotilt.analysis.refit.TypicalSky;
import org.heliotilt.cli.Loader;
import org.heliotilt.cli.OutputOptions;
import org.heliotilt.cli.StudyChange;
import org.heliotilt.cli.StudyOptions;
import org.heliotilt.cli.Subcommand;
import org.heliotilt.cli.Terminal;
import org.heliotilt.cli.UsageException;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.refit.RefitFigures;
import org.heliotilt.report.refit.RefitTables;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code heliotilt refit}. */
public final class RefitCommand implements Subcommand {
    private enum Plot {
        ERRORS,
        FACTORS,
        RESIDUALS
    }

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "Data files; or studies, which are pooled; or a *.perez file whose fit is to be repeated.")
    private List<Path> files = new ArrayList<>();

    @Mixin
    private StudyOptions station = new StudyOptions();

    @Option(
            names = "--start",
            paramLabel = "SET|FILE",
            description =
                    "The starting set. Default allsitescomposite1990; driesse2024 refits the smooth Perez-Driesse form.")
    private @Nullable String start;

    @Mixin
    private FitOptions fit = new FitOptions();

    @Option(
            names = "--save",
            paramLabel = "FILE",
            description = "Save the set, with the record of its fit, as a *.perez file.")
    private @Nullable Path save;

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Option(
            names = "--figure",
            paramLabel = "NAME",
            description = "What --plot draws: errors (default), factors or residuals.")
    private Plot plot = Plot.ERRORS;

    @Override
    public int run(Terminal terminal) {
        List<Path> inputs = new ArrayList<>(files);
        PerezFile begun = begin(inputs, terminal);
        Map<Path, Study> studies = studies(begun);
        PerezFile file = begun.withStudies(
                studies.keySet().stream().filter(StudyOptions::isStudy).toList());
        studies.forEach(
                (path, study) -> inputs.addAll(Loader.inputs(study.withCoefficientFiles(List.of()), List.of(path))));
        output.check(inputs);
        Path target = save;
        if (target != null) {
            if (!NamedSet.isFile(target.toString())) {
                throw new UsageException(
                        "--save cannot be '" + target + "'. End the name with " + PerezFile.EXTENSION + ".");
            }
            OutputOptions.protect(target, inputs);
        }

        List<Readings.Source> sources = studies.entrySet().stream()
                .map(entry -> new Readings.Source(
                        Readings.Source.nameOf(entry.getKey()), Loader.loadAndCheck(entry.getValue(), terminal)))
                .toList();
        Refit refit = Refit.of(new Readings(sources, Scope.of(file.settings()), terminal), file, terminal);
        if (Provenance.differs(file, refit.readings())) {
            terminal.say("warning: These are not the data that " + files.getFirst()
                    + " was fitted to. The studies, their files or the options have changed.");
        }
        refit.warnings().forEach(warning -> terminal.say("warning: " + warning));
        if (target != null) {
            refit.file().write(target);
            terminal.say("note: The set is saved in " + target + ".");
        }
        output.write(
                new Presentation(RefitTables.all(refit, output.isOneTable()), () -> figures(refit, terminal)),
                terminal);
        return 0;
    }

    /** The starting set and the settings. A file that the start is read from joins the inputs. */
    private PerezFile begin(List<Path> inputs, Terminal terminal) {
        boolean repeated = files.stream().anyMatch(file -> NamedSet.isFile(file.toString()));
        if (repeated && (files.size() > 1 || start != null)) {
            throw new UsageException("Give a *.perez file alone to repeat its fit. To start from it, use --start.");
        }
        if (repeated) {
            PerezFile saved = PerezFile.read(files.getFirst());
            if (saved.studies().isEmpty()) {
                throw InputException.in(
                        files.getFirst(), "It names no study to fit to.", "Give the data, and this file with --start.");
            }
            return fit.applyTo(saved);
        }
        NamedSet set = NamedSet.of(Objects.toString(start, Refit.DEFAULT_START), terminal);
        set.file().ifPresent(inputs::add);
        return fit.applyTo(PerezFile.startingFrom(set.name(), set.coefficients()));
    }

    /** Each study under its file; data files form one study, under the first of them. */
    private Map<Path, Study> studies(PerezFile begun) {
        List<Path> named = begun.studies().isEmpty() ? files : begun.studies();
        Map<Path, Study> studies = new LinkedHashMap<>();
        Study overrides = station.applyTo(Study.EMPTY);
        if (named.size() > 1 && named.stream().allMatch(StudyOptions::isStudy)) {
            if (!overrides.planes().isEmpty()
                    || !overrides.reading().values().isEmpty()
                    || !overrides.settings().under("site.").values().isEmpty()) {
                throw new UsageException(
                        "Pooled studies keep their own sites, planes and clocks. Change those in the studies.");
            }
            named.forEach(file -> studies.put(file.toAbsolutePath().normalize(), station.study(List.of(file))));
        } else {
            studies.put(named.getFirst().toAbsolutePath().normalize(), station.study(named));
        }
        for (Path file : fit.heldOutStudies()) {
            studies.computeIfAbsent(
                    file.toAbsolutePath().normalize(),
                    key -> StudyChange.set(
                            StudyFile.read(file),
                            Study.SCREENING,
                            Study.SCREENING.given(overrides.settings()).orElse(null)));
        }
        return studies;
    }

    private List<Figure> figures(Refit refit, Terminal terminal) {
        RefitFigures figures = new RefitFigures(refit.startName(), "refit");
        Readings readings = refit.readings();
        List<TypicalSky> skies = readings.typicalSkies();
        Scores scores = refit.scores(
                refit.scores(Scores.Kind.HELD_OUT).isEmpty() ? Scores.Kind.TRAINING : Scores.Kind.HELD_OUT);
        return switch (plot) {
            case ERRORS ->
                Stream.concat(
                                figures
                                        .errors(
                                                Settings.idOf(scores.kind()) + " days",
                                                readings,
                                                scores.before(),
                                                scores.after())
                                        .stream(),
                                Stream.of(figures.records(skies)))
                        .toList();
            case FACTORS -> figures.factors(skies, refit.start(), refit.coefficients());
            case RESIDUALS -> figures.residuals(readings.predictionsOf(refit.coefficients(), terminal));
        };
    }
}
