package org.heliotilt.engine.builtin;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heliotilt.analysis.calibration.DateRange;
import org.heliotilt.analysis.refit.ModelRefit;
import org.heliotilt.analysis.refit.Parameter;
import org.heliotilt.analysis.refit.Provenance;
import org.heliotilt.analysis.refit.Readings;
import org.heliotilt.analysis.refit.Refit;
import org.heliotilt.analysis.refit.RefitOptions;
import org.heliotilt.analysis.refit.Scope;
import org.heliotilt.analysis.refit.ScoredFit;
import org.heliotilt.analysis.refit.TypicalSky;
import org.heliotilt.core.InputException;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyOptions;
import org.heliotilt.engine.job.UsageException;
import org.heliotilt.io.perez.FitFile;
import org.heliotilt.io.perez.ModelFile;
import org.heliotilt.io.perez.PerezFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.Presentation;
import org.heliotilt.report.figure.Figure;
import org.heliotilt.report.refit.RefitFigures;
import org.heliotilt.report.refit.RefitTables;
import org.heliotilt.station.sky.Decomposed;

/** Refits the Perez coefficients or any model's parameters, and scores them on unseen data. */
public final class RefitAnalysis extends StudyAnalysis {
    private enum Plot {
        ERRORS,
        FACTORS,
        RESIDUALS,
        BUDGET
    }

    private static final Setting<String> START = Setting.text("start", "Start", Refit.DEFAULT_START)
            .written("SET|FILE")
            .help("The starting set; driesse2024 refits the smooth Perez-Driesse form.")
            .scope(Setting.Scope.RUN);
    private static final Setting<String> MODEL = Setting.text("model", "Model", "")
            .written("ID")
            .otherwise("the Perez coefficients")
            .help("Fit the numeric parameters of this diffuse or decomposition model, and those of the ground model.")
            .scope(Setting.Scope.RUN);
    private static final Setting<Path> SAVE = Setting.file("save", "Saved fit", Setting.Form.OUTPUT, "")
            .checked(file -> {
                if (!FitFile.isOne(file)) {
                    throw new IllegalArgumentException("End the name with .perez, or with .fit for another model.");
                }
            })
            .help("Save the result with the record of its fit: a Perez set as *.perez, another model as *.fit.");
    private static final Setting<Plot> FIGURE = Setting.choice("figure", "Figure", Plot.ERRORS)
            .help("What the plot shows.")
            .scope(Setting.Scope.RUN);

    @Override
    public List<Setting<?>> settings() {
        return StudyOptions.join(List.of(MODEL, START), RefitOptions.ALL, List.of(SAVE, FIGURE));
    }

    @Override
    public Presentation run(Job job) {
        Optional<FitFile<?>> saved = saved(job);
        Map<Path, Study> studies = studies(saved.map(FitFile::studies).orElse(job.files()), job);
        FitFile<?> begun = saved.orElseGet(() -> begin(job, studies.values()));
        FitFile<?> file = withGiven(begun, job)
                .withStudies(
                        studies.keySet().stream().filter(StudyFile::isStudy).toList());
        check(file, job);
        List<Readings.Source> sources = studies.entrySet().stream()
                .map(entry -> new Readings.Source(
                        Readings.Source.nameOf(entry.getKey()),
                        job.load(
                                file instanceof ModelFile
                                        ? entry.getValue().withSetting(Study.GROUND, "")
                                        : entry.getValue())))
                .toList();
        ScoredFit refit = ScoredFit.of(Readings.of(sources, file, job), file, job);
        if (Provenance.differs(file, refit.readings())) {
            job.warn("These are not the data that " + job.files().getFirst()
                    + " was fitted to. The studies, their files or the options have changed.");
        }
        refit.warnings().forEach(job::warn);
        job.ifGiven(SAVE).ifPresent(target -> {
            job.save(target, () -> refit.file().write(target));
            job.note("The set is saved in " + target + ".");
        });
        return new Presentation(RefitTables.all(refit, job.isForScripts()), () -> figures(refit, job));
    }

    @Override
    public String operands() {
        return "Data files; or studies, which are pooled; or a *.perez or *.fit file whose fit is to be repeated.";
    }

    @Override
    protected Study configure(Study study, Settings given) {
        return withoutFits(study);
    }

    /** A refit reads no saved fit of a study but the decomposition that feeds it, so another may be the file to save. */
    private static Study withoutFits(Study study) {
        return study.withCoefficientFiles(study.coefficientFiles().stream()
                .filter(file -> PerezFile.idOf(file).equals(Decomposed.FEED.textIn(study.settings())))
                .toList());
    }

    /** The file whose fit is to be repeated. */
    private static Optional<FitFile<?>> saved(Job job) {
        List<Path> files = job.files();
        if (files.stream().noneMatch(FitFile::isOne)) {
            return Optional.empty();
        }
        boolean ofModel = files.stream().anyMatch(ModelFile::isOne);
        if (files.size() > 1
                || START.isIn(job.given())
                || MODEL.isIn(job.given())
                || ofModel
                        && (Study.GROUND.isIn(job.given())
                                || !job.given().under(Study.PARAMETER).values().isEmpty())) {
            throw new UsageException(
                    ofModel
                            ? "Give a *.fit file alone to repeat its fit. It names its own models and parameters."
                            : "Give a *.perez file alone to repeat its fit. To start from it, use " + START + ".");
        }
        FitFile<?> saved = FitFile.read(files.getFirst());
        if (saved.studies().isEmpty()) {
            throw InputException.in(
                    files.getFirst(),
                    "It names no study to fit to.",
                    ofModel
                            ? "Give the data, and its model with " + MODEL + "."
                            : "Give the data, and this file with " + START + ".");
        }
        return Optional.of(saved);
    }

