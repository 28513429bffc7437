package org.heliotilt.engine.job;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.heliotilt.core.setting.Setting;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.analysis.Run;
import org.heliotilt.engine.analysis.StationData;
import org.heliotilt.io.study.SourceFile;
import org.heliotilt.io.study.Study;
import org.heliotilt.io.study.StudyFile;
import org.heliotilt.report.findings.FindingsReport;
import org.heliotilt.station.Lazy;
import org.heliotilt.station.dataset.Dataset;
import org.heliotilt.station.sky.PlaneSensor;

/** One run of a task: it turns files and given values into studies, guards the outputs, and loads the data. For one thread. */
public final class Job implements Run {
    private final Task task;
    private final List<Path> files;
    private final Settings given;
    private final Audience audience;
    private final List<Path> outputs;
    private final Host host;
    private final Lazy<Study> study = new Lazy<>(() -> study(files()));
    private final Lazy<Dataset> data = new Lazy<>(() -> load(study()));

    /**
     * Refuses outputs that cannot be written, before any work.
     *
     * @param given values for the task's settings, by their keys
     * @param written the files that the front end will write the result to
     */
    public Job(Task task, List<Path> files, Settings given, Audience audience, List<Path> written, Host host) {
        this.task = task;
        this.files = List.copyOf(files);
        this.given = given;
        this.audience = audience;
        this.host = host;
        outputs = Stream.concat(written.stream(), givenFiles(Setting.Form.OUTPUT).stream())
                .toList();

        Outputs.check(
                outputs,
                Stream.concat(files.stream(), givenFiles(Setting.Form.INPUT).stream())
                        .toList());
        Outputs.checkResults(written, List.of());
    }

    /** The files that the user named. */
    public List<Path> files() {
        return files;
    }

    /** The values given for this run alone. */
    public Settings given() {
        return given;
    }

    public Audience audience() {
        return audience;
    }

    /** Whether the result is to be one table for a script. */
    public boolean isForScripts() {
        return audience == Audience.SCRIPT;
    }

    public Host host() {
        return host;
    }

    @Override
    public <T> T get(Setting<T> setting) {
        if (setting.scope() != Setting.Scope.RUN) {
            return setting.in(study().holding(setting));
        }
        UsageException.check(() -> setting.in(given));
        return setting.in(given);
    }

    /** The value of a setting of this run, if one is given. */
    public <T> Optional<T> ifGiven(Setting<T> setting) {
        return setting.isIn(given) ? Optional.of(get(setting)) : Optional.empty();
    }

    /** The study that all the files stand for. */
    public Study study() {
        return study.get();
    }

    /** The study that one study file or some data files stand for, with the given values in it. */
    public Study study(List<Path> some) {
        if (some.size() > 1 && some.stream().anyMatch(StudyFile::isStudy)) {
            throw new UsageException("Give one study, or data files.");
        }
        Study found = Study.EMPTY.withSources(
                some.stream().map(file -> new SourceFile(file, "")).toList());
        if (some.size() == 1 && StudyFile.isStudy(some.getFirst())) {
            found = host.read(some.getFirst());
            StudyKeys.unknown(found, task.allSettings(), host.catalog()).forEach(host::warn);
        }
        Study configured = task.configure(StudyOptions.apply(found, task.allSettings(), given), given);
        protect(some);
        protect(Outputs.inputsOf(configured));
        return configured;
    }

    /** Each study under its file; data files form one study, under the first of them. */
    public Map<Path, Study> studies(List<Path> some) {
        Map<Path, Study> studies = new LinkedHashMap<>();
        if (some.stream().allMatch(StudyFile::isStudy)) {
            some.forEach(file -> studies.put(file, study(List.of(file))));
        } else {
            studies.put(some.getFirst(), study(some));
        }
        return studies;
    }

    /** Refuses to go on if an output is one of these files. */
    public void protect(List<Path> inputs) {
        Outputs.check(outputs, inputs);
    }

    /** The data of {@link #study()}, loaded once. */
    public Dataset data() {
        return data.get();
    }

    /** Loads a study, and warns of its findings. */
    public Dataset load(Study other) {
        protect(Outputs.inputsOf(other));
        Dataset loaded = host.load(other);
        if (audience != Audience.WINDOW) {
            Stream.concat(Stream.of(loaded.albedo()), loaded.sensors().stream().map(PlaneSensor::albedo))
                    .flatMap(albedo -> albedo.warning().stream())
                    .distinct()
                    .forEach(this::warn);
            try {
                task.warnings(loaded, this).forEach(finding -> warn(FindingsReport.line(finding)));
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                warn("the data could not be checked: " + e.getMessage());
            }
            host.ended("findings");
        }
        return loaded;
    }

    /** Writes a study to the file of an output setting, if one is given, and keeps the file that was there. */
    public void save(Setting<Path> target, Study saved) {
        ifGiven(target).ifPresent(file -> save(file, () -> StudyFile.write(saved.withChecksums(), file)));
    }

    /** Writes a study or a Perez set, and keeps the file that was there. */
    public void save(Path file, Runnable writing) {
        Outputs.keepPrevious(file)
                .ifPresent(copy -> note("The previous " + file.getFileName() + " is kept as " + copy + "."));
        writing.run();
    }

    @Override
    public StationData station() {
        return data().once(StationData.class, this, progress -> new DatasetView(data()));
    }

    @Override
    public void note(String sentence) {
        host.note(sentence);
    }

    public void warn(String sentence) {
        host.warn(sentence);
    }

    @Override
    public void report(String name, double fraction) {
        host.report(name, fraction);
    }

    @Override
    public boolean isCancelled() {
        return host.isCancelled();
    }

    private List<Path> givenFiles(Setting.Form form) {
        return task.allSettings().stream()
                .filter(setting -> setting.form() == form && setting.isIn(given))
                .map(setting -> (Path) get(setting))
                .toList();
    }
}
