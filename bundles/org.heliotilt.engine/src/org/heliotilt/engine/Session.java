package org.heliotilt.engine;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heliotilt.core.InputException;
import org.heliotilt.core.Progress;
import org.heliotilt.core.setting.Settings;
import org.heliotilt.engine.job.Analyses;
import org.heliotilt.engine.job.Audience;
import org.heliotilt.engine.job.Host;
import org.heliotilt.engine.job.Job;
import org.heliotilt.engine.job.SettingValues;
import org.heliotilt.engine.job.StudyAnalysis;
import org.heliotilt.engine.job.StudyKeys;
import org.heliotilt.io.study.Study;
import org.heliotilt.registry.Catalog;
import org.heliotilt.report.Presentation;
import org.heliotilt.station.dataset.Dataset;

/** Files with some choices. Immutable; the data are read once for all sessions that come from one {@link Heliotilt#open}. */
public final class Session {
    private final Catalog catalog;
    private final List<Path> files;
    private final List<Map.Entry<String, String>> choices;
    private final AtomicReference<@Nullable Dataset> loaded;

    Session(
            Catalog catalog,
            List<Path> files,
            List<Map.Entry<String, String>> choices,
            AtomicReference<@Nullable Dataset> loaded) {
        this.catalog = catalog;
        this.files = files;
        this.choices = choices;
        this.loaded = loaded;
    }

    /**
     * The same with one more choice. No file is changed.
     *
     * @param name a study's key, such as {@code filter.max-zenith}, or a command's option without its dashes, such as {@code plane}
     */
    public Session with(String name, Object value) {
        return new Session(
                catalog,
                files,
                Stream.concat(choices.stream(), Stream.of(Map.entry(name, value.toString())))
                        .toList(),
                loaded);
    }

    /** Ranks models against the measurements. */
    public Result compare() {
        return run("compare", Progress.NONE);
    }

    /** Refits the Perez coefficients, and scores them on unseen data. */
    public Result refit() {
        return run("refit", Progress.NONE);
    }

    /** Sums the irradiation for every tilt and azimuth. */
    public Result map() {
        return run("map", Progress.NONE);
    }

    /** Runs any analysis by the name of its command; an InputException for unusable input or a choice that nothing declares. */
    public Result run(String id, Progress progress) {
        StudyAnalysis analysis = Analyses.create(id, catalog);
        Settings given = Settings.EMPTY;
        Settings others = Settings.EMPTY;
        for (Map.Entry<String, String> choice : choices) {
            Optional<Settings> taken =
                    SettingValues.named(given, analysis.allSettings(), choice.getKey(), choice.getValue());
            given = taken.orElse(given);
            others = taken.isPresent() ? others : others.with(choice.getKey(), choice.getValue());
        }
        Settings further = others;
        List<String> unknown = StudyKeys.unknown(Study.EMPTY.withSettings(none -> further), List.of(), catalog);
        if (!unknown.isEmpty()) {
            throw new InputException(id + " takes no such choice. " + unknown.getFirst());
        }
        Listener host = new Listener(further, progress);
        Presentation result = analysis.run(new Job(analysis, files, given, Audience.SCRIPT, List.of(), host));
        return new Result(result, List.copyOf(host.warnings), List.copyOf(host.notes));
    }

    private final class Listener implements Host {
        private final Set<String> warnings = new LinkedHashSet<>();
        private final Set<String> notes = new LinkedHashSet<>();
        private final Settings further;
        private final Progress progress;

        Listener(Settings further, Progress progress) {
            this.further = further;
            this.progress = progress;
        }

        @Override
        public Dataset load(Study study) {
            Study wanted = study;
            for (Map.Entry<String, String> setting : further.values().entrySet()) {
                wanted = wanted.withSetting(setting.getKey(), setting.getValue());
            }
            Dataset known = loaded.get();
            Dataset data = known == null ? Dataset.load(wanted, catalog, this) : known.under(wanted, catalog, this);
            loaded.set(data);
            notes.addAll(data.file().notes());
            return data;
        }

        @Override
        public Catalog catalog() {
            return catalog;
        }

        @Override
        public void note(String sentence) {
            notes.add(sentence);
        }

        @Override
        public void warn(String sentence) {
            warnings.add(sentence);
        }

        @Override
        public void report(String task, double fraction) {
            progress.report(task, fraction);
        }

        @Override
        public boolean isCancelled() {
            return progress.isCancelled();
        }
    }
}