    private static FitFile<?> begin(Job job, Collection<Study> studies) {
        if (MODEL.isIn(job.given())) {
            return NamedModel.of(job.get(MODEL), studies, job);
        }
        NamedSet set = NamedSet.of(job.get(START), job.host());
        job.protect(set.file().stream().toList());
        return PerezFile.startingFrom(set.name(), set.coefficients());
    }

    /** Refuses before any data are read what would fail after the fit. */
    private static void check(FitFile<?> file, Job job) {
        String extension = file instanceof ModelFile ? ModelFile.EXTENSION : PerezFile.EXTENSION;
        if (SAVE.isIn(job.given())
                && !SAVE.textIn(job.given()).toLowerCase(Locale.ROOT).endsWith(extension)) {
            UsageException.check(() -> {
                throw SAVE.invalid(job.given(), "End the name with " + extension + ".");
            });
        }
        if (file instanceof ModelFile model) {
            Parameter.of(model, job.host().catalog()).stream()
                    .filter(each -> MODEL.isIn(job.given()) && !each.locked() && each.initial() != each.published())
                    .forEach(each -> job.warn("The value that is set for " + each.name()
                            + " is not used, since it is fitted from its default. To keep it, give "
                            + RefitOptions.LOCK.as(each.name()) + "."));
            if (job.get(FIGURE) == Plot.FACTORS || job.get(FIGURE) == Plot.RESIDUALS) {
                throw new UsageException("The fit of a model has the figures errors and budget.");
            }
        }
    }

    /** What was not given stays as the file has it. */
    private static FitFile<?> withGiven(FitFile<?> file, Job job) {
        Settings given = job.given();
        for (Setting<?> setting : StudyOptions.join(List.of(START), RefitOptions.ALL)) {
            if (file instanceof ModelFile && setting.isIn(given) && !ModelRefit.SETTINGS.contains(setting)) {
                throw new UsageException(
                        setting
                                + " is for the Perez coefficients. A model's parameters are fitted by plain least squares, from their defaults.");
            }
        }
        if (RefitOptions.FOLDS.isIn(given) && Scope.HOLD_OUT.isIn(given)) {
            throw new UsageException("Give " + RefitOptions.FOLDS + " or " + Scope.HOLD_OUT + ", not both.");
        }
        if (RefitOptions.PULL.isIn(given) && job.get(RefitOptions.METHOD) == RefitOptions.Method.LEAST_SQUARES) {
            throw new UsageException("Plain least squares has no pull. Leave out " + RefitOptions.PULL
                    + ", or choose another " + RefitOptions.METHOD + ".");
        }
        List<String> heldOut = new ArrayList<>();
        for (String word : job.get(Scope.HOLD_OUT)) {
            if (!isStudy(word) && DateRange.parse(word).isEmpty()) {
                throw new UsageException(Scope.HOLD_OUT + " cannot be '" + word
                        + "'. Give a period, such as 2024-06-01..2024-08-31, or a *.study file.");
            }
            heldOut.add(isStudy(word) ? Readings.Source.nameOf(Path.of(word)) : word);
        }
        Map<String, String> values = new HashMap<>();
        RefitOptions.ALL.stream()
                .filter(setting -> setting.isIn(given))
                .forEach(setting -> values.put(
                        setting.key(),
                        String.join(", ", setting == Scope.HOLD_OUT ? heldOut : given.list(setting.key()))));
        UsageException.check(() -> {
            if (file instanceof PerezFile set) {
                RefitOptions.of(new Settings(values), set.start().form());
            } else {
                ModelRefit.options(new Settings(values));
            }
            Scope.of(new Settings(values));
        });
        file.settings().values().forEach(values::putIfAbsent);
        return file.withSettings(new Settings(values));
    }

    private static boolean isStudy(String word) {
        return word.toLowerCase(Locale.ROOT).endsWith(StudyFile.EXTENSION);
    }

    /** The studies to fit to and those held out, each under its file. */
    private static Map<Path, Study> studies(List<Path> files, Job job) {
        Map<Path, Study> studies = new LinkedHashMap<>();
        job.studies(files)
                .forEach((file, study) -> studies.put(file.toAbsolutePath().normalize(), study));
        if (studies.size() > 1 && StudyOptions.describeOneStation(job.given())) {
            throw new UsageException(
                    "Pooled studies keep their own sites, planes and clocks. Change those in the studies.");
        }
        for (String word :
                job.get(Scope.HOLD_OUT).stream().filter(RefitAnalysis::isStudy).toList()) {
            job.protect(List.of(Path.of(word)));
            studies.computeIfAbsent(
                    Path.of(word).toAbsolutePath().normalize(),
                    file -> StudyOptions.moved(
                            withoutFits(job.host().read(file)), job.given(), Study.SCREENING, Study.SCREENING));
        }
        return studies;
    }

    private static List<Figure> figures(ScoredFit refit, Job job) {
        RefitFigures figures = new RefitFigures(refit.startName(), "refit");
        Readings readings = refit.readings();
        List<TypicalSky> skies = readings.typicalSkies();
        return switch (job.get(FIGURE)) {
            case ERRORS ->
                Stream.concat(RefitFigures.errors(refit).stream(), Stream.of(figures.records(skies)))
                        .toList();
            case BUDGET -> List.of(RefitFigures.budget(refit));
            case FACTORS -> figures.factors(skies, ((Refit) refit).start(), ((Refit) refit).coefficients());
            case RESIDUALS -> figures.residuals(readings.predictionsOf(((Refit) refit).coefficients(), job));
        };
    }
}
